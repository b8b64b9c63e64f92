import { parseNumber } from '../../../src-core/settings/text.ts';
import type { WellRequest } from '../../../src-core/wells/well.ts';
import { messageOf } from '../../text/runs.ts';
import { readFields, readTieFields, tieTexts } from '../../text/well-fields.ts';
import { WellFiles } from './well-files.svelte.ts';

export const PLACE_FIELDS = {
  x: { label: 'X', help: "of the wellhead, in the seismic's coordinates" },
  y: { label: 'Y', help: "default: the deviation's, or the log's" },
  inline: { label: 'Inline', help: 'or by line numbers' },
  crossline: { label: 'Crossline' },
  cdp: { label: 'CDP', help: 'or on a 2-D line' },
  datum: { label: 'Datum', help: "metres from sea level up to the log's depth 0" },
};

const blankPlace = (): Record<string, string> =>
  Object.fromEntries(Object.keys(PLACE_FIELDS).map((key) => [key, '']));

/** A well that is being added, or the changes to a saved one. It outlasts a visit to another view. */
class WellDraft {
  readonly files = new WellFiles();
  /** The saved well that is being changed. */
  changing = $state<string>();
  name = $state('');
  texts = $state(tieTexts({}));
  place = $state(blankPlace());
  sonicOnly = $state(false);
  replace = $state(false);
  readonly reading = $derived.by(() => this.read());

  start(changing?: string): void {
    this.files.clear();
    Object.assign(this, { changing, name: '', texts: tieTexts({}), place: blankPlace() });
    this.sonicOnly = this.replace = false;
  }

  private read(): {
    request?: WellRequest & { replace: boolean };
    problems: Record<string, string>;
  } {
    const fields = readTieFields(this.texts);
    const place = readFields(this.place, (text, key) =>
      parseNumber(text, PLACE_FIELDS[key as keyof typeof PLACE_FIELDS].label),
    );
    const problems = { ...fields.problems, ...place.problems };
    const { datum, ...location } = place.values;
    try {
      const files = this.files.request();
      if (Object.keys(problems).length > 0 || !(this.changing ?? files.las)) return { problems };
      const request = {
        ...files,
        well: this.changing,
        name: this.name.trim() || undefined,
        datum,
        location: Object.keys(location).length > 0 ? location : undefined,
        settings: { ...fields.settings, sonicOnly: this.sonicOnly || undefined },
        replace: this.replace,
      };
      return { request, problems };
    } catch (error) {
      return { problems: { ...problems, files: messageOf(error) } };
    }
  }
}

export const wellDraft = new WellDraft();
