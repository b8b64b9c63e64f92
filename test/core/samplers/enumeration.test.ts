import { test } from 'node:test';
import { logPosterior } from '../../support/dense.ts';
import { enumerateLogWeights, spikesOfMask } from '../../support/enumeration.ts';
import {
  describeExactStarts,
  describeLongRuns,
} from '../../support/samplers/enumeration-checks.ts';
import { spikeProblem } from '../../support/samplers/problems.ts';
import { effortByK } from '../../support/samplers/spike-steps.ts';
import { assertClose } from '../../support/statistics.ts';

// A window has 16 sites, so these have an edge between two.
const ZERO = { sites: 18, taps: 4, boundary: 'zero' };
const OPEN = { sites: 18, taps: 5, boundary: 'open', holes: [[5, 8]] };

test("the enumeration's weights are those of a fresh dense B", () => {
  const problem = spikeProblem({ sites: 9, taps: 3, boundary: 'open', holes: [[3, 4]], snrDb: 60 });
  enumerateLogWeights(problem).forEach((logWeight, mask) =>
    assertClose(logWeight, logPosterior(problem, spikesOfMask(mask, 9)), 1e-7, `mask ${mask}`, 1),
  );
});

const sweepsFor = (k) => (k <= 3 ? 40_000 : 0);
describeLongRuns({ ...ZERO, snrDb: 3 }, sweepsFor);
describeLongRuns({ ...OPEN, snrDb: 0 }, sweepsFor);

describeExactStarts({ ...ZERO, snrDb: 10 }, effortByK(5000, 500), 2);
// A hole longer than the wavelet leaves spikes in doubt even at 60 dB.
describeExactStarts({ ...OPEN, holes: [[4, 10]], rate: 0.35, snrDb: 60 }, effortByK(5000, 500), 2);
describeExactStarts({ ...OPEN, snrDb: 3, bySite: true }, effortByK(5000, 500), 2);
