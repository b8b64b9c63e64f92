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

/** The comments are the part of CmdStan's preamble that its readers look for. */
function* stanCsv(table: DrawTable, chain: number, seed?: number): Iterable<string> {
  const { names, thinning } = table;
  const values = table.chains[chain];
  const draws = values.length / names.length;
  yield [
    'model = spikelet',
    'method = sample',
    `num_samples = ${draws * thinning}`,
    'num_warmup = 0',
    'save_warmup = 0',
    `thin = ${thinning}`,
    'algorithm = fixed_param',
    `id = ${chain + 1}`,
    `seed = ${seed}`,
  ]
    .map((line) => `# ${line}\n`)
    .join('');
  yield csvHeader(names);
  for (let start = 0; start < values.length; start += names.length) {
    yield `${values.subarray(start, start + names.length).join(',')}\n`;
  }
}
