/** How the built command's time and memory grow with its iterations and its traces. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { commandLine } from '../support/command-line.ts';

const PEAK_MEMORY = pathToFileURL(join(import.meta.dirname, 'peak-memory.ts'));

export async function run() {
  const cleanUps = [];
  const cli = commandLine(
    { after: (cleanUp) => cleanUps.push(cleanUp) },
    { NODE_OPTIONS: `--import ${PEAK_MEMORY}` },
  );
  function measure(line) {
    const { stdout, stderr } = cli.attempt(`${line} --seed 1 --workers 2 --json`);
    return { seconds: JSON.parse(stdout).seconds, memory: Number(/peak (\d+)/.exec(stderr)[1]) };
  }
  const row = (name, small, large, what) =>
    `| ${name} | ${(large[what] / small[what]).toFixed(2)} |`;
  try {
    cli.succeed('simulate --out sim --traces 2000 --sites 300 --seed 1');
    const [short, long] = [4000, 40_000].map((n) =>
      measure(`run sim/data.sgy --traces 1 --iterations ${n}`),
    );
    const [few, many] = [200, 2000].map((n) => measure(`run sim/data.sgy --traces 1:${n}`));
    return [
      row('Peak memory at 40,000 iterations over 4,000', short, long, 'memory'),
      row('Time for 2,000 traces over 200', few, many, 'seconds'),
      row(
        `Peak memory for 2,000 traces (${Math.round(many.memory / 1024)} MB) over 200`,
        few,
        many,
        'memory',
      ),
    ].join('\n');
  } finally {
    cleanUps.forEach((cleanUp) => cleanUp());
  }
}
