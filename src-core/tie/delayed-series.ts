/** Delays are tried in steps of this fraction of a sample: 1 ms, for data at 4 ms. */
export const STEPS_A_SAMPLE = 4;

/** A series on a trace's samples, which can be delayed by any whole number of steps. */
export class DelayedSeries {
  /** Copy k is delayed by k steps, and has `margin` samples more than the trace at each end. */
  private readonly copies: Float64Array[];
  private readonly margin: number;

  constructor(copies: Float64Array[], margin: number) {
    this.copies = copies;
    this.margin = margin;
  }

  /** The samples from `first` up to `end`, which may reach into the margins. */
  delayed(steps: number, first: number, end: number): Float64Array {
    const whole = Math.floor(steps / STEPS_A_SAMPLE);
    const origin = this.margin - whole;
    return this.copies[steps - whole * STEPS_A_SAMPLE].subarray(origin + first, origin + end);
  }

  /** `filter` must be the same at all times, and keep the length. */
  filtered(filter: (values: Float64Array) => Float64Array): DelayedSeries {
    return new DelayedSeries(this.copies.map(filter), this.margin);
  }
}
