import assert from 'node:assert/strict';

/** Small enough that a few hundred seeded tests are all expected to pass, whatever the seeds. */
const SIGNIFICANCE = 1e-4;

/** Asserts |actual − expected| ≤ tolerance · max(|expected|, floor); a floor of 0 is relative. */
export function assertClose(actual, expected, tolerance, label = 'value', floor = 0) {
  const allowed = tolerance * Math.max(Math.abs(expected), floor);
  const comparable = typeof actual === 'number' && Number.isFinite(expected);
  assert.ok(
    actual === expected || (comparable && Math.abs(actual - expected) <= allowed),
    `${label} is ${actual}, expected ${expected} within ${allowed}`,
  );
}

export function sample(count, draw) {
  return Float64Array.from({ length: count }, () => draw());
}

/** The p-value of the one-sample Kolmogorov-Smirnov test, by Stephens's approximation. */
export function kolmogorovSmirnov(draws, cdf) {
  const count = draws.length;
  let distance = 0;
  Float64Array.from(draws)
    .sort()
    .forEach((draw, index) => {
      const p = cdf(draw);
      distance = Math.max(distance, p - index / count, (index + 1) / count - p);
    });
  const scaled = distance * (Math.sqrt(count) + 0.12 + 0.11 / Math.sqrt(count));
  // Below this the p-value rounds to 1, and the series is slow.
  if (scaled < 0.2) return 1;
  let sum = 0;
  for (let k = 1; k <= 50; k++) sum += (-1) ** (k - 1) * Math.exp(-2 * (k * scaled) ** 2);
  return 2 * sum;
}

/** Asserts that a count of events is within 4.5 standard deviations of its binomial mean. */
export function assertShare(count, trials, probability, label = 'event') {
  const z = (count - trials * probability) / Math.sqrt(trials * probability * (1 - probability));
  assert.ok(Math.abs(z) < 4.5, `${label}: ${count} of ${trials} at ${probability} gives z = ${z}`);
}

/** Asserts that independent draws follow a continuous CDF, in the outer 1% too, where KS is weak. */
export function assertFollows(draws, cdf) {
  const p = kolmogorovSmirnov(draws, cdf);
  assert.ok(p > SIGNIFICANCE, `the Kolmogorov-Smirnov p-value is ${p}`);
  assertShare(draws.filter((x) => cdf(x) < 0.01).length, draws.length, 0.01, 'lower tail');
  assertShare(draws.filter((x) => cdf(x) > 0.99).length, draws.length, 0.01, 'upper tail');
}

function peakOf(logDensity, low, high) {
  for (let step = 0; step < 200; step++) {
    const third = (high - low) / 3;
    if (logDensity(low + third) < logDensity(high - third)) low += third;
    else high -= third;
  }
  return (low + high) / 2;
}

/** Where the function falls to `level` between `inside` and `outside`, or else `outside`. */
function edgeOf(logDensity, level, inside, outside) {
  for (let step = 0; step < 200; step++) {
    const middle = (inside + outside) / 2;
    if (logDensity(middle) > level) inside = middle;
    else outside = middle;
  }
  return outside;
}

/**
 * The CDF of an unnormalised density with one peak on [low, high], by the midpoint rule over the
 * part within e⁻³⁰ of the peak. It needs no special function, so it shares nothing with the source.
 */
export function cdfByQuadrature(logDensity, low, high) {
  const cells = 20_000;
  const peak = peakOf(logDensity, low, high);
  const top = logDensity(peak);
  const start = edgeOf(logDensity, top - 30, peak, low);
  const width = (edgeOf(logDensity, top - 30, peak, high) - start) / cells;
  const areas = new Float64Array(cells + 1);
  for (let cell = 0; cell < cells; cell++) {
    areas[cell + 1] = areas[cell] + Math.exp(logDensity(start + (cell + 0.5) * width) - top);
  }
  return (x) => {
    const position = (x - start) / width;
    if (position <= 0) return 0;
    if (position >= cells) return 1;
    const cell = Math.floor(position);
    return (areas[cell] + (position - cell) * (areas[cell + 1] - areas[cell])) / areas[cells];
  };
}
