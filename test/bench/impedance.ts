/** Absolute impedance on lines made from public logs, blind, 30 traces or more from the one well. */
import { Random } from '../../src-core/numerics/random.ts';
import { mean } from '../../src-core/numerics/summary.ts';
import { readImpedanceLog } from '../../src-core/simulation/read-log.ts';
import { withFileSource } from '../../src-main/files/trace-source.ts';
import { deconvolve, scoreImpedance } from '../../src-main/library/index.ts';
import { DT, range } from '../support/deconvolve.ts';
import { fieldPath } from '../support/field-data.ts';
import { trueLogImpedance, wellAt } from '../support/impedance.ts';
import { rockLine } from '../support/rock.ts';

const LOGS = ['penobscot/L-30.las', 'f3/F03-4_logs.las'];
const CASES = {
  Clean: { snrDb: 25, multiplesDb: 16 },
  Usual: { snrDb: 12 },
  Noisy: { snrDb: 4 },
  Migrated: { snrDb: 8, multiplesDb: 10, smear: 1 },
  Attenuated: { snrDb: 12, q: 60, frequency: 40 },
};
/** That of processed data about zero phase, in degrees. */
const PHASE_SD = 20;

function rowOf(name, scores) {
  const percent = (digits, of) => `${(100 * mean(scores.map(of))).toFixed(digits)}%`;
  const errors = ['background', 'runningSum', 'result'].map((one) =>
    percent(1, (score) => score[one].error),
  );
  return `| ${name} | ${errors.join(' | ')} | ${percent(0, ({ coverage }) => coverage)} |`;
}

export async function run() {
  const random = Random.stream(1);
  const logs = LOGS.map((path) =>
    withFileSource(fieldPath(path), (source) => readImpedanceLog(source, {}, {})),
  );
  const cases = [];
  for (const [name, conditions] of Object.entries(CASES)) {
    const scores = [];
    for (const log of logs) {
      const line = rockLine({
        ...conditions,
        log,
        traces: 60,
        seed: random.below(1e6),
        phase: PHASE_SD * random.normal(),
      });
      const truth = trueLogImpedance(line);
      const settings = { traces: range(35, 60, 5), wells: [wellAt(truth, 5)], seed: 1 };
      const result = await deconvolve({ traces: line.data, dt: DT }, settings);
      scores.push(
        ...result.traces.map(({ trace }) => scoreImpedance(result, wellAt(truth, trace))),
      );
    }
    cases.push([name, scores]);
  }
  return [
    '| Line | Background alone | Background and running sum | Spikelet | Coverage |',
    ...[...cases, ['All', cases.flatMap(([, scores]) => scores)]].map(([name, scores]) =>
      rowOf(name, scores),
    ),
  ].join('\n');
}
