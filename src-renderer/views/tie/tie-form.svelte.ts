import * as z from 'zod';
import type { TieRequest } from '../../../src-core/tie/settings.ts';
import type { ProjectWell } from '../../../src-main/workbench/api.ts';
import { interpretation } from '../../state/interpretation.svelte.ts';
import { memory } from '../../state/memory.ts';
import { project } from '../../state/project.svelte.ts';
import { parseCount } from '../../text/fields.ts';
import { messageOf } from '../../text/runs.ts';
import { readFields, readTieFields, tieTexts } from '../../text/well-fields.ts';
import { WellFiles } from '../wells/well-files.svelte.ts';

export type WellAsked = Omit<TieRequest, 'run'>;

/** What a form is sent for, when it is not a run's tie. */
export const COMPARISON = 'comparison';

const typedSchema = z.object({
  /** A saved well's name; empty for one from files. */
  well: z.string(),
  trace: z.string(),
  texts: z.record(z.string(), z.string()),
  switches: z.object({
    stretch: z.boolean(),
    phase: z.boolean(),
    despike: z.boolean(),
    sonicOnly: z.boolean(),
  }),
});

function typedFor({ well = '', trace, settings }: WellAsked): z.infer<typeof typedSchema> {
  const { stretch = false, phase = true, despike = true, sonicOnly = false } = settings;
  const switches = { stretch, phase, despike, sonicOnly };
  return { well, trace: `${trace ?? ''}`, texts: tieTexts(settings), switches };
}

function parseTrace(text: string): number {
  const trace = parseCount(text, 'Trace');
  if (Number.isInteger(trace) && trace >= 1) return trace;
  throw new Error('Traces are counted 1, 2, 3 and on.');
}

/**
 * The well that one source's runs are tied to and compared at. It stays from run to run. It is made within a
 * view and outlives it, so it has getters: a `$derived` would stop following the form when that view closed.
 */
export class TieForm {
  readonly files = new WellFiles();
  typed = $state(typedFor({ settings: { stretch: true } }));
  private readonly key: string;
  /** By what it was sent for. */
  private sent = $state<Record<string, string | undefined>>({});

  constructor(source: number) {
    this.key = `tie-${source}`;
    this.typed = memory.recall(this.key, typedSchema) ?? this.typed;
  }

  /** The saved well that is named, while the project has it. */
  get saved(): ProjectWell | undefined {
    return interpretation.wells.find(({ name }) => name === this.typed.well);
  }

  keep(): void {
    memory.keep(this.key, this.typed);
  }

  /** A well's files, trace and times are no other well's. */
  chooseWell(well: string): void {
    this.fill({ well, settings: this.typed.switches });
  }

  fill(request: WellAsked): void {
    this.files.clear();
    this.typed = typedFor(request);
  }

  send(purpose: string): void {
    this.sent[purpose] = JSON.stringify(this.reading.request);
  }

  withdraw(purpose: string): void {
    this.sent[purpose] = undefined;
  }

  wasSent(purpose: string): boolean {
    return this.sent[purpose] !== undefined;
  }

  /** Only while the form and its well are as they were sent, so that no result stands beside other inputs. */
  requestFor(purpose: string): WellAsked | undefined {
    const { request } = this.reading;
    return this.sent[purpose] === JSON.stringify(request) ? request : undefined;
  }

  /** With no request until there is a well, and nothing is mistyped. */
  get reading(): { request?: WellAsked; problems: Record<string, string> } {
    const { trace, texts, switches } = this.typed;
    const fields = readTieFields(texts);
    const at = readFields({ trace }, parseTrace);
    const problems = { ...at.problems, ...fields.problems };
    try {
      const files = this.files.request();
      if (Object.keys(problems).length > 0 || !(this.saved ?? files.las)) return { problems };
      const settings = { ...fields.settings, ...switches };
      return {
        request: { ...files, well: this.saved?.name, trace: at.values.trace, settings },
        problems,
      };
    } catch (error) {
      return { problems: { ...problems, files: messageOf(error) } };
    }
  }
}

const forms: Record<string, TieForm> = {};

export function tieFormOf(source: number): TieForm {
  return (forms[`${project.about?.path} ${source}`] ??= new TieForm(source));
}
