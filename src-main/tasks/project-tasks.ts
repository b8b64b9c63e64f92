/**
 * The heavy work that reads a project or its sources. A worker does it on a connection of its own, which
 * cannot write, and gives back what the main process is to save or show.
 */
import type { Sampled } from '../../src-core/chains/checkpoint.ts';
import type { Comparison } from '../../src-core/comparison/comparison.ts';
import { Findings } from '../../src-core/formats/findings.ts';
import { prepareStoredJob } from '../../src-core/planning/job.ts';
import type { SeededSettings } from '../../src-core/planning/plan.ts';
import type { RunSettings } from '../../src-core/settings/schema.ts';
import { executeHere } from '../../src-core/tasks.ts';
import type { Tie } from '../../src-core/tie/tie.ts';
import { comparedTraceFiles, comparisonFiles } from '../export/comparison-files.ts';
import { bytesOf, headsOf, partOf } from '../export/growing-file.ts';
import { outlineRun, type RunShape } from '../export/outline.ts';
import { reportHtml } from '../export/report/report.ts';
import { runFiles, type ExportFormat } from '../export/run-files.ts';
import { drawFiles } from '../export/stan-csv.ts';
import { tieFiles } from '../export/tie-files.ts';
import { withBackground } from '../files/background-file.ts';
import { Project } from '../store/project.ts';
import { explainStoreError } from '../store/troubles.ts';
import { BED_TASKS } from './bed-tasks.ts';
import { readTraces, type Block } from './blocks.ts';
import {
  alignSavedRuns,
  compareOneTrace,
  compareTraces,
  diagnoseSeeds,
  tallyTraces,
  type Pairing,
} from './compare.ts';
import { copyInputs } from './copy-inputs.ts';
import { IMPEDANCE_TASKS } from './impedance-tasks.ts';
import { workersSource } from './open-source.ts';
import { viewQuality } from './quality.ts';
import { scoreSavedRun } from './score.ts';
import { scoreComparison } from './scorecard.ts';
import { viewSelection } from './selection-view.ts';
import { tieRun, tieTraces } from './tie.ts';
import { WELL_TASKS } from './well-tasks.ts';

type Selection<Settings> = { source: number; settings: Settings };
type RunExport = { shape: RunShape; formats: ExportFormat[] };

function finishedChains(project: Project, run: number): Sampled {
  return project.reading(() => {
    project.runs.result(run);
    return project.chains.load(run);
  });
}

const TASKS = {
  prepareJob: ({ sources }: Project, { source, settings }: Selection<SeededSettings>) =>
    withBackground(workersSource.of(sources.get(source)), settings, (file) =>
      prepareStoredJob(file, settings),
    ),
  copyInputs,
  viewSelection: ({ sources }: Project, { source, settings }: Selection<RunSettings>) =>
    viewSelection(workersSource.of(sources.get(source)), settings),

  viewChains: (project: Project, run: number) =>
    executeHere('viewChains', finishedChains(project, run)),
  viewSpikes: (project: Project, run: number) =>
    executeHere('viewSpikes', finishedChains(project, run)),

  viewQuality,
  scoreSavedRun,

  ...WELL_TASKS,
  ...BED_TASKS,
  ...IMPEDANCE_TASKS,

  tieRun,
  tieTraces,
  formatTie: (_: Project, tie: Tie) => tieFiles(tie),

  alignSavedRuns,
  compareOneTrace,
  tallyTraces,
  diagnoseSeeds,
  scoreComparison,
  formatComparisonHeads: (_: Project, comparison: Comparison) =>
    headsOf(comparisonFiles(comparison)),
  formatComparedTraces(project: Project, input: Pairing & { traces: number[] }): Uint8Array[] {
    const compared = compareTraces(project, input);
    const ids = input.alignments.map(({ run }) => run);
    return partOf(comparedTraceFiles(ids, compared[0]), compared);
  },

  outlineRun,
  formatRunHeads: (project: Project, { shape, formats }: RunExport) =>
    headsOf(runFiles(project, shape, formats)),
  formatRunTraces(project: Project, { shape, formats, offset, traces }: RunExport & Block) {
    const findings = new Findings();
    const files = runFiles(project, shape, formats, (message) => findings.warn(message));
    const part = partOf(files, {
      offset,
      traces: readTraces(project, shape.run, traces, shape.layers),
    });
    return { part, warnings: findings.warnings };
  },
  formatReport: (project: Project, run: number) => bytesOf([reportHtml(project, run)]),
  formatDraws: async (project: Project, run: number) =>
    drawFiles(
      await executeHere('tabulateDraws', finishedChains(project, run)),
      project.runs.get(run).settings.seed,
    ),
};

type Tasks = typeof TASKS;
export type ProjectTaskName = keyof Tasks;

/** Has a task done somewhere. */
export type Perform = <Name extends ProjectTaskName>(
  name: Name,
  input: Parameters<Tasks[Name]>[1],
) => Promise<Awaited<ReturnType<Tasks[Name]>>>;

/** The project is open only meanwhile, so an idle worker holds no file that the user may want to move. */
export async function performOnFile(
  path: string,
  name: ProjectTaskName,
  input: unknown,
): Promise<unknown> {
  const project = new Project(path, { toRead: true });
  try {
    return await TASKS[name](project, input as never);
  } catch (error) {
    throw explainStoreError(error, path);
  } finally {
    project.close();
  }
}
