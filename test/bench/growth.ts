/** How the built command's memory grows with its iterations, and how soon it refuses too much. */
import { PAST_LIMITS, writeLongTraces } from '../support/limits.ts';
import { best, figure, row, withCommandLine } from './timing.ts';

export const run = () =>
  withCommandLine(async (cli) => {
    cli.succeed('simulate --out sim --sites 300 --seed 1');
    const [short, long] = [4000, 40_000].map(
      (iterations) =>
        cli.measure(`run sim/data.sgy --seed 1 --workers 2 --iterations ${iterations}`).memory,
    );
    writeLongTraces(cli);
    let most = 0;
    const refusal = (line) => () => {
      const { seconds, memory } = cli.measure(line, {
        status: 2,
        flags: ['--max-old-space-size=512'],
      });
      most = Math.max(most, memory);
      return seconds;
    };
    const [start, ...refusals] = await best(
      () => cli.measure('--version').seconds,
      ...PAST_LIMITS.map(([line]) => refusal(line)),
    );
    const slowest = Math.max(...refusals);
    return [
      row(
        "The main process's peak memory at 40,000 iterations over 4,000",
        (long / short).toFixed(2),
      ),
      row(
        `The slowest refusal of input past a limit (${figure(slowest)} s; at most ${Math.round(most / 1024)} MB), over \`--version\``,
        figure(slowest / start),
      ),
    ].join('\n');
  });
