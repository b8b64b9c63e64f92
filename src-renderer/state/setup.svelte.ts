import { SETTING_FIELDS } from '../../src-core/settings/fields.ts';
import {
  idleSettings,
  runSettingsSchema,
  type Horizon,
  type KnownWavelet,
  type RunSettings,
  type TraceRange,
} from '../../src-core/settings/schema.ts';
import { formatTraceRange } from '../../src-core/settings/text.ts';
import type { SourceView } from '../../src-main/workbench/api.ts';
import { call } from '../bridge/calls.svelte.ts';
import {
  problemsOf,
  readDraft,
  textsOf,
  type Problems,
  type Reading,
  type Texts,
} from '../text/drafts.ts';
import { fieldOf } from '../text/fields.ts';
import {
  blankForm,
  changesText,
  formFor,
  formSchema,
  isOneTrace,
  LINE_FLAGS,
  makeRoomForLines,
} from '../text/form.ts';
import { deliver } from './exports.ts';
import { memory } from './memory.ts';
import { notices } from './notices.svelte.ts';
import { runs } from './runs.svelte.ts';
import { wholeLineTraces } from './wavelet-traces.ts';

const AROUND_A_HORIZON = { start: -0.1, end: 0.4 };

const filesSchema = runSettingsSchema.pick({
  wavelet: true,
  horizon: true,
  wells: true,
  background: true,
  backgroundHorizons: true,
});

/** What a run knows of the rock. */
type Rock = Pick<RunSettings, 'wells' | 'background' | 'backgroundHorizons'>;

const rockOf = ({ wells, background, backgroundHorizons }: Rock = {}): Rock => ({
  ...(wells && { wells }),
  ...(background && { background }),
  ...(backgroundHorizons && { backgroundHorizons }),
});

/** By the file's content, so that it holds however the file is read and wherever it moves. */
function keyOf(part: 'form' | 'files', { fingerprint }: SourceView): string {
  return `${part}-${fingerprint.replace(/[^a-z\d]/g, '').slice(0, 64)}`;
}

/** The open source's set-up form. Each source has its own, which is remembered as it is typed. */
class Setup {
  private source = $state.raw<SourceView>();
  form = $state(blankForm());
  wavelet = $state.raw<KnownWavelet>();
  horizon = $state.raw<Horizon>();
  rock = $state.raw<Rock>({});
  starting = $state(false);
  /** Drawn beforehand, so that the command shows it and the runs of a sweep share it. */
  private nextSeed = $state(drawSeed());
  /** Why the main process refused the form, for as long as the form stays as it was. */
  private refusal = $state.raw<{ reading: Reading; problems: Problems }>();

  readonly canUseWholeLine = $derived(
    (this.source?.info.traces ?? 1) > 1 && !this.wavelet && !this.form.texts['--wavelet-traces'],
  );
  readonly reading = $derived(
    readDraft({ texts: this.form.texts, sweep: this.form.sweep, given: this.given() }),
  );
  readonly problems = $derived(
    this.refusal?.reading === this.reading ? this.refusal.problems : this.reading.problems,
  );

  startOn(source: SourceView): void {
    const files = memory.recall(keyOf('files', source), filesSchema);
    this.source = source;
    this.form = formFor(source, memory.recall(keyOf('form', source), formSchema));
    this.wavelet = files?.wavelet;
    this.horizon = files?.horizon;
    this.rock = rockOf(files);
  }

  close(): void {
    this.source = undefined;
  }

  keepForm(): void {
    if (this.source) memory.keep(keyOf('form', this.source), this.form);
  }

  /** Apart from the form, as a horizon is too large to save at every keystroke. */
  keepFiles(): void {
    const { source, wavelet, horizon, rock } = this;
    if (source) memory.keep(keyOf('files', source), { wavelet, horizon, ...rock });
  }

  type(flag: string, text: string): void {
    if (this.form.texts[flag] === '') makeRoomForLines(this.form, flag);
    this.form.texts[flag] = text;
  }

  sweepOver(flag: string, values: string): void {
    makeRoomForLines(this.form, flag);
    this.form.sweep = { flag, values };
  }

  /** Traces that are picked on the section take the place of any lines. */
  select(selection: Pick<RunSettings, 'traces' | 'window'>): void {
    for (const key of Object.keys(selection)) {
      this.form.texts[`--${key}`] = fieldOf(`--${key}`).format(selection) ?? '';
    }
    if (selection.traces) for (const flag of LINE_FLAGS) this.form.texts[flag] = '';
  }

  /** A window is in the section's times without a horizon and relative with one, so it changes too. */
  followHorizon(horizon: Horizon | undefined): void {
    if (!horizon !== !this.horizon) {
      this.select({
        window: horizon ? AROUND_A_HORIZON : (this.source?.suggestion.window ?? undefined),
      });
    }
    this.horizon = horizon;
  }

  /** A known wavelet leaves the settings of a blind one with nothing to do. */
  useWavelet(wavelet: KnownWavelet): void {
    this.wavelet = wavelet;
    this.form.wholeLine = false;
    for (const { flag, group } of SETTING_FIELDS) {
      if (group === 'Wavelet') this.form.texts[flag] = '';
    }
  }

  /** Takes these settings in place of all that the form holds. */
  fill(settings: RunSettings, name = ''): void {
    const { traces, waveletTraces } = settings;
    const whole = this.wholeLineFor(traces !== undefined && traces.first === traces.last);
    const wholeLine =
      !!waveletTraces && formatTraceRange(waveletTraces) === formatTraceRange(whole);
    const texts = textsOf(wholeLine ? { ...settings, waveletTraces: undefined } : settings);
    this.form = { ...blankForm(), name, texts, wholeLine };
    this.wavelet = settings.wavelet;
    this.horizon = settings.horizon;
    this.rock = rockOf(settings);
  }

  /** Says what it changed, as most of those fields are folded away. */
  applyPreset(preset: Texts): void {
    const { form } = this;
    const changes = [changesText(form.texts, preset)];
    Object.assign(form.texts, preset);
    if (preset['--preset'] && form.wholeLine && this.canUseWholeLine) {
      form.wholeLine = false;
      changes.push('the wavelet from the selected traces alone');
    }
    const text = changes.filter(Boolean).join(', ');
    notices.show({ text: text ? `The preset gives ${text}.` : 'The form is already set so.' });
  }

  /** Tries the runs against the data, and gives the warnings. A refusal goes to its field. */
  async check(reading: Reading): Promise<string[]> {
    const { source } = this;
    const swept = this.form.sweep.flag;
    const warnings: string[] = [];
    for (const { label, settings } of reading.runs.slice(0, swept === '--seed' ? 1 : undefined)) {
      if (!source || reading !== this.reading) break;
      try {
        const checked = await call('checkSettings', { source: source.source, settings });
        warnings.push(...idleSettings(settings), ...checked.warnings);
      } catch (error) {
        const problems = Object.entries(problemsOf(error, settings, swept));
        const told = problems.map(([at, text]) => [at, label ? `${label}: ${text}` : text]);
        this.refusal = { reading, problems: Object.fromEntries(told) };
        break;
      }
    }
    return [...new Set(warnings)];
  }

  async start(): Promise<void> {
    const { source, reading, form } = this;
    if (!source || this.starting || reading.runs.length === 0) return;
    this.starting = true;
    try {
      await runs.start(
        reading.runs.map(({ label, settings }) => ({
          source: source.source,
          settings,
          name: [form.name.trim(), label].filter(Boolean).join(', '),
        })),
      );
      this.nextSeed = drawSeed();
    } catch (error) {
      const problems = problemsOf(error, reading.runs[0].settings, form.sweep.flag);
      this.refusal = { reading, problems };
    } finally {
      this.starting = false;
    }
  }

  async saveJobFolder(shards: number): Promise<void> {
    if (!this.source) return;
    const [{ settings }] = this.reading.runs;
    const request = { source: this.source.source, settings, name: this.form.name.trim(), shards };
    const delivery = await call('saveJobFolder', request);
    this.nextSeed = drawSeed();
    await deliver(async () => delivery);
  }

  private wholeLineFor(oneSelected: boolean): TraceRange {
    return wholeLineTraces(this.source?.info.traces ?? 1, oneSelected);
  }

  private given(): RunSettings {
    const { wavelet, horizon, form } = this;
    const waveletTraces = this.wholeLineFor(isOneTrace(form));
    return {
      seed: this.nextSeed,
      ...(wavelet && { wavelet }),
      ...(horizon && { horizon }),
      ...rockOf(this.rock),
      ...(form.wholeLine && this.canUseWholeLine && { waveletTraces }),
    };
  }
}

function drawSeed(): number {
  return crypto.getRandomValues(new Uint32Array(1))[0] >>> 1;
}

export const setup = new Setup();
