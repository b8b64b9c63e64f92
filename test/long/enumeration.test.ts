import { describeExactStarts, describeLongRuns } from '../support/samplers/enumeration-checks.ts';
import { effortByK } from '../support/samplers/spike-steps.ts';

// All are wider than one window of 16 sites. In the last, P is 17, and so is the window.
const ZERO = { sites: 19, taps: 4, boundary: 'zero', holes: [[15, 16]], rate: 0.3 };
const OPEN = { sites: 20, taps: 5, boundary: 'open', holes: [[4, 10]], rate: 0.35 };
const WIDE = { sites: 19, taps: 18, boundary: 'zero', holes: [[12, 27]], rate: 0.3 };

const sweepsFor = effortByK(200_000, 30_000);
describeLongRuns({ ...ZERO, snrDb: 3 }, sweepsFor);
describeLongRuns({ ...OPEN, snrDb: 0 }, sweepsFor);

// The largest tuples cost more than all the other samplers together, so they face the hardest case.
const upToFive = (k) => (k <= 5 ? 20_000 : 0);
describeExactStarts({ ...ZERO, snrDb: 20 }, upToFive, 2);
describeExactStarts({ ...WIDE, snrDb: 40 }, upToFive, 2);
describeExactStarts({ ...OPEN, snrDb: 60 }, () => 20_000, 2);
