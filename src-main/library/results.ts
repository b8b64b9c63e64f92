import { verdictText } from '../../src-core/diagnostics/verdict.ts';
import { LAYERS, layersIn, type PublishedName } from '../../src-core/layers/registry.ts';
import { posteriorOf } from '../../src-core/results/posterior.ts';
import { scalarQuantities } from '../../src-core/results/quantities.ts';
import type { RunResult, TraceResult } from '../../src-core/results/result.ts';
import type { Host } from '../../src-core/run/host.ts';
import type { TraceWindow } from '../../src-core/survey/selection.ts';
import { sampleTime } from '../../src-core/units/time.ts';
import { chainsKept } from './chains-kept.ts';
import type * as Api from './spikelet.d.ts';

/** Keeps in memory what a project would store, and gives it out field by field in the public shape. */
export class Results {
  private readonly windows: TraceWindow[];
  private readonly traces = new Map<number, TraceResult>();
  private readonly chains = chainsKept();

  constructor(windows: TraceWindow[]) {
    this.windows = windows;
  }

  readonly keeper: Pick<Host, 'savePlan' | 'saveRound' | 'saveTraces'> = {
    ...this.chains.keeper,
    saveTraces: (results) => results.forEach((result) => this.traces.set(result.trace, result)),
  };

  published({ summary, wavelet }: RunResult): Omit<Api.Deconvolution, 'settings'> {
    const quantities = scalarQuantities(posteriorOf(this.chains.sampled));
    const parameters = quantities.map(({ name, chains }): [string, Api.Parameter] => {
      const { mean, sd, q05, q95, rhat, essBulk, essTail } = summary.parameters[name];
      return [name, { mean, sd, q05, q95, rhat, essBulk, essTail, draws: chains }];
    });
    const { time, amplitude, sd, q05, q95 } = wavelet;
    const shared = unshared({
      converged: summary.verdict.converged,
      usable: summary.usable ?? false,
      checks: (summary.checks ?? []).map(({ name, passed, message }) => ({
        name,
        passed,
        message,
      })),
      verdict: verdictText(summary.verdict),
      notes: summary.notes,
      bandHz: summary.bandHz,
      parameters: Object.fromEntries(parameters),
      wavelet: { time, amplitude, sd, q05, q95 },
    });
    const traces = this.windows.map((window) => {
      const result = this.traces.get(window.trace) as TraceResult;
      // Each is let go once it is copied, so that the results are never held twice.
      this.traces.delete(window.trace);
      return unshared(publishedTrace(window, result));
    });
    return { ...shared, traces };
  }
}

/**
 * A copy in which every array has memory of its own, so that a caller may change or transfer any.
 * `structuredClone` would keep what was shared.
 */
function unshared<T>(value: T): T {
  if (value instanceof Float64Array) return value.slice() as T;
  if (Array.isArray(value)) return value.map(unshared) as T;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, unshared(one)])) as T;
}

/** A published trace's times are rounded, and their interval is the roundest that fits them. */
export function intervalOf(time: Float64Array): number {
  return Number(((time[time.length - 1] - time[0]) / (time.length - 1)).toPrecision(11));
}

function publishedTrace(
  { trace, position, t0, dt, samples, background }: TraceWindow,
  { summary, estimate }: TraceResult,
): Api.TraceEstimate {
  const layers = layersIn(estimate).map((name) => [LAYERS[name].published, estimate[name]]);
  return {
    trace,
    position,
    converged: summary.verdict.converged,
    dead: summary.dead,
    time: samples.map((_, index) => sampleTime(t0, dt, index)),
    data: samples,
    ...(background && { background: background.logImpedance.map(Math.exp) }),
    ...(Object.fromEntries(layers) as Record<PublishedName, Float64Array>),
  };
}
