import { join } from 'node:path';
import type { Command } from 'commander';
import { parseSettings } from '../../../src-core/settings/schema.ts';
import { parseNumber } from '../../../src-core/settings/text.ts';
import { findStudy, STUDIES } from '../../../src-core/studies/catalogue.ts';
import type { StudyResult } from '../../../src-core/studies/study.ts';
import { studyCsv } from '../../export/study-table.ts';
import { checkWritable, writeFiles } from '../../files/write-files.ts';
import { cpuSeconds } from '../../jobs/cpu-clock.ts';
import { printJson, textTable } from '../text-table.ts';

/** The manual's figures are for this seed, so the bare command repeats them. */
const DEFAULT_SEED = 1;
const LOG_INTERVAL_MS = 2000;

interface StudyFlags {
  quick?: boolean;
  seed?: string;
  out: string;
  force?: boolean;
  json?: boolean;
}

export function addStudyCommand(program: Command): void {
  program
    .command('study')
    .description("repeat one of the paper's experiments; with no name, list them")
    .argument('[name]', STUDIES.map(({ name }) => name).join(', '))
    .option('--quick', 'run a smaller version, which takes seconds')
    .option('--seed <n>', `fix the data and the chains (default: ${DEFAULT_SEED})`)
    .option('--out <dir>', 'where to write NAME.csv and NAME.svg', 'spikelet-studies')
    .option('--force', 'replace those files if they exist')
    .option('--json', 'print the result as JSON')
    .action((name: string | undefined, flags: StudyFlags) =>
      name === undefined ? listStudies(flags) : runStudy(name, flags),
    );
}

function listStudies({ json }: StudyFlags): void {
  if (json) printJson(STUDIES.map(({ name, question }) => ({ name, question })));
  else process.stdout.write(textTable(STUDIES.map(({ name, question }) => [name, question])));
}

function runStudy(name: string, flags: StudyFlags): void {
  const { run } = findStudy(name);
  const { quick = false, force = false } = flags;
  const { seed = DEFAULT_SEED } = parseSettings({
    seed: flags.seed === undefined ? undefined : parseNumber(flags.seed, '--seed'),
  });
  const files = { csv: join(flags.out, `${name}.csv`), svg: join(flags.out, `${name}.svg`) };
  checkWritable(Object.values(files), force);

  const result = run({ seed, quick, clock: cpuSeconds, progress: progressLog() });
  // Printed first, so that minutes of work outlive a disk that has filled meanwhile.
  const { title, table, notes, svg } = result;
  if (flags.json) printJson({ study: name, seed, quick, title, table, notes, files });
  else process.stdout.write(asText(result));
  writeFiles(
    [
      { path: files.csv, content: studyCsv(table) },
      { path: files.svg, content: [svg] },
    ],
    force,
  );
  process.stderr.write(`Wrote ${files.csv} and ${files.svg}.\n`);
}

function progressLog(): (fraction: number, detail: string) => void {
  let lastLog = performance.now();
  return (fraction, detail) => {
    if (performance.now() - lastLog < LOG_INTERVAL_MS) return;
    lastLog = performance.now();
    process.stderr.write(`${Math.round(100 * fraction)}%  ${detail}\n`);
  };
}

function asText({ title, table, notes }: StudyResult): string {
  const rows = table.map((row) => Object.values(row).map((cell) => String(cell ?? '-')));
  return `${title}\n\n${textTable([Object.keys(table[0]), ...rows])}\n${notes.join('\n')}\n`;
}
