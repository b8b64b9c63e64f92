/** The cluster commands on simulated volumes of dense data. */
import { statSync } from 'node:fs';
import { figure, row, withCommandLine } from './timing.ts';

const SITES = 976;
const SAMPLES = 1000;

/** One shard, so that a shard too grows with the volume. */
function planWorkMerge(cli, name, volume, workers, ...settings) {
  cli.succeed(`simulate --out ${name} --seed 1 --lambda 0.5 ${volume}`);
  return [
    cli.measure(
      [`cluster plan ${name}/data.sgy --seed 1 --shards 1 --dir ${name}/job`, ...settings].join(
        ' ',
      ),
    ),
    cli.measure(`cluster work ${name}/job 1 --workers ${workers}`),
    cli.measure(`cluster merge ${name}/job --project ${name}/p --out ${name}/out --format sgy`),
  ];
}

export const run = () =>
  withCommandLine((cli) => {
    const [few, many] = [20, 200].map((inlines) =>
      planWorkMerge(
        cli,
        `v${inlines}`,
        `--inlines ${inlines} --crosslines 100 --sites 276`,
        2,
        '--chains 1 --iterations 4',
      ),
    );
    const [plan, work, merge] = planWorkMerge(
      cli,
      'full',
      `--inlines 40 --crosslines 50 --sites ${SITES}`,
      1,
    );
    const traces = 2000;
    const bytes = (name) => figure(statSync(cli.path(`full/${name}`)).size / traces / 1000);
    return [
      row(
        `\`plan\`, \`work\`, \`merge\`: peak memory for 20,000 traces (${many.map(({ memory }) => Math.round(memory / 1024)).join(', ')} MB) over 2,000`,
        ...many.map(({ memory }, i) => (memory / few[i].memory).toFixed(2)),
      ),
      row(
        `\`merge\` with SEG-Y (${figure((1000 * merge.seconds) / traces)} ms a trace of ${SAMPLES} samples) over \`work\` on one core (${figure((1000 * work.seconds) / traces)} ms)`,
        figure(merge.seconds / work.seconds),
      ),
      row(
        `\`plan\` of those 2,000 traces (${figure(plan.seconds)} s) over that \`work\``,
        figure(plan.seconds / work.seconds),
      ),
      row(
        'Their kB a trace: shard, project, one SEG-Y',
        ...['job/shards/1.shard', 'p', 'out/fit.sgy'].map(bytes),
      ),
    ].join('\n');
  });
