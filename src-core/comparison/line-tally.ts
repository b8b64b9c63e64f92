/** A comparison's figures: a few numbers from each trace, which any worker can find, and their sum. */
import type {
  Agreement,
  Comparison,
  SeedGroup,
  SpikeTally,
  TraceComparison,
} from './comparison.ts';
import { addSums, correlations, productSums, type ProductSums } from './correlations.ts';

/** The layers on which the runs' agreement is measured. */
const MEASURED = ['reflectivity', 'spikeProbability'] as const;
type Measured = (typeof MEASURED)[number];
type AgreementSums = Record<Measured, Record<keyof Agreement, ProductSums>>;

export interface TraceTally {
  trace: number;
  start: number;
  end: number;
  sums: AgreementSums;
  /** For each group of seeds. */
  rhats: number[];
  spikes: SpikeTally;
}

function noSpikes(runs: number[]): SpikeTally {
  return { all: 0, some: 0, found: runs.map(() => 0), alone: runs.map(() => 0) };
}

export function tallyTrace(comparison: TraceComparison, runs: number[]): TraceTally {
  const { trace, time, aligned, inPlace, pooled } = comparison;
  const sumsOf = (name: Measured): AgreementSums[Measured] => ({
    aligned: productSums(aligned.map((one) => one[name])),
    inPlace: productSums(inPlace.map((one) => one[name])),
  });
  const spikes = noSpikes(runs);
  for (const { foundBy } of comparison.spikes) {
    spikes[foundBy.length === runs.length ? 'all' : 'some']++;
    for (const run of foundBy) spikes.found[runs.indexOf(run)]++;
    if (foundBy.length === 1) spikes.alone[runs.indexOf(foundBy[0])]++;
  }
  return {
    trace,
    start: time[0],
    end: time[time.length - 1],
    sums: { reflectivity: sumsOf('reflectivity'), spikeProbability: sumsOf('spikeProbability') },
    rhats: pooled.map(({ rhat }) => rhat),
    spikes,
  };
}

/** Traces are added in their order, so that the sums do not depend on the workers. */
export class LineTally {
  readonly traces: number[] = [];
  readonly agreementByTrace: Comparison['agreementByTrace'];
  readonly spikes: SpikeTally;
  /** For each group of seeds. */
  readonly worstTraces: SeedGroup['worstTrace'][] = [];
  start = Infinity;
  end = -Infinity;
  private sums?: AgreementSums;

  constructor(runs: number[]) {
    this.agreementByTrace = runs.slice(1).map(() => []);
    this.spikes = noSpikes(runs);
  }

  add({ trace, start, end, sums, rhats, spikes }: TraceTally): void {
    this.traces.push(trace);
    this.start = Math.min(this.start, start);
    this.end = Math.max(this.end, end);
    const [withFirst] = correlations(sums.reflectivity.aligned);
    this.agreementByTrace.forEach((series, later) => series.push(withFirst[later + 1]));
    rhats.forEach((rhat, group) => {
      if (rhat > (this.worstTraces[group]?.rhat ?? 0)) this.worstTraces[group] = { trace, rhat };
    });
    this.spikes.all += spikes.all;
    this.spikes.some += spikes.some;
    spikes.found.forEach((found, run) => (this.spikes.found[run] += found));
    spikes.alone.forEach((alone, run) => (this.spikes.alone[run] += alone));
    if (!this.sums) return void (this.sums = sums);
    for (const name of MEASURED) {
      addSums(this.sums[name].aligned, sums[name].aligned);
      addSums(this.sums[name].inPlace, sums[name].inPlace);
    }
  }

  /** Undefined until a trace has been added. */
  agreement(): Record<Measured, Agreement> | undefined {
    const of = ({ aligned, inPlace }: AgreementSums[Measured]): Agreement => ({
      aligned: correlations(aligned),
      inPlace: correlations(inPlace),
    });
    const { sums } = this;
    return (
      sums && { reflectivity: of(sums.reflectivity), spikeProbability: of(sums.spikeProbability) }
    );
  }
}
