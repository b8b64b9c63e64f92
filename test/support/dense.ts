/**
 * The Bernoulli-Gaussian posterior by the obvious dense algebra, sharing nothing with the source.
 * A problem has `columns` (those of H) and `centred` (z − offset), over the observed samples alone.
 */

export const dot = (a, b) => a.reduce((total, value, i) => total + value * b[i], 0);

export const matrixOf = (size, entry) =>
  Array.from({ length: size }, (_, i) =>
    Float64Array.from({ length: size }, (_, j) => entry(i, j)),
  );

/** The rows of the lower triangle R with RRᵀ = matrix. */
export function cholesky(matrix) {
  const factor = matrix.map((row) => new Float64Array(row.length));
  matrix.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const rest = row[j] - dot(factor[i], factor[j]);
      factor[i][j] = i === j ? Math.sqrt(rest) : rest / factor[j][j];
    }
  });
  return factor;
}

/** R⁻¹v */
export function whiten(factor, vector) {
  const solution = new Float64Array(vector.length);
  for (let i = 0; i < vector.length; i++) {
    let rest = vector[i];
    for (let k = 0; k < i; k++) rest -= factor[i][k] * solution[k];
    solution[i] = rest / factor[i][i];
  }
  return solution;
}

/** log N(vector; 0, RRᵀ), without its 2π. */
export function logGaussian(factor, vector) {
  const white = whiten(factor, vector);
  return factor.reduce((total, row, i) => total - Math.log(row[i]) - white[i] ** 2 / 2, 0);
}

/** The factor of variance·GGᵀ + noiseVariance·I, where G has the given columns. */
export function factorCovariance(columns, variance, noiseVariance, size) {
  const covariance = matrixOf(size, (i, j) => (i === j ? noiseVariance : 0));
  for (const column of columns) {
    column.forEach((value, i) => {
      if (value !== 0)
        for (let j = 0; j < size; j++) covariance[i][j] += variance * value * column[j];
    });
  }
  return cholesky(covariance);
}

/** The law of a ~ N(0, variance·I) given data = Ga + noise, and the data's log density. */
export function linearPosterior(columns, variance, noiseVariance, data) {
  const factor = factorCovariance(columns, variance, noiseVariance, data.length);
  const whiteData = whiten(factor, data);
  const white = columns.map((column) => whiten(factor, column));
  return {
    logEvidence: logGaussian(factor, data),
    mean: white.map((column) => variance * dot(column, whiteData)),
    covariance: matrixOf(
      columns.length,
      (i, j) => (i === j ? variance : 0) - variance ** 2 * dot(white[i], white[j]),
    ),
  };
}

export const spikeSites = (q) => [...q.keys()].filter((site) => q[site]);

/** The amplitudes of q's spikes, in order of site. */
export function amplitudePosterior({ columns, centred, state, priors }, q) {
  // A site's own variance is that of the rest, on a longer column.
  const sds = spikeSites(q).map((site) => Math.sqrt(priors?.variance[site] ?? 1));
  const chosen = spikeSites(q).map((site, i) => columns[site].map((value) => value * sds[i]));
  const law = linearPosterior(chosen, state.spikeVariance, state.noiseVariance, centred);
  return {
    ...law,
    mean: law.mean.map((value, i) => value * sds[i]),
    covariance: matrixOf(sds.length, (i, j) => law.covariance[i][j] * sds[i] * sds[j]),
  };
}

/** log p(q | z) up to a constant, from B = H diag(q) Hᵀ σx² + σε² I. */
export function logPosterior({ columns, centred, state }, q) {
  const chosen = spikeSites(q).map((site) => columns[site]);
  const factor = factorCovariance(chosen, state.spikeVariance, state.noiseVariance, centred.length);
  return logGaussian(factor, centred) + chosen.length * Math.log(state.rate / (1 - state.rate));
}

/**
 * The mean and covariance of `draw(random)`, which must be affine in `size` standard normals. They
 * are exact: the normals are set to 0, then to each unit vector.
 */
export function momentsOfAffineDraw(size, draw) {
  const drawAt = (unit) => {
    let calls = 0;
    return Float64Array.from(draw({ normal: () => Number(calls++ === unit) }));
  };
  const mean = drawAt(-1);
  const slopes = Array.from({ length: size }, (_, k) => drawAt(k).map((v, i) => v - mean[i]));
  const entry = (i, j) => slopes.reduce((total, slope) => total + slope[i] * slope[j], 0);
  return { mean, covariance: matrixOf(mean.length, entry) };
}
