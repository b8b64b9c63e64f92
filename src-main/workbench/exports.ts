/** Exports: the workers format the files, and this process writes them, all or none. Each gives its paths. */
import { join } from 'node:path';
import type { Comparison } from '../../src-core/comparison/comparison.ts';
import { Findings } from '../../src-core/formats/findings.ts';
import type { Tie } from '../../src-core/tie/tie.ts';
import type { NamedBytes } from '../export/growing-file.ts';
import type { AtWells } from '../export/impedance-files.ts';
import { chosenLayers, type ExportTarget, type FolderTarget } from '../export/run-files.ts';
import { hasFingerprint } from '../files/file-source.ts';
import { noteInput } from '../files/inputs.ts';
import { writeFilesInParts } from '../files/write-files.ts';
import { inOrder, type Activity } from '../jobs/activities.ts';
import type { Project } from '../store/project.ts';
import { blocksOf } from '../tasks/blocks.ts';

/** Keeps every later output off the files that some runs were made from, where those still lie. */
export function spareInputs({ runs }: Project, ids: number[]): void {
  const inputs = ids.flatMap((run) => runs.inputs(run));
  for (const { path } of inputs.filter(hasFingerprint)) noteInput(path);
}

/** An export's rows, which are refused at their end if a run's result was replaced among them. */
async function* checked<T>(rows: AsyncIterable<T>, checkUnchanged: () => void): AsyncIterable<T> {
  yield* rows;
  checkUnchanged();
}

/** Each of the `rest` has the next bytes of the first so many files. */
async function write(
  heads: NamedBytes,
  { folder, overwrite }: FolderTarget,
  rest: AsyncIterable<Uint8Array[]> | [] = [],
): Promise<string[]> {
  const paths = Object.keys(heads).map((name) => join(folder, name));
  async function* parts(): AsyncIterable<Uint8Array[]> {
    yield Object.values(heads);
    yield* rest;
  }
  await writeFilesInParts(paths, parts(), overwrite);
  return paths;
}

/** `warn` hears, once each, of what other programs will misread. */
export async function exportRun(
  activity: Activity,
  run: number,
  { formats, layers, ...target }: ExportTarget,
  warn: (message: string) => void = () => {},
): Promise<string[]> {
  const { project, perform } = activity;
  const checkUnchanged = project.runs.watchResults([run]);
  spareInputs(project, [run]);
  const { shape: whole, traces } = await perform('outlineRun', run);
  const shape = { ...whole, layers: chosenLayers(whole.layers, layers) };
  const blocks = blocksOf(traces, shape.longest, project.runs.get(run).settings);
  const findings = new Findings();
  const rows = inOrder(activity, blocks, async (block) => {
    const { part, warnings } = await perform('formatRunTraces', { shape, formats, ...block });
    for (const warning of warnings) findings.warn(warning);
    return part;
  });
  const paths = await write(
    await perform('formatRunHeads', { shape, formats }),
    target,
    checked(rows, checkUnchanged),
  );
  for (const warning of findings.warnings) warn(warning);
  return paths;
}

export async function exportComparison(
  activity: Activity,
  comparison: Comparison,
  target: FolderTarget,
): Promise<string[]> {
  const { project, perform } = activity;
  const alignments = comparison.runs.map(({ run, sign, shift, scale }) => ({
    run,
    sign,
    shift,
    scale,
  }));
  const ids = alignments.map(({ run }) => run);
  const checkUnchanged = project.runs.watchResults(ids);
  spareInputs(project, ids);
  const seedGroups = comparison.seedGroups.map((group) => group.runs);
  const { samples } = project.traces.firstWindow(alignments[0].run);
  const rows = inOrder(activity, blocksOf(comparison.traces, samples.length), ({ traces }) =>
    perform('formatComparedTraces', { alignments, seedGroups, traces }),
  );
  return write(
    await perform('formatComparisonHeads', comparison),
    target,
    checked(rows, checkUnchanged),
  );
}

export async function exportDraws(
  { project, perform }: Activity,
  run: number,
  target: FolderTarget,
): Promise<string[]> {
  spareInputs(project, [run]);
  return write(await perform('formatDraws', run), target);
}

export async function exportTie(
  { perform }: Activity,
  tie: Tie,
  target: FolderTarget,
): Promise<string[]> {
  return write(await perform('formatTie', tie), target);
}

export async function exportAtWells(
  { project, perform }: Activity,
  found: AtWells,
  target: FolderTarget,
): Promise<string[]> {
  spareInputs(project, [found.run]);
  return write(await perform('formatAtWells', found), target);
}

export async function formatReport(
  { project, perform }: Activity,
  run: number,
): Promise<Uint8Array> {
  const checkUnchanged = project.runs.watchResults([run]);
  spareInputs(project, [run]);
  const page = await perform('formatReport', run);
  checkUnchanged();
  return page;
}

export async function exportReport(
  activity: Activity,
  run: number,
  { path, overwrite }: { path: string; overwrite: boolean },
): Promise<string[]> {
  await writeFilesInParts([path], [[await formatReport(activity, run)]], overwrite);
  return [path];
}
