/**
 * How well a log of other rock would tie. A search over delays, phases and stretches finds some match
 * with any log, and the more so the shorter the windows and the narrower the band. So the very same
 * search is made with logs that are like the well's in all but the order of their beds.
 */
import { Random } from '../numerics/random.ts';
import { mean } from '../numerics/summary.ts';
import { DEGREES } from '../signal/phase.ts';
import type { DelayedSeries } from './delayed-series.ts';
import { analyticLog, centred, correlator, type AnalyticLog } from './matching.ts';
import type { Correlator, Search } from './matching.ts';
import { fitStretch } from './stretch.ts';
import { shuffledLog } from './surrogates.ts';
import type { Judgement } from './tie.ts';
import type { SampleWindow } from './windows.ts';

/** A log of other rock beats the 10th best of 199 others once in 20 times. */
const SURROGATES = 199;
const RANK = 10;
/** Below this, the log accounts for under a quarter of the trace's power, however surely. */
const WEAKEST_USEFUL_TIE = 0.5;
/** In degrees. The nearest phase tried loses under 0.1% of a correlation. */
const TURN = 5;
const SEED = 1;

/** The windows' mean correlation, at the best of one phase for all and of the delays of each. */
function bestCorrelation(observed: Float64Array, log: AnalyticLog, search: Search): number {
  const { windows, steps, phase, stretch } = search;
  const delays = stretch ? fitStretch(observed, log, search) : undefined;
  const correlators = windows.map(({ first, stop }): Correlator[] => {
    const series = centred(observed.subarray(first, stop));
    if (delays) {
      const [re, im] = [log.re, log.im].map((part) => part.stretched(delays, first, stop));
      return [correlator(series, re, im)];
    }
    return steps.map((delay) =>
      correlator(series, log.re.delayed(delay, first, stop), log.im.delayed(delay, first, stop)),
    );
  });
  let best = -1;
  for (let degrees = 0; degrees < 360; degrees += phase ? TURN : 180) {
    const [cosine, sine] = [Math.cos(degrees / DEGREES), Math.sin(degrees / DEGREES)];
    const byWindow = correlators.map((all) =>
      all.reduce((top, one) => Math.max(top, one(cosine, sine)), -1),
    );
    best = Math.max(best, mean(byWindow));
  }
  return best;
}

/** Judges the `correlation` that the search reached with `log`, which has values within `covered`. */
export function judgeTie(
  correlation: number,
  observed: Float64Array,
  { log, covered }: { log: DelayedSeries; covered: SampleWindow },
  search: Search,
): Judgement {
  const analytic = analyticLog(log);
  const reached = Float64Array.from({ length: SURROGATES }, (_, trial) =>
    bestCorrelation(observed, shuffledLog(analytic, covered, Random.stream(SEED, trial)), search),
  ).sort();
  const chance = reached[SURROGATES - RANK];
  return { good: correlation > chance && correlation >= WEAKEST_USEFUL_TIE, correlation, chance };
}
