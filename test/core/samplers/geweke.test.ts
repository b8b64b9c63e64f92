import { describeGeweke, describeLoneMoves } from '../../support/samplers/geweke-checks.ts';
import { describePlantedErrors } from '../../support/samplers/planted-errors.ts';
import { effortByK } from '../../support/samplers/spike-steps.ts';

describeGeweke(effortByK(300, 50));
describeLoneMoves(1000);
describePlantedErrors(1000);
