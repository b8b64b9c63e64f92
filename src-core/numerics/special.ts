const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

/** From here up, six terms of Stirling's series are good to rounding. */
const STIRLING_FROM = 12;

/** log Γ(x) − ((x − ½) log x − x + ½ log 2π), for x ≥ STIRLING_FROM (DLMF 5.11.1). */
function stirlingRemainder(x: number): number {
  const w = 1 / (x * x);
  const lastTerms = 1 / 1680 - w * (1 / 1188 - (w * 691) / 360360);
  return (1 / 12 - w * (1 / 360 - w * (1 / 1260 - w * lastTerms))) / x;
}

/** log Γ(x), for x > 0. */
export function logGamma(x: number): number {
  if (x >= STIRLING_FROM) {
    return (x - 0.5) * Math.log(x) - x + LOG_ROOT_TWO_PI + stirlingRemainder(x);
  }
  // Γ(x) = Γ(x + n) / (x (x + 1) … (x + n − 1)), divided before the logarithm so that little cancels.
  let shifted = x + 1;
  let product = 1;
  for (; shifted < STIRLING_FROM; shifted++) product *= shifted;
  const ratio = (shifted ** (shifted - 0.5) * Math.exp(-shifted)) / product;
  return Math.log(ratio) - Math.log(x) + LOG_ROOT_TWO_PI + stirlingRemainder(shifted);
}

/** r − 1 − log r at r = x / shape, without the cancellation of that form near r = 1. */
function deviance(shape: number, x: number): number {
  const excess = (x - shape) / shape;
  if (Math.abs(excess) > 0.1) return excess - Math.log(x / shape);
  // log r = 2 artanh v, whose first term cancels against the excess in closed form.
  const v = excess / (2 + excess);
  let series = 0;
  for (let odd = 15; odd >= 3; odd -= 2) series = (series + 1 / odd) * v * v;
  return v * (excess - 2 * series);
}

/** log(xᵃ e⁻ˣ / Γ(a)) for the shape a: the log density of the logarithm of a gamma variable. */
export function logGammaKernel(shape: number, x: number): number {
  if (shape < STIRLING_FROM) return shape * Math.log(x) - x - logGamma(shape);
  const logPeak = 0.5 * Math.log(shape) - LOG_ROOT_TWO_PI - stirlingRemainder(shape);
  return logPeak - shape * deviance(shape, x);
}

/** log(1 − p) from log p, accurate at both ends. */
export function logComplement(logP: number): number {
  return logP > -Math.LN2 ? Math.log(-Math.expm1(logP)) : Math.log1p(-Math.exp(logP));
}

/** log P(shape, x) by its power series (DLMF 8.7.1), for x < shape + 1. */
function logLowerBySeries(shape: number, x: number): number {
  let term = 1;
  let sum = 1;
  for (let n = 1; term > sum * Number.EPSILON; n++) {
    term *= x / (shape + n);
    sum += term;
  }
  return logGammaKernel(shape, x) + Math.log(sum / shape);
}

/** log Q(shape, x) by Legendre's continued fraction in Lentz's form, for x ≥ shape + 1. */
function logUpperByFraction(shape: number, x: number): number {
  let denominator = x + 1 - shape;
  let fraction = denominator;
  let upperRatio = denominator;
  let lowerRatio = Infinity;
  for (let n = 1, change = 0; Math.abs(change - 1) > Number.EPSILON; n++) {
    const numerator = n * (shape - n);
    denominator += 2;
    upperRatio = denominator + numerator / upperRatio;
    lowerRatio = denominator + numerator / lowerRatio;
    change = upperRatio / lowerRatio;
    fraction *= change;
  }
  return logGammaKernel(shape, x) - Math.log(fraction);
}

/** The first Taylor coefficients in η of η/μ, where η²/2 = μ − log(1 + μ). */
function temmeCoefficients(count: number): Float64Array {
  // μ = Σ excess[n] ηⁿ solves μμ′ = η(1 + μ); the answer is the reciprocal of the series μ/η.
  const excess = new Float64Array(count + 1);
  excess[1] = 1;
  for (let n = 2; n <= count; n++) {
    excess[n] = excess[n - 1] / (n + 1);
    for (let k = 2; k < n; k++) excess[n] -= (excess[k] * excess[n + 1 - k]) / 2;
  }
  const reciprocal = new Float64Array(count);
  reciprocal[0] = 1;
  for (let n = 1; n < count; n++) {
    for (let k = 1; k <= n; k++) reciprocal[n] -= excess[k + 1] * reciprocal[n - k];
  }
  return reciprocal;
}

const TEMME_COEFFICIENTS = temmeCoefficients(24);

/**
 * log P below the shape and log Q from it up, by Temme's uniform expansion (DLMF 8.12). Near the
 * centre of a large shape the series would need some √shape terms; this needs a fixed number.
 */
function logOuterByExpansion(shape: number, x: number): number {
  const side = x < shape ? -1 : 1;
  const halfEtaSquared = deviance(shape, x);
  const eta = side * Math.sqrt(2 * halfEtaSquared);
  // Σ βₙηⁿ by Horner's rule, with βₙ = dₙ₊₁ + (n + 2) βₙ₊₂ / shape from the coefficients d.
  let sum = 0;
  let next = 0;
  let afterNext = 0;
  for (let n = TEMME_COEFFICIENTS.length - 2; n >= 0; n--) {
    const beta = TEMME_COEFFICIENTS[n + 1] + ((n + 2) * afterNext) / shape;
    sum = sum * eta + beta;
    afterNext = next;
    next = beta;
  }
  const logNormalTail = logGammaUpper(0.5, shape * halfEtaSquared) - Math.LN2;
  const correction = (Math.exp(logGammaKernel(shape, x) - logNormalTail) * sum) / shape;
  return logNormalTail + Math.log1p(side * correction);
}

function logGammaTail(shape: number, x: number, upper: boolean): number {
  if (x === Infinity) return upper ? -Infinity : 0;
  const central = shape >= 50 && Math.abs(x - shape) < shape / 2;
  const above = central ? x >= shape : x >= shape + 1;
  let logOuter: number;
  if (central) logOuter = logOuterByExpansion(shape, x);
  else logOuter = above ? logUpperByFraction(shape, x) : logLowerBySeries(shape, x);
  return upper === above ? logOuter : logComplement(logOuter);
}

/** log P(shape, x): the log probability that a unit-rate gamma variable is below x ≥ 0. */
export function logGammaLower(shape: number, x: number): number {
  return logGammaTail(shape, x, false);
}

/** log Q(shape, x): the log probability that a unit-rate gamma variable is above x ≥ 0. */
export function logGammaUpper(shape: number, x: number): number {
  return logGammaTail(shape, x, true);
}

/** The standard normal's quantile at the probability p. */
export function normalQuantile(p: number): number {
  if (p > 0.5) return -normalQuantile(1 - p);
  if (p === 0.5) return 0;
  if (p === 0) return -Infinity;
  // Abramowitz and Stegun's 26.2.23 is within 4.5e-4, and each of Halley's steps cubes the error.
  const logP = Math.log(p);
  const t = Math.sqrt(-2 * logP);
  const numerator = 2.515517 + t * (0.802853 + t * 0.010328);
  let z = Math.abs(t - numerator / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308))));
  for (let step = 0; step < 2; step++) {
    const logTail = logGammaUpper(0.5, (z * z) / 2) - Math.LN2;
    const hazard = Math.exp(-(z * z) / 2 - LOG_ROOT_TWO_PI - logTail);
    const newtonStep = (logTail - logP) / hazard;
    z = Math.abs(z + newtonStep / (1 + (newtonStep * (hazard - z)) / 2));
  }
  return -z;
}
