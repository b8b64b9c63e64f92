import { join } from 'node:path';
import { csvHeader } from '../../src-core/formats/csv-writer.ts';
import type { DrawTable } from '../../src-core/results/chain-views.ts';
import type { Execute } from '../../src-core/tasks.ts';
import { writeFiles } from '../files/write-files.ts';
import type { Project } from '../store/project.ts';

/** Writes a finished run's kept draws as one Stan CSV a chain, and returns their paths. */
export async function exportDraws(
  { project, execute }: { project: Project; execute: Execute },
  run: number,
  { folder, overwrite }: { folder: string; overwrite: boolean },
): Promise<string[]> {
  const { settings } = project.runs.result(run);
  const table = await execute('tabulateDraws', project.chains.load(run));
  const files = table.chains.map((_, chain) => ({
    path: join(folder, `chain-${chain + 1}.csv`),
    content: stanCsv(table, chain, settings.seed),
  }));
  writeFiles(files, overwrite);
  return files.map((file) => file.path);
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
