import { windowReader, type RunSource } from '../background/backgrounds.ts';
import { calibrate } from '../background/calibrate.ts';
import { InputError } from '../errors.ts';
import { checkLimit } from '../formats/limits.ts';
import type { TraceFile } from '../formats/trace-file.ts';
import { WAVELET_FAMILIES } from '../model/wavelet/families.ts';
import { evenSpread } from '../numerics/spread.ts';
import { sum } from '../numerics/vectors.ts';
import type { Calibration } from '../settings/calibration.ts';
import { numbersIn } from '../settings/ranges.ts';
import { hasBackground, LIMITS, runSettingsSchema, type RunSettings } from '../settings/schema.ts';
import { familyOf } from '../settings/spec.ts';
import { tracesInABlock, withStorage } from '../settings/storage.ts';
import { dominantFrequency } from '../signal/spectrum.ts';
import {
  foreseenLength,
  onRunInterval,
  readWindow,
  selectedTraces,
  selectTraces,
  type TraceWindow,
} from '../survey/selection.ts';
import { spreadOverArea, surveyArea } from '../survey/volume.ts';
import { frequency as frequencyText } from '../units/figures.ts';
import { checkHeldScales } from './held-values.ts';
import { SHARED, type SeededSettings } from './plan.ts';
import { checkSampler } from './sampler-choice.ts';
import { countObserved, isLive, scaleTraces } from './scaling.ts';
import { DEFAULT_CHAINS } from './schedule.ts';
import { endToEnd } from './series.ts';
import { chooseTaps, decimation } from './wavelet-length.ts';

/** A dozen traces far apart fix a wavelet about as well as the rock allows. */
const MOST_WAVELET_TRACES = 12;
const FEWEST_WAVELET_TRACES = 4;
/** Long traces are fewer, so that the first stage costs about the same on any line. */
const WAVELET_SAMPLES = 6100;

/** Forty traces give the noise's power to about 5% at each frequency and time, and 25 nearly that. */
const SURVEY = { traces: 40, fewest: 25, samples: 120_000 };

/** A run, checked against its data and ready to start. */
export interface Job {
  settings: SeededSettings;
  /** The traces to deconvolve. */
  traces: number[];
  /** The live windows that the wavelet is sampled from. */
  waveletWindows: TraceWindow[];
  /** The traces on which the noise is measured. Some may be dead, or lie outside the selection. */
  surveyTraces: number[];
  /** Whether the wavelet is sampled first and the traces afterwards, as for a line. */
  twoStages: boolean;
  /** The wavelet's length, P + 1, before a constant phase makes it odd. */
  taps: number;
  /** Where the run has a background. */
  calibration?: Calibration;
}

/** Throws an InputError for anything that would stop the run, but a window outside some trace. */
export function prepareJob(file: RunSource, asked: SeededSettings): Job {
  const all = { first: 1, last: file.info.traces, step: 1 };
  const byLines = asked.inlines || asked.crosslines;
  const settings = onRunInterval(file.info, byLines ? asked : { traces: all, ...asked });
  checkSize(foreseenLength(file.info, settings) ?? 0, settings);
  const traces = selectedTraces(file, settings);
  const selected = liveSpread(file, traces, settings);
  if (selected.length === 0) {
    const which = traces.length === 1 ? `Trace ${traces[0]} is` : 'All the selected traces are';
    throw new InputError(
      `${which} flat or empty in this window, so there is nothing to deconvolve. ` +
        'Choose another trace or window.',
      { settings: ['traces', 'window'] },
    );
  }
  const waveletWindows =
    settings.waveletTraces && !settings.wavelet
      ? liveSpread(file, selectTraces(file.info, settings.waveletTraces, 'waveletTraces'), settings)
      : selected;
  if (waveletWindows.length === 0) {
    throw new InputError('The traces for the wavelet are all flat or empty. Choose others.', {
      settings: ['waveletTraces'],
    });
  }
  checkSize(sum(waveletWindows.map(({ samples }) => samples.length)), settings);
  const resample = intervalIfOversampled(waveletWindows, settings);
  if (resample) return prepareJob(file, { ...asked, resample });
  const twoStages =
    traces.length > 1 || waveletWindows.length > 1 || waveletWindows[0].trace !== traces[0];
  const pool =
    settings.waveletTraces && !settings.wavelet
      ? selectTraces(file.info, settings.waveletTraces)
      : traces;
  const surveyTraces = traceSurvey(pool, file.info.traces, waveletWindows[0].samples.length);
  const found = hasBackground(settings) ? calibrate(file, waveletWindows, settings) : { settings };
  const taps = checkedTaps(waveletWindows, found.settings, twoStages);
  // The chains of a single trace give its estimates, and so need its background.
  const windows = twoStages ? waveletWindows : traces.map(windowReader(file, found.settings));
  return { traces, waveletWindows: windows, surveyTraces, twoStages, taps, ...found };
}

/** The same for a run that will be stored, and whose size therefore chooses its storage. */
export function prepareStoredJob(file: RunSource, asked: SeededSettings): Job {
  const job = prepareJob(file, asked);
  // Parsing puts the settings in the order that they are read back in, which a resumed run's summary has.
  const settings = runSettingsSchema.parse(withStorage(job.settings, samplesOf(job)));
  return { ...job, settings: { ...settings, seed: asked.seed } };
}

export function samplesOf({ traces, waveletWindows }: Job): number {
  return traces.length * waveletWindows[0].samples.length;
}

/** How many of its traces are stored together. */
export function blockSize({ settings, waveletWindows }: Omit<Job, 'traces'>): number {
  return tracesInABlock(settings, waveletWindows[0].samples.length);
}

/** The traces whose neighbours the first stage reads. Some may lie outside the selection. */
export function firstStageTraces({ surveyTraces, waveletWindows }: Omit<Job, 'traces'>): number[] {
  return [...surveyTraces, ...waveletWindows.map(({ trace }) => trace)];
}

/** An even spread of some traces. A few are joined by those around them in the file. */
function traceSurvey(traces: number[], inFile: number, samples: number): number[] {
  const count = Math.max(1, Math.min(SURVEY.traces, Math.floor(SURVEY.samples / samples)));
  const reach = Math.ceil((SURVEY.fewest / traces.length - 1) / 2);
  if (reach <= 0) return evenSpread(traces, count);
  const around = traces.flatMap((trace) =>
    numbersIn({
      first: Math.max(1, trace - reach),
      last: Math.min(inFile, trace + reach),
      step: 1,
    }),
  );
  return evenSpread([...new Set(around)], count);
}

/** A coarser interval, if the settings leave that open and the data would need a very long wavelet. */
function intervalIfOversampled(windows: TraceWindow[], settings: RunSettings): number | undefined {
  const { resample, wavelet, waveletSamples, waveletSeconds, preset } = settings;
  if ((resample ?? wavelet ?? waveletSamples ?? waveletSeconds ?? preset) !== undefined)
    return undefined;
  const { scaled } = scaleTraces(
    windows.map(({ samples }) => samples),
    settings,
  );
  const factor = decimation(
    Math.max(...scaled.map(countObserved)),
    dominantFrequency(endToEnd(scaled)),
  );
  return factor > 1 ? Number((factor * windows[0].dt).toPrecision(12)) : undefined;
}

/** The wavelet's length. It refuses the settings that this data makes impossible. */
function checkedTaps(windows: TraceWindow[], settings: RunSettings, twoStages: boolean): number {
  const { scaled, units } = scaleTraces(
    windows.map(({ samples }) => samples),
    settings,
  );
  checkHeldScales(settings, units);
  checkBand(settings, windows[0].dt);
  const counts = scaled.map(countObserved);
  const longest = Math.max(...counts);
  const frequency = dominantFrequency(endToEnd(scaled));
  const taps = chooseTaps(settings, { dt: windows[0].dt, samples: longest, frequency });
  const firstSampler = (twoStages && settings.waveletSampler) || settings.sampler;
  checkSampler(firstSampler, sum(counts) - taps + 1);
  checkSampler(settings.sampler, longest - taps + 1);
  return settings.waveletSamples ? taps : WAVELET_FAMILIES[familyOf(settings, false)].taps(taps);
}

function checkBand({ band }: RunSettings, dt: number): void {
  if (!band || band[1] * dt < 0.5) return;
  throw new InputError(
    `The band lies above the data's Nyquist frequency, ${frequencyText(0.5 / dt)}. Give a lower one.`,
    { settings: ['band'] },
  );
}

function checkSize(samples: number, { chains = DEFAULT_CHAINS }: RunSettings): void {
  const remedy = 'Use fewer chains, a shorter window, or fewer traces for the wavelet.';
  checkLimit(chains * samples, LIMITS.chainSamples, 'samples over all the chains', remedy);
}

/** The trace under which the run's chains are kept. */
export function chainsKey({ twoStages, traces }: Job): number {
  return twoStages ? SHARED : traces[0];
}

/** Live windows spread evenly over some traces: over their area, if they cover one. */
function liveSpread(file: TraceFile, traces: number[], settings: RunSettings): TraceWindow[] {
  const read = (trace: number): TraceWindow => readWindow(file, trace, settings);
  const live = surveyArea(file, traces)?.filter(({ trace }) =>
    isLive(read(trace).samples, settings),
  );
  if (!live || live.length < MOST_WAVELET_TRACES) return liveSpreadAlong(file, traces, settings);
  return spreadOverArea(live, affordable(read(live[0].trace)))
    .map(({ trace }) => read(trace))
    .sort((a, b) => a.trace - b.trace);
}

/** How many windows like this one the wavelet is sampled from. */
function affordable({ samples }: TraceWindow): number {
  const count = Math.floor(WAVELET_SAMPLES / samples.length);
  return Math.max(FEWEST_WAVELET_TRACES, Math.min(count, MOST_WAVELET_TRACES));
}

/** From each equal share of the traces, the first live one from its middle. */
function liveSpreadAlong(file: TraceFile, traces: number[], settings: RunSettings): TraceWindow[] {
  const count = Math.min(traces.length, MOST_WAVELET_TRACES);
  const windows: TraceWindow[] = [];
  for (let share = 0; share < count; share++) {
    const [from, to] = [share, share + 1].map((n) => Math.floor((n * traces.length) / count));
    for (let step = 0; step < to - from; step++) {
      const index = from + ((((to - from) >> 1) + step) % (to - from));
      const window = readWindow(file, traces[index], settings);
      if (!isLive(window.samples, settings)) continue;
      windows.push(window);
      break;
    }
  }
  return windows.length === 0 ? [] : evenSpread(windows, affordable(windows[0]));
}
