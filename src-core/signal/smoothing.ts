/** Three running means in a row are within a few per cent of a Gaussian, at a cost free of its width. */
const PASSES = 3;

/** A Gaussian running mean with this sd in samples. Beyond the ends the values count as 0. */
export function smoothed(values: Float64Array, sd: number): Float64Array {
  // A box of 2r + 1 has variance r(r + 1)/3.
  const radius = Math.round(Math.sqrt(sd * sd + 0.25) - 0.5);
  const margin = Math.min(values.length, (PASSES - 1) * radius);
  let from = new Float64Array(values.length + 2 * margin);
  let to = new Float64Array(from.length);
  from.set(values, margin);
  const { length } = from;
  const share = 1 / (2 * radius + 1);
  for (let pass = 0; pass < PASSES; pass++) {
    let total = 0;
    for (let n = 0; n < Math.min(radius, length); n++) total += from[n];
    for (let n = 0; n < length; n++) {
      if (n + radius < length) total += from[n + radius];
      to[n] = total * share;
      if (n >= radius) total -= from[n - radius];
    }
    [from, to] = [to, from];
  }
  return from.subarray(margin, margin + values.length);
}

/** Less than this share of a running mean's weight is rounding, not data. */
const LEAST_WEIGHT = 1e-6;

/** The mean square about each sample, over all the series and all that is not NaN; NaN if nothing is near. */
export function localPower(series: Float64Array[], sd: number): Float64Array {
  const [squares, counts] = [0, 1].map(() => new Float64Array(series[0].length));
  for (const values of series) {
    for (let n = 0; n < values.length; n++) {
      if (Number.isNaN(values[n])) continue;
      squares[n] += values[n] * values[n];
      counts[n]++;
    }
  }
  const [power, weights] = [smoothed(squares, sd), smoothed(counts, sd)];
  for (let n = 0; n < power.length; n++) {
    power[n] = weights[n] > LEAST_WEIGHT ? Math.max(0, power[n]) / weights[n] : NaN;
  }
  return power;
}

/** A Gaussian running mean along a spectrum from DC to Nyquist, which is even about both. */
export function smoothedSpectrum(spectrum: Float64Array, sd: number): Float64Array {
  const last = spectrum.length - 1;
  const reach = Math.min(last, Math.ceil(3 * sd));
  const weights = Array.from({ length: reach + 1 }, (_, lag) => Math.exp(-0.5 * (lag / sd) ** 2));
  const total = 2 * weights.reduce((a, b) => a + b) - 1;
  return spectrum.map((own, bin) => {
    let sum = own;
    for (let lag = 1; lag <= reach; lag++) {
      sum +=
        weights[lag] *
        (spectrum[Math.abs(bin - lag)] + spectrum[last - Math.abs(last - bin - lag)]);
    }
    return sum / total;
  });
}
