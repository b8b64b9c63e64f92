import { describeRankOneUpdates, describeSameFlips } from '../support/samplers/marginal-checks.ts';

describeSameFlips(5000);
describeRankOneUpdates(50_000);
