import { Option, type Command } from 'commander';
import { hasBackground } from '../../../src-core/settings/schema.ts';
import { parseNumber } from '../../../src-core/settings/text.ts';
import { spareInputs } from '../../workbench/exports.ts';
import type { Workbench } from '../../workbench/workbench.ts';
import { deliverRun } from '../deliver-run.ts';
import { addExportFlags, exportTargetFrom, type ExportFlags } from '../export-flags.ts';
import {
  parseRunId,
  projectOption,
  withWorkbench,
  workersOption,
  type Installation,
  type ProjectFlags,
} from '../project-flags.ts';

type Flags = ProjectFlags &
  ExportFlags & { iterations?: string; abandon?: boolean; json?: boolean };

export function addResumeCommand(program: Command, installation: Installation): void {
  const command = program
    .command('resume')
    .description('go on with a run that was stopped, or lengthen a finished one')
    .argument('<run>', "the run's number")
    .addOption(projectOption())
    .addOption(workersOption())
    .option('--iterations <n>', 'the new total for a finished run, burn-in included')
    .addOption(
      new Option('--abandon', 'give up a lengthening, and keep the earlier result').conflicts(
        'iterations',
      ),
    )
    .option('--json', 'print the summary as JSON');
  addExportFlags(command).action((id: string, flags: Flags) => {
    const run = parseRunId(id);
    const quietly = { ...flags, offer: false };
    return withWorkbench(installation, quietly, (bench) => resume(bench, run, flags));
  });
}

async function resume(workbench: Workbench, run: number, flags: Flags): Promise<void> {
  spareInputs(workbench.project, [run]);
  const target = exportTargetFrom(flags, hasBackground(workbench.project.runs.get(run).settings));
  const { iterations: total, json } = flags;
  const iterations = total === undefined ? undefined : parseNumber(total, '--iterations');
  if (flags.abandon) await workbench.abandonLengthening(run);
  else await workbench.resumeRun(run, iterations).ended;
  await deliverRun(workbench, run, { json, target });
}
