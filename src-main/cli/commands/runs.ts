import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { summaryJson } from '../../export/summary.ts';
import type { RunRecord } from '../../workbench/api.ts';
import {
  offerToResume,
  projectOption,
  withWorkbench,
  type Installation,
  type ProjectFlags,
} from '../project-flags.ts';
import { selectionText } from '../run-report.ts';
import { printJson, textTable } from '../text-table.ts';

export function addRunsCommand(program: Command, installation: Installation): void {
  program
    .command('runs')
    .description("list the project's runs, oldest first")
    .addOption(projectOption())
    .option('--json', 'print them as JSON')
    .action(async (flags: ProjectFlags & { json?: boolean }) => {
      // This is how a script starts an empty project, but a folder that is not there is a slip.
      const create = existsSync(dirname(flags.project ?? ''));
      const runs = await withWorkbench(installation, { ...flags, offer: false, create }, (bench) =>
        bench.listRuns(),
      );
      if (flags.json) printJson(runs.map(asJson));
      else if (runs.length === 0) process.stderr.write('This project has no runs yet.\n');
      else process.stdout.write(textTable([HEADINGS, ...runs.map(asRow)]));
      for (const record of runs) offerToResume(record, flags);
    });
}

const HEADINGS = ['run', 'status', 'converged', 'source', 'selection', 'sampler', 'seed', 'name'];

function asRow({ run, status, summary, sourceName, settings, name }: RunRecord): string[] {
  const converged = summary ? (summary.verdict.converged ? 'yes' : 'no') : '';
  const { sampler = 'auto', seed } = settings;
  return [run, status, converged, sourceName, selectionText(settings), sampler, seed, name].map(
    String,
  );
}

function asJson(record: RunRecord): object {
  const { run, status, name, created, error } = record;
  return { run, status, name, created, error, ...summaryJson(record) };
}
