/** Carrying a series on past its end, by linear prediction. */

/** Burg's method, whose filter is always stable: x(n) ≈ Σ weights[k]·x(n − 1 − k). */
function predictionWeights(series: Float64Array, order: number): Float64Array {
  const [forward, backward] = [series.slice(), series.slice()];
  let weights = new Float64Array(0);
  for (let lag = 1; lag <= order; lag++) {
    let [product, energy] = [0, 0];
    for (let n = lag; n < series.length; n++) {
      product += forward[n] * backward[n - 1];
      energy += forward[n] ** 2 + backward[n - 1] ** 2;
    }
    const reflection = energy > 0 ? (2 * product) / energy : 0;
    for (let n = series.length - 1; n >= lag; n--) {
      backward[n] = backward[n - 1] - reflection * forward[n];
      forward[n] -= reflection * backward[n - 1];
    }
    const longer = new Float64Array(lag).fill(reflection);
    for (let k = 0; k < lag - 1; k++) longer[k] = weights[k] - reflection * weights[lag - 2 - k];
    weights = longer;
  }
  return weights;
}

/** A filter fitted to fewer samples than this for each weight follows chance. */
const SAMPLES_A_WEIGHT = 6;

/** The `count` samples that would follow a series, with its spectrum. They fade as they get less sure. */
export function extrapolate(series: Float64Array, count: number): Float64Array {
  const weights = predictionWeights(series, Math.floor(series.length / SAMPLES_A_WEIGHT));
  const all = new Float64Array(series.length + count);
  all.set(series);
  for (let n = series.length; n < all.length; n++) {
    for (let k = 0; k < weights.length; k++) all[n] += weights[k] * all[n - 1 - k];
  }
  return all.subarray(series.length);
}
