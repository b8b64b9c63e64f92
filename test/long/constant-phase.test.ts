import { describeConstantPhase } from '../support/samplers/constant-phase-checks.ts';

describeConstantPhase(3000);
