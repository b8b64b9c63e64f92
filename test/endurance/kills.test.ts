import { CASES, describeKills } from '../support/kills.ts';

for (const name of Object.keys(CASES)) describeKills(name, 50);
