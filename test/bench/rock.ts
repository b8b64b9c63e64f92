/** Accuracy and coverage on lines made from public well logs, beside the input and a Wiener filter. */
import { Random } from '../../src-core/numerics/random.ts';
import { mean } from '../../src-core/numerics/summary.ts';
import { fieldPath } from '../support/field-data.ts';
import { withCommandLine } from './timing.ts';

const LOGS = ['penobscot/L-30.las', 'f3/F03-4_logs.las'];
const CASES = {
  'Clean: 25 dB, multiples at 16': '--snr 25 --multiples 16',
  'Usual: 12 dB, multiples at 12': '--snr 12',
  'Noisy: 4 dB': '--snr 4',
  'Migrated: 8 dB, smeared': '--snr 8 --multiples 10 --smear 1',
  'Attenuated: Q = 60': '--snr 12 --q 60 --frequency 40',
};
/** That of processed data about zero phase, in degrees. */
const PHASE_SD = 20;

function rowOf(name, scores) {
  const average = (digits, of) => mean(scores.map(of)).toFixed(digits);
  const figures = ['free', 'held'].flatMap((how) => [
    average(3, (score) => score[how].correlation.wiener),
    average(3, (score) => score[how].correlation.result),
    average(2, (score) => score[how].coverage),
  ]);
  return `| ${name} | ${average(3, ({ free }) => free.correlation.input)} | ${figures.join(' | ')} |`;
}

export const run = () =>
  withCommandLine((cli) => {
    const random = Random.stream(1);
    let seed = 0;
    const scored = (flags) =>
      cli.json(`score ${cli.json(`run line/data.sgy --band 5,10,60,70 ${flags}`).run}`);
    const cases = Object.entries(CASES).map(([name, conditions]) => [
      name,
      LOGS.map((log) => {
        const phase = (PHASE_SD * random.normal()).toFixed(1);
        cli.succeed(
          `simulate --out line --force --traces 40 --seed ${++seed} --phase=${phase} ${conditions} --log`,
          fieldPath(log),
        );
        return { free: scored('--seed 1'), held: scored(`--seed 1 --phase=${phase}`) };
      }),
    ]);
    const all = cases.flatMap(([, scores]) => scores);
    return [
      '| Line | Input | Wiener | Spikelet | Coverage | Wiener, phase known | Spikelet, phase held | Coverage |',
      ...[...cases, ['All', all]].map(([name, scores]) => rowOf(name, scores)),
      `The phase lay inside its interval on ${all.filter(({ free }) => free.phase.inside).length} of ${all.length} lines.`,
    ].join('\n');
  });
