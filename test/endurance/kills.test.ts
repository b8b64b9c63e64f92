import { describeKills } from '../support/kills.ts';

describeKills('a sparse trace', '--sites 600', '--iterations 12000 --burn-in 4000', 50);
describeKills('a dense trace', '--sites 500 --lambda 0.8', '--iterations 5000 --burn-in 1500', 50);
describeKills('a sparse line', '--sites 200 --traces 150', '--wavelet-iterations 2000', 50);
describeKills(
  'a dense line',
  '--sites 300 --lambda 0.8 --traces 400',
  '--wavelet-iterations 800',
  25,
);
describeKills('a compact line', '--sites 500 --lambda 0.8 --traces 800', '--storage compact', 25);
