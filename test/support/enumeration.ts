/** The exact posterior of a small problem, over all 2^M configurations; bit i of a mask is qᵢ. */
import { amplitudePosterior, cholesky, logGaussian, matrixOf, spikeSites } from './dense.ts';

/** Writes the factor of RRᵀ + vvᵀ into `updated`, by Givens rotations. Overwrites v. */
function addOuterProduct(factor, vector, updated) {
  for (let j = 0; j < vector.length; j++) {
    const radius = Math.sqrt(factor[j][j] ** 2 + vector[j] ** 2);
    const cosine = factor[j][j] / radius;
    const sine = vector[j] / radius;
    for (let i = j; i < vector.length; i++) {
      updated[i][j] = cosine * factor[i][j] + sine * vector[i];
      vector[i] = cosine * vector[i] - sine * factor[i][j];
    }
  }
}

/** Each configuration's log posterior. Its B is its parent's and one more outer product. */
export function enumerateLogWeights({ columns, centred, state, priors }) {
  const noise = (i, j) => (i === j ? Math.sqrt(state.noiseVariance) : 0);
  const factors = Array.from({ length: columns.length + 1 }, () => matrixOf(centred.length, noise));
  const scaled = columns.map((column, site) =>
    column.map((h) => h * Math.sqrt(state.spikeVariance * (priors?.variance[site] ?? 1))),
  );
  const vector = new Float64Array(centred.length);
  const logOdds = Math.log(state.rate / (1 - state.rate));
  const logWeights = new Float64Array(2 ** columns.length);
  const visit = (mask, spikes, logPrior, firstFree) => {
    logWeights[mask] = logGaussian(factors[spikes], centred) + logPrior;
    for (let site = firstFree; site < columns.length; site++) {
      vector.set(scaled[site]);
      addOuterProduct(factors[spikes], vector, factors[spikes + 1]);
      visit(
        mask | (1 << site),
        spikes + 1,
        logPrior + logOdds + (priors?.logOdds[site] ?? 0),
        site + 1,
      );
    }
  };
  visit(0, 0, 0, 0);
  return logWeights;
}

export const spikesOfMask = (mask, sites) =>
  Uint8Array.from({ length: sites }, (_, site) => (mask >> site) & 1);

/** Each site's spike probability, and `draw(random)` for an exact draw of q and x. */
export function enumerate(problem) {
  const sites = problem.columns.length;
  const logWeights = enumerateLogWeights(problem);
  const largest = logWeights.reduce((a, b) => Math.max(a, b));
  const weightBySite = new Float64Array(sites);
  let total = 0;
  const cumulative = logWeights.map((logWeight, mask) => {
    const weight = Math.exp(logWeight - largest);
    for (let site = 0; site < sites; site++) weightBySite[site] += weight * ((mask >> site) & 1);
    return (total += weight);
  });

  const laws = new Map();
  function lawOf(mask) {
    if (!laws.has(mask)) {
      const q = spikesOfMask(mask, sites);
      const { mean, covariance } = amplitudePosterior(problem, q);
      laws.set(mask, { q, places: spikeSites(q), mean, root: cholesky(covariance) });
    }
    return laws.get(mask);
  }

  function draw(random) {
    const target = random.uniform() * total;
    let mask = 0;
    for (let bit = 1 << (sites - 1); bit > 0; bit >>= 1) {
      if (cumulative[mask + bit - 1] < target) mask += bit;
    }
    const { q, places, mean, root } = lawOf(mask);
    const normals = places.map(() => random.normal());
    const x = new Float64Array(sites);
    places.forEach((site, i) => {
      x[site] = normals.reduce((value, normal, k) => value + root[i][k] * normal, mean[i]);
    });
    return { q, x };
  }
  return { probabilities: weightBySite.map((weight) => weight / total), draw };
}
