import { describeGeweke, describeLoneMoves } from '../support/samplers/geweke-checks.ts';
import { describePlantedErrors } from '../support/samplers/planted-errors.ts';
import { effortByK } from '../support/samplers/spike-steps.ts';

describeGeweke(effortByK(4000, 400));
describeLoneMoves(4000);
describePlantedErrors(4000);
