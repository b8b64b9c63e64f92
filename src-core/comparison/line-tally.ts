import type {
  Agreement,
  AlignedEstimate,
  Comparison,
  SeedGroup,
  SpikeTally,
  TraceComparison,
} from './comparison.ts';
import { Correlations } from './correlations.ts';

/** The agreement on one estimate, aligned and in place. */
class AgreementSums {
  private readonly name: keyof AlignedEstimate;
  private readonly aligned: Correlations;
  private readonly inPlace: Correlations;

  constructor(name: keyof AlignedEstimate, runs: number) {
    this.name = name;
    this.aligned = new Correlations(runs);
    this.inPlace = new Correlations(runs);
  }

  add({ aligned, inPlace }: TraceComparison): void {
    this.aligned.add(aligned.map((one) => one[this.name]));
    this.inPlace.add(inPlace.map((one) => one[this.name]));
  }

  agreement(): Agreement {
    return { aligned: this.aligned.matrix(), inPlace: this.inPlace.matrix() };
  }
}

/** Gathers a comparison's figures a trace at a time, keeping a few numbers for each. */
export class LineTally {
  readonly traces: number[] = [];
  readonly agreementByTrace: Comparison['agreementByTrace'];
  readonly reflectivity: AgreementSums;
  readonly spikeProbability: AgreementSums;
  readonly spikes: SpikeTally;
  /** For each group of seeds. */
  readonly worstTraces: SeedGroup['worstTrace'][] = [];
  start = Infinity;
  end = -Infinity;
  private readonly runs: number[];

  constructor(runs: number[]) {
    this.runs = runs;
    this.agreementByTrace = runs.slice(1).map(() => []);
    this.reflectivity = new AgreementSums('reflectivity', runs.length);
    this.spikeProbability = new AgreementSums('spikeProbability', runs.length);
    this.spikes = { all: 0, some: 0, found: runs.map(() => 0), alone: runs.map(() => 0) };
  }

  add(comparison: TraceComparison): void {
    const { trace, time, aligned, pooled, spikes } = comparison;
    this.traces.push(trace);
    this.start = Math.min(this.start, time[0]);
    this.end = Math.max(this.end, time[time.length - 1]);
    this.reflectivity.add(comparison);
    this.spikeProbability.add(comparison);
    const [withFirst] = new Correlations(aligned.length)
      .add(aligned.map((one) => one.reflectivity))
      .matrix();
    this.agreementByTrace.forEach((series, later) => series.push(withFirst[later + 1]));
    pooled.forEach(({ rhat }, group) => {
      if (rhat > (this.worstTraces[group]?.rhat ?? 0)) this.worstTraces[group] = { trace, rhat };
    });
    for (const { foundBy } of spikes) this.countSpike(foundBy.map((run) => this.runs.indexOf(run)));
  }

  private countSpike(finders: number[]): void {
    this.spikes[finders.length === this.runs.length ? 'all' : 'some']++;
    for (const run of finders) this.spikes.found[run]++;
    if (finders.length === 1) this.spikes.alone[finders[0]]++;
  }
}
