/** The spectra of a finished run by time, from some of its traces. */
import type { LayerName } from '../layers/registry.ts';
import { mean } from '../numerics/summary.ts';
import { usableSamples } from '../planning/scaling.ts';
import { powerByZone } from '../signal/zone-power.ts';
import type { TraceWindow } from '../survey/selection.ts';
import { sampleTime } from '../units/time.ts';
import type { RunResult, TraceResult } from './result.ts';

/** For a run that has no time zones of its own. */
const USUAL = { bins: 65, zoneSamples: 250, mostZones: 8 };

/** Those that `runSpectra` reads. */
export const SPECTRA_LAYERS: LayerName[] = ['fit', 'bandlimited'];

export const SPECTRA = ['input', 'signal', 'noise', 'residual', 'result'] as const;

/**
 * Each is a power whose mean is a variance. The result is the band-limited reflectivity, in its own
 * units. Where noise was taken as white, the signal is the fit and the noise is level.
 */
export interface ZoneSpectra extends Record<(typeof SPECTRA)[number], Float64Array> {
  /** In seconds. */
  start: number;
  time: number;
  end: number;
  /** In Hz, from 0 to Nyquist. */
  frequency: Float64Array;
}

type LiveTrace = TraceResult & { window: TraceWindow };

function equalZones(
  { t0, dt }: TraceWindow,
  samples: number,
): Pick<ZoneSpectra, 'start' | 'time' | 'end'>[] {
  const count = Math.max(1, Math.min(USUAL.mostZones, Math.round(samples / USUAL.zoneSamples)));
  const at = (zone: number): number =>
    sampleTime(t0, dt, Math.round((zone * (samples - 1)) / count));
  return Array.from({ length: count }, (_, k) => ({
    start: at(k),
    time: at(k + 0.5),
    end: at(k + 1),
  }));
}

/** Windows that follow a horizon are laid start to start. */
export function runSpectra({ settings, byTime }: RunResult, traces: LiveTrace[]): ZoneSpectra[] {
  const [{ window }] = traces;
  const samples = Math.max(...traces.map((trace) => trace.window.samples.length));
  const zones = byTime ?? equalZones(window, samples);
  const bins = byTime?.[0].noise.length ?? USUAL.bins;
  const data = traces.map((trace) => usableSamples(trace.window.samples, settings));
  /** Where there is data, and less its mean there. */
  function powerOf(series: (trace: LiveTrace) => Float64Array): Float64Array[] {
    const centred = traces.map((trace, i) => {
      const values = series(trace).map((value, n) => (Number.isNaN(data[i][n]) ? NaN : value));
      const level = mean(values.filter((value) => !Number.isNaN(value)));
      return values.map((value) => value - level);
    });
    return powerByZone(centred, { samples, zones: zones.length, bins });
  }
  const input = powerOf(({ window }) => window.samples);
  const residual = powerOf(({ window, estimate }) =>
    window.samples.map((z, n) => z - estimate.fit[n]),
  );
  const result = powerOf(({ estimate }) => estimate.bandlimited);
  const signal = byTime?.map((zone) => zone.signal) ?? powerOf(({ estimate }) => estimate.fit);
  const white = mean(traces.map(({ summary }) => summary.noiseSd ** 2));
  return zones.map(({ start, time, end }, zone) => ({
    start,
    time,
    end,
    frequency: input[zone].map((_, bin) => bin / (2 * (bins - 1) * window.dt)),
    input: input[zone],
    signal: signal[zone],
    noise: byTime?.[zone].noise ?? new Float64Array(bins).fill(white),
    residual: residual[zone],
    result: result[zone],
  }));
}
