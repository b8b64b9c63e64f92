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
      const runs = await runsOf(installation, flags);
      if (flags.json) printJson(runs.map(asJson));
      else if (runs.length === 0) process.stderr.write('This project has no runs yet.\n');
      else process.stdout.write(textTable([HEADINGS, ...runs.map(asRow)]));
      for (const record of runs) offerToResume(record, flags);
    });
}

/** A project that is yet to be made has no runs. One in a folder that is not there is a slip. */
async function runsOf(installation: Installation, flags: ProjectFlags): Promise<RunRecord[]> {
  const { project } = flags;
  if (project && !existsSync(project) && existsSync(dirname(project))) return [];
  return withWorkbench(installation, { ...flags, offer: false }, (bench) => bench.listRuns());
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
