import { describeKills } from '../support/kills.ts';

describeKills('a sparse trace', '--sites 300', '--iterations 8000 --burn-in 500 --chains 2', 3);
describeKills(
  'a dense line (slow)',
  '--sites 200 --lambda 0.8 --traces 400',
  '--wavelet-iterations 60',
  7,
);
describeKills(
  'a compact line (slow)',
  '--sites 500 --lambda 0.8 --traces 600',
  '--wavelet-iterations 60 --storage compact',
  5,
);
