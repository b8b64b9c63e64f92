import { optionsFromForm } from '../../../src-core/formats/side-files/option-text.ts';
import { WELL_OPTIONS, type OptionTable } from '../../../src-core/formats/side-files/options.ts';
import { WELL_FILES, type WellFile, type WellRequest } from '../../../src-core/wells/well.ts';
import type { ChosenFile } from '../../../src-main/workbench/api.ts';

/** A well's files as they are chosen in a form, with what is typed of how to read each. */
export class WellFiles {
  chosen = $state<Partial<Record<WellFile, ChosenFile>>>({});
  overrides = $state({ las: {}, deviation: {}, checkshots: {}, tops: {} });

  /** What was said of one file does not hold for the next. */
  choose(kind: WellFile, file?: ChosenFile): void {
    this.chosen[kind] = file;
    this.overrides[kind] = {};
  }

  clear(): void {
    for (const kind of WELL_FILES) this.choose(kind);
  }

  /** With tokens for paths. It throws if something typed is wrong. */
  request(): Pick<WellRequest, WellFile | 'options'> {
    const kinds = WELL_FILES.filter((kind) => this.chosen[kind]);
    const optionsOf = (kind: WellFile): object =>
      optionsFromForm(WELL_OPTIONS[kind] as OptionTable<object>, this.overrides[kind]);
    return {
      ...Object.fromEntries(kinds.map((kind) => [kind, this.chosen[kind]?.token])),
      options: Object.fromEntries(kinds.map((kind) => [kind, optionsOf(kind)])),
    };
  }
}
