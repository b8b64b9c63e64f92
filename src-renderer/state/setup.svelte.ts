import { SETTING_FIELDS } from '../../src-core/settings/fields.ts';
import type {
  Horizon,
  KnownWavelet,
  RunSettings,
  TraceRange,
} from '../../src-core/settings/schema.ts';
import { formatTraceRange } from '../../src-core/settings/text.ts';
import type { SourceView } from '../../src-main/workbench/api.ts';
import { call } from '../bridge/calls.svelte.ts';
import { fieldOf, readDraft, textsOf, type Draft, type Reading } from '../text/drafts.ts';
import { messageOf } from '../text/runs.ts';
import { deliver } from './exports.ts';
import { runs } from './runs.svelte.ts';
import { wholeLineTraces } from './wavelet-traces.ts';

const AROUND_A_HORIZON = { start: -0.1, end: 0.4 };

/** The set-up form. It outlives its view, so that nothing typed is ever lost. */
class Setup {
  private source = $state.raw<SourceView>();
  name = $state('');
  texts = $state<Draft['texts']>(textsOf({}));
  sweep = $state<Draft['sweep']>({ flag: '', values: '' });
  wholeLine = $state(true);
  wavelet = $state.raw<KnownWavelet>();
  horizon = $state.raw<Horizon>();
  starting = $state(false);
  /** Why the main process refused the form, for as long as the form stays as it was. */
  private refusal = $state.raw<{ reading: Reading; problem: string }>();

  readonly canUseWholeLine = $derived(
    (this.source?.info.traces ?? 1) > 1 && !this.wavelet && !this.texts['--wavelet-traces'],
  );
  readonly reading = $derived(
    readDraft({ texts: this.texts, sweep: this.sweep, given: this.given() }),
  );
  readonly refused = $derived(
    this.refusal?.reading === this.reading ? this.refusal.problem : undefined,
  );

  /** Selects the suggested trace and window. What was tied to the last file's axes goes. */
  startOn(source: SourceView): void {
    const { trace, window } = source.suggestion;
    // Settings that suited one file would quietly override the defaults for another.
    if (this.source && this.source.path !== source.path) this.fill({});
    this.source = source;
    this.wavelet = this.horizon = undefined;
    // Traces of unequal length are seldom a line, and may not all hold the window.
    this.wholeLine = source.info.longest === undefined;
    this.texts['--wavelet-traces'] = '';
    this.select({ traces: { first: trace, last: trace, step: 1 }, window: window ?? undefined });
  }

  select(selection: Pick<RunSettings, 'traces' | 'window'>): void {
    for (const key of Object.keys(selection)) {
      this.texts[`--${key}`] = fieldOf(`--${key}`).format(selection) ?? '';
    }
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
    this.wholeLine = false;
    for (const { flag, group } of SETTING_FIELDS) if (group === 'Wavelet') this.texts[flag] = '';
  }

  /** Takes these settings in place of all that the form holds. */
  fill(settings: RunSettings, name = ''): void {
    const { traces, waveletTraces } = settings;
    const whole = this.wholeLineFor(traces !== undefined && traces.first === traces.last);
    this.wholeLine = !!waveletTraces && formatTraceRange(waveletTraces) === formatTraceRange(whole);
    this.texts = textsOf(this.wholeLine ? { ...settings, waveletTraces: undefined } : settings);
    this.wavelet = settings.wavelet;
    this.horizon = settings.horizon;
    this.sweep = { flag: '', values: '' };
    this.name = name;
  }

  /** A preset keeps the selection and the seed, and replaces the rest. */
  applyPreset(preset: RunSettings): void {
    const { traces, window, horizon, resample, filter, gain, seed } = this.reading.settings;
    this.fill({ traces, window, horizon, resample, filter, gain, seed, ...preset }, this.name);
    this.wholeLine = preset.preset === undefined;
  }

  async start(): Promise<void> {
    const { source, reading } = this;
    if (!source || this.starting || reading.runs.length === 0) return;
    // The runs of a sweep share a seed, so that they differ in the swept setting alone.
    const seed = reading.runs.length > 1 ? drawSeed() : undefined;
    this.starting = true;
    try {
      await runs.start(
        reading.runs.map(({ label, settings }) => ({
          source: source.source,
          settings: { ...settings, seed: settings.seed ?? seed },
          name: [this.name.trim(), label].filter(Boolean).join(', '),
        })),
      );
    } catch (error) {
      this.refusal = { reading, problem: messageOf(error) };
    } finally {
      this.starting = false;
    }
  }

  async saveJobFolder(shards: number): Promise<void> {
    if (!this.source) return;
    const [{ settings }] = this.reading.runs;
    const request = { source: this.source.source, settings, name: this.name.trim(), shards };
    const delivery = await call('saveJobFolder', request);
    await deliver(async () => delivery);
  }

  private wholeLineFor(oneSelected: boolean): TraceRange {
    return wholeLineTraces(this.source?.info.traces ?? 1, oneSelected);
  }

  private given(): RunSettings {
    const { wavelet, horizon } = this;
    const waveletTraces = this.wholeLineFor(/^\s*\d+\s*$/.test(this.texts['--traces']));
    return {
      ...(wavelet && { wavelet }),
      ...(horizon && { horizon }),
      ...(this.wholeLine && this.canUseWholeLine && { waveletTraces }),
    };
  }
}

function drawSeed(): number {
  return crypto.getRandomValues(new Uint32Array(1))[0] >>> 1;
}

export const setup = new Setup();
