/** The numbers that well and interpretation programs write where they have no value. */
export const USUAL_NULLS = [-999.25, -999, -999.99, -9999, -9999.25, -9999.99, -99999];
/** Rarer, and more easily a true value. */
export const POSITIVE_NULLS = [9999, 9999.25, 9999.99, 99999];

/** Those of some nulls that are over `factor` times the size of all the other values. */
export function outlyingNulls(nulls: number[], columns: Float64Array[], factor: number): number[] {
  let largest = 0;
  for (const values of columns) {
    for (const value of values) {
      if (Math.abs(value) > largest && !nulls.includes(value)) largest = Math.abs(value);
    }
  }
  return nulls.filter((value) => largest > 0 && Math.abs(value) > factor * largest);
}

/** An amplitude may be any number, so a null among them must stand far out. */
export function amplitudeNulls(columns: Float64Array[]): number[] {
  return outlyingNulls([...USUAL_NULLS, ...POSITIVE_NULLS, 1e30], columns, 10);
}
