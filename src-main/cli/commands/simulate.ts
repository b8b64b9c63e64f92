import { randomInt } from 'node:crypto';
import type { Command } from 'commander';
import { parseNumber } from '../../../src-core/settings/text.ts';
import { simulateLine } from '../../../src-core/simulation/line.ts';
import { parseTime } from '../../../src-core/units/time.ts';
import { exportSimulation } from '../../export/simulation-files.ts';
import { warn } from '../deliver-run.ts';
import { printJson } from '../text-table.ts';

type Flags = Record<string, string | undefined> & { out: string; force?: boolean; json?: boolean };

export function addSimulateCommand(program: Command): void {
  program
    .command('simulate')
    .description('write synthetic traces, with their true reflectivity and wavelet')
    .option('--out <folder>', 'where to write', 'simulated')
    .option('--wavelet <name>', 'ricker (default), or paper for that of the paper')
    .option('--frequency <Hz>', "the Ricker wavelet's peak frequency (default: 28)")
    .option('--phase <degrees>', 'its phase (default: 0)')
    .option('--wavelet-length <samples>', 'its length (default: 25)')
    .option('--dt <time>', 'the sample interval (default: 4ms)')
    .option('--traces <n>', 'how many traces (default: 1)')
    .option('--inlines <n>', 'how many inlines, for a volume of layers (default: 1)')
    .option('--crosslines <n>', 'and how many crosslines (default: 1)')
    .option('--sites <n>', 'M, the places where a spike may stand (default: 500)')
    .option('--lambda <number>', 'the probability of a spike at each (default: 0.08)')
    .option('--snr <dB>', 'signal power over noise power (default: 15)')
    .option('--seed <n>', 'fixes the result (default: drawn, and recorded)')
    .option('--force', 'replace files that are already there')
    .option('--json', 'print the paths written as JSON')
    .action((flags: Flags) => {
      const number = (text: string | undefined, flag: string): number | undefined =>
        text === undefined ? undefined : parseNumber(text, flag);
      const line = simulateLine({
        wavelet: flags.wavelet,
        frequency: number(flags.frequency, '--frequency'),
        phase: number(flags.phase, '--phase'),
        waveletSamples: number(flags.waveletLength, '--wavelet-length'),
        dt: flags.dt === undefined ? undefined : parseTime(flags.dt, '--dt'),
        traces: number(flags.traces, '--traces'),
        inlines: number(flags.inlines, '--inlines'),
        crosslines: number(flags.crosslines, '--crosslines'),
        sites: number(flags.sites, '--sites'),
        lambda: number(flags.lambda, '--lambda'),
        snrDb: number(flags.snr, '--snr'),
        seed: number(flags.seed, '--seed') ?? randomInt(1, 2 ** 31),
      });
      const paths = exportSimulation(line, flags.out, flags.force ?? false, warn);
      if (flags.json) printJson(paths);
      else process.stdout.write(`${paths.join('\n')}\n`);
    });
}
