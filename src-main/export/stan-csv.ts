import { csvHeader } from '../../src-core/formats/csv-writer.ts';
import type { DrawTable } from '../../src-core/results/chain-views.ts';
import { wholeFiles, type NamedBytes } from './growing-file.ts';

/** A run's kept draws, as one Stan CSV a chain. */
export function drawFiles(table: DrawTable, seed?: number): NamedBytes {
  const files = table.chains.map((_, chain) => [
    `chain-${chain + 1}.csv`,
    stanCsv(table, chain, seed),
  ]);
  return wholeFiles(Object.fromEntries(files));
}

/** CmdStan's readers find the header by these. Its own fixed_param sampler leaves them 0 too. */
const SAMPLER_COLUMNS = ['lp__', 'accept_stat__'];

/** They find the end of the draws by this block. The run's time is in summary.json. */
const TIMING = [
  '',
  ' Elapsed Time: 0 seconds (Warm-up)',
  '               0 seconds (Sampling)',
  '               0 seconds (Total)',
  '',
];

function comments(lines: string[]): string {
  return lines.map((line) => `# ${line}\n`).join('');
}

/** The comments are the part of CmdStan's that its readers look for. */
function* stanCsv(table: DrawTable, chain: number, seed?: number): Iterable<string> {
  const { names, thinning } = table;
  const values = table.chains[chain];
  const draws = values.length / names.length;
  yield comments([
    'model = spikelet',
    'method = sample',
    `num_samples = ${draws * thinning}`,
    // No warm-up is written, but cmdstanpy refuses 0.
    'num_warmup = 1',
    'save_warmup = 0',
    `thin = ${thinning}`,
    'algorithm = fixed_param',
    `id = ${chain + 1}`,
    `seed = ${seed}`,
  ]);
  yield csvHeader([...SAMPLER_COLUMNS, ...names]);
  for (let start = 0; start < values.length; start += names.length) {
    yield `0,0,${values.subarray(start, start + names.length).join(',')}\n`;
  }
  yield comments(TIMING);
}
