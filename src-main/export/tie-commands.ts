import { runCommand } from '../../src-core/settings/command-line.ts';
import { tieCommand, wellCommand, type Naming } from '../../src-core/tie/commands.ts';
import { appliedTie } from '../../src-core/tie/correction.ts';
import type { Project } from '../store/project.ts';

/**
 * The commands that tie the newest run of any project as this run was tied: one adds the well, which
 * does nothing where it is already, and one ties. None if the run is untied, or has no record of its tie.
 */
export function tyingCommands({ runs, ties }: Project, run: number, naming?: Naming): string[] {
  const { summary } = runs.get(run);
  const [saved] = summary && appliedTie(summary) ? ties.ofRun(run) : [];
  if (!saved) return [];
  const { well, request } = ties.open(saved.id);
  return [
    wellCommand(well.origin, naming),
    tieCommand(request, { run: 'last', ending: '--apply', naming }),
  ];
}

/** All the commands that make a run again, in their order. */
export function repeatCommands(project: Project, run: number): string[] {
  const { source, settings } = project.runs.get(run);
  const { path, readOptions } = project.sources.get(source);
  return [runCommand(path, readOptions, settings), ...tyingCommands(project, run)];
}
