import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandLine } from './command-line.ts';
import { scratchFolder } from './formats/scratch.ts';

/** Stand-ins for Slurm's commands: each logs its arguments, and prints what the test has set. */
function fakeSlurm(context) {
  const folder = scratchFolder(context);
  const answer = (command, text, status = 0) => {
    writeFileSync(join(folder, `${command}.out`), text);
    const script = `#!/bin/sh
printf '%s\\0' "$@" >> "$0.log"; printf '\\1' >> "$0.log"
env | grep -e ^SBATCH_ -e ^SLURM_CLUSTERS | sort > "$0.env"
cat "$0.out" >&${status ? 2 : 1}; exit ${status}\n`;
    writeFileSync(join(folder, command), script, { mode: 0o755 });
    writeFileSync(join(folder, `${command}.log`), '');
  };
  answer('sbatch', '41;cluster\n');
  answer('squeue', '');
  answer('scontrol', 'MaxArraySize            = 1001\n');
  const calls = (command) =>
    readFileSync(join(folder, `${command}.log`), 'utf8')
      .split('\x01')
      .slice(0, -1)
      .map((call) => call.split('\0').slice(0, -1));
  return { folder, answer, calls };
}

/** A small volume, and a command line on which Slurm is a stand-in. */
export function withVolume(context, options = '--inlines 2 --crosslines 3 --sites 100') {
  const slurm = fakeSlurm(context);
  const cli = commandLine(context, { PATH: `${slurm.folder}:${process.env.PATH}` });
  cli.succeed(`simulate --out sim --seed 1 ${options}`);
  const states = (more = '') =>
    cli.json(`cluster status job${more}`).shards.map(({ state }) => state);
  return { ...cli, slurm, states };
}
