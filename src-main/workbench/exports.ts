/** Exports: the workers format the files, and this process writes them, all or none. Each gives its paths. */
import { join } from 'node:path';
import type { Comparison } from '../../src-core/comparison/comparison.ts';
import { Findings } from '../../src-core/formats/findings.ts';
import type { Tie } from '../../src-core/tie/tie.ts';
import type { NamedBytes } from '../export/growing-file.ts';
import type { ExportTarget, FolderTarget } from '../export/run-files.ts';
import { writeFilesInParts } from '../files/write-files.ts';
import { inOrder, type Activity } from '../jobs/activities.ts';
import { blocksOf } from '../tasks/blocks.ts';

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
  { formats, ...target }: ExportTarget,
  warn: (message: string) => void = () => {},
): Promise<string[]> {
  const { perform } = activity;
  const { shape, traces } = await perform('outlineRun', run);
  const findings = new Findings();
  const rows = inOrder(activity, blocksOf(traces, shape.longest), async (block) => {
    const { part, warnings } = await perform('formatRunTraces', { shape, formats, ...block });
    for (const warning of warnings) findings.warn(warning);
    return part;
  });
  const paths = await write(await perform('formatRunHeads', { shape, formats }), target, rows);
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
  const seedGroups = comparison.seedGroups.map((group) => group.runs);
  const { samples } = project.traces.firstWindow(alignments[0].run);
  const rows = inOrder(activity, blocksOf(comparison.traces, samples.length), ({ traces }) =>
    perform('formatComparedTraces', { alignments, seedGroups, traces }),
  );
  return write(await perform('formatComparisonHeads', comparison), target, rows);
}

export async function exportDraws(
  { perform }: Activity,
  run: number,
  target: FolderTarget,
): Promise<string[]> {
  return write(await perform('formatDraws', run), target);
}

export async function exportTie(
  { perform }: Activity,
  tie: Tie,
  target: FolderTarget,
): Promise<string[]> {
  return write(await perform('formatTie', tie), target);
}

export async function exportReport(
  { perform }: Activity,
  run: number,
  { path, overwrite }: { path: string; overwrite: boolean },
): Promise<string[]> {
  await writeFilesInParts([path], [[await perform('formatReport', run)]], overwrite);
  return [path];
}
