/** The cluster commands on simulated volumes. */
import { statSync } from 'node:fs';
import { figure, row, withCommandLine } from './timing.ts';

/** With the simulated wavelet's 25 samples, a trace has 1000. */
const FULL_SIZE = '--inlines 40 --crosslines 50 --sites 976';
const TRACES = 2000;

/** One shard, so that a shard too grows with the volume. */
function planWorkMerge(cli, name, volume, workers, ...settings) {
  cli.succeed(`simulate --out ${name} --seed 1 ${volume}`);
  const plan = `cluster plan ${name}/data.sgy --seed 1 --shards 1 --dir ${name}/job`;
  return [
    [plan, ...settings].join(' '),
    `cluster work ${name}/job 1 --workers ${workers}`,
    `cluster merge ${name}/job --project ${name}/p --out ${name}/out --format sgy`,
  ].map((line) => cli.measure(line));
}

/** Seconds for each step. */
function costs(cli, name, lambda) {
  const [plan, work, withSegy] = planWorkMerge(cli, name, `${FULL_SIZE} --lambda ${lambda}`, 1);
  const merge = cli.measure(`cluster merge ${name}/job --project ${name}/alone`);
  return {
    plan: plan.seconds,
    work: work.seconds,
    merge: merge.seconds,
    withSegy: withSegy.seconds,
  };
}

export const run = () =>
  withCommandLine((cli) => {
    const [few, many] = [20, 200].map((inlines) =>
      planWorkMerge(
        cli,
        `v${inlines}`,
        `--inlines ${inlines} --crosslines 100 --sites 276 --lambda 0.5`,
        2,
        '--chains 1 --iterations 4',
      ),
    );
    const [dense, sparse] = [costs(cli, 'dense', 0.5), costs(cli, 'sparse', 0.1)];
    const perTrace = (step) => `${figure((1000 * dense[step]) / TRACES)} ms`;
    const overWork = (step) => [dense, sparse].map((cost) => figure(cost[step] / cost.work));
    const bytes = (name) => figure(statSync(cli.path(`dense/${name}`)).size / TRACES / 1000);
    return [
      row(
        `\`plan\`, \`work\`, \`merge\`: peak memory for 20,000 traces (${many.map(({ memory }) => Math.round(memory / 1024)).join(', ')} MB) over 2,000`,
        ...many.map(({ memory }, i) => (memory / few[i].memory).toFixed(2)),
      ),
      row(
        `\`merge\` (${perTrace('merge')} a dense trace of 1000 samples) over \`work\` on one core (${perTrace('work')}); for sparse traces`,
        ...overWork('merge'),
      ),
      row(
        `The same, writing all twelve SEG-Y files too (${perTrace('withSegy')})`,
        ...overWork('withSegy'),
      ),
      row(
        `\`plan\` of those 2,000 traces (${figure(dense.plan)} s) over that \`work\``,
        ...overWork('plan'),
      ),
      row(
        'Their kB a trace: shard, project, one SEG-Y',
        ...['job/shards/1.shard', 'p', 'out/fit.sgy'].map(bytes),
      ),
    ].join('\n');
  });
