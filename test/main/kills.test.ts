import { describeKills } from '../support/kills.ts';

describeKills('a sparse trace', 3);
describeKills('a dense line', 7);
