/** Measuring a bed on a saved run, and writing it out, the same for every host. */
import { join } from 'node:path';
import { picksAt } from '../../src-core/beds/picks.ts';
import type { Bed } from '../../src-core/beds/summary.ts';
import { bedColumns, BedTableBuilder } from '../../src-core/beds/table.ts';
import { InputError } from '../../src-core/errors.ts';
import type { AppliedTie } from '../../src-core/tie/correction.ts';
import { duration, timeSpan } from '../../src-core/units/figures.ts';
import { bytesOf } from '../export/growing-file.ts';
import type { FolderTarget } from '../export/run-files.ts';
import { snakeCasedDeep } from '../export/snake-case.ts';
import { writeFilesInParts } from '../files/write-files.ts';
import { inOrder, type Activity } from '../jobs/activities.ts';
import type { Project } from '../store/project.ts';
import { drawnRun, type BedRequest } from '../tasks/bed-tasks.ts';
import { blocksOf } from '../tasks/blocks.ts';
import { spareInputs } from './exports.ts';
import { csvInBlocks } from './horizons.ts';

const FILES = ['bed.csv', 'bed.svg', 'bed.json'];
/** Sampling a trace costs about this many times what exporting it does, so a task has fewer. */
const COST_OF_SAMPLING = 4;

/** Redraws each trace of a line on the workers, so it takes about as long as the run's second stage. */
export async function measureBed(activity: Activity, request: BedRequest): Promise<Bed> {
  const { project, perform } = activity;
  const { run, top, base, shift } = request;
  const { drawn, tie } = drawnRun(project, run);
  const checkUnchanged = project.runs.watchResults([run, drawn]);
  const [{ shape, traces }, { plan, horizons, notes }] = await Promise.all([
    perform('outlineRun', run),
    perform('prepareBed', request),
  ]);
  const builder = new BedTableBuilder(bedColumns(shape.positions, Boolean(base)), traces.length);
  const blocks = blocksOf(traces, COST_OF_SAMPLING * shape.longest);
  for await (const { offset, rows } of inOrder(activity, blocks, async ({ offset, traces }) => {
    const picks = traces.map((_, index) => picksAt(horizons, offset + index, shift));
    return { offset, rows: await perform('measureBedTraces', { drawn, plan, traces, picks }) };
  })) {
    builder.put(offset, rows);
  }
  checkUnchanged();

  const { table } = builder;
  const { t0, dt, samples } = project.traces.firstWindow(run);
  for (const [side, horizon] of Object.entries({ top, base })) {
    if (!horizon || !table[`${side}_pick_s`].every(Number.isNaN)) continue;
    const window = timeSpan({ start: t0, end: t0 + (samples.length - 1) * dt }, { dt });
    throw new InputError(
      `Run ${run} has no data at any pick of ${horizon.name}: its first trace covers ${window}. ` +
        "Check the horizon's times and their unit, or run a window around it.",
    );
  }
  const { search, period } = plan;
  const summary = await perform('summariseBed', { table, search, period, dt });
  summary.notes.unshift(...runNotes(project, run, dt, tie), ...notes);
  return { run, top: top.name, base: base?.name, dt, table, summary };
}

function runNotes({ runs }: Project, run: number, dt: number, tie?: AppliedTie): string[] {
  const { summary } = runs.result(run);
  const notes: string[] = [];
  if (!(summary.usable ?? summary.verdict.converged)) {
    notes.push(
      `Run ${run} has not converged, or has failed a check, and the bed is no surer than it.`,
    );
  }
  if (tie && tie.shift !== 0) {
    const shift = duration(tie.shift, { dt });
    notes.push(
      `The tie has shifted run ${run} by ${shift}, and its picks are taken on the shifted times. ` +
        `If they were made on the input, shift them by ${shift} too.`,
    );
  }
  if (tie && runs.result(tie.run).summary.iterations !== summary.iterations) {
    notes.push(`The draws are those of run ${tie.run}, which has been lengthened since the tie.`);
  }
  return notes;
}

export function bedPaths(folder: string): string[] {
  return FILES.map((name) => join(folder, name));
}

export function bedJson({ run, top, base, summary }: Bed): unknown {
  return snakeCasedDeep({ run, top, base, ...summary });
}

/** Writes the table, its plot and its summary, all or none, and gives their paths. */
export async function exportBed(
  activity: Activity,
  bed: Bed,
  { folder, overwrite }: FolderTarget,
): Promise<string[]> {
  const { run, top, base, table, dt, summary } = bed;
  spareInputs(activity.project, [run]);
  const title = `Run ${run}: ${base === undefined ? top : `${top} to ${base}`}`;
  const plot = await activity.perform('drawBed', { title, table, dt, tuning: summary.tuningS });
  async function* parts(): AsyncIterable<Uint8Array[]> {
    yield ['', plot, `${JSON.stringify(bedJson(bed), null, 2)}\n`].map((text) => bytesOf([text]));
    yield* csvInBlocks(activity, table);
  }
  const paths = bedPaths(folder);
  await writeFilesInParts(paths, parts(), overwrite);
  return paths;
}
