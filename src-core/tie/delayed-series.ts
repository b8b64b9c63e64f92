/** Delays are tried in steps of this fraction of a sample: 1 ms, for data at 4 ms. */
export const STEPS_A_SAMPLE = 4;

/** A series on a trace's samples, which can be delayed by any whole number of steps. */
export class DelayedSeries {
  /** Copy k is delayed by k steps, and has `margin` samples more than the trace at each end. */
  private readonly copies: Float64Array[];
  readonly margin: number;

  constructor(copies: Float64Array[], margin: number) {
    this.copies = copies;
    this.margin = margin;
  }

  get paddedLength(): number {
    return this.copies[0].length;
  }

  /** The samples from `first` up to `end`, which may reach into the margins. */
  delayed(steps: number, first: number, end: number): Float64Array {
    const whole = Math.floor(steps / STEPS_A_SAMPLE);
    const origin = this.margin - whole;
    return this.copies[steps - whole * STEPS_A_SAMPLE].subarray(origin + first, origin + end);
  }

  /** The same with a delay for each sample of the trace, linear between whole steps. */
  stretched(steps: Float64Array, first: number, end: number): Float64Array {
    const at = (delay: number, n: number): number => {
      const whole = Math.floor(delay / STEPS_A_SAMPLE);
      return this.copies[delay - whole * STEPS_A_SAMPLE][this.margin - whole + n];
    };
    return steps.slice(first, end).map((delay, n) => {
      const less = Math.floor(delay);
      return at(less, first + n) * (less + 1 - delay) + at(less + 1, first + n) * (delay - less);
    });
  }

  /** `filter` must be the same at all times, and keep the length. */
  filtered(filter: (values: Float64Array) => Float64Array): DelayedSeries {
    return new DelayedSeries(this.copies.map(filter), this.margin);
  }
}
