/** How the built command's memory grows with its iterations, and how soon it refuses too much. */
import { PAST_LIMITS, writeLongTraces } from '../support/limits.ts';
import { best, figure, row, wallSeconds, withCommandLine } from './timing.ts';

export const run = () =>
  withCommandLine(async (cli) => {
    cli.succeed('simulate --out sim --sites 300 --seed 1');
    const [short, long] = [4000, 40_000].map(
      (iterations) =>
        cli.measure(`run sim/data.sgy --seed 1 --workers 2 --iterations ${iterations}`).memory,
    );
    writeLongTraces(cli);
    const capped = (line) => () => wallSeconds(() => cli.after('ulimit -d 524288', line));
    const [start, ...refusals] = await best(
      capped('--version'),
      ...PAST_LIMITS.map(([line]) => capped(line)),
    );
    const slowest = Math.max(...refusals);
    return [
      row(
        "The main process's peak memory at 40,000 iterations over 4,000",
        (long / short).toFixed(2),
      ),
      row(
        `The slowest refusal of input past a limit, in 512 MB (${figure(slowest)} s), over \`--version\``,
        figure(slowest / start),
      ),
    ].join('\n');
  });
