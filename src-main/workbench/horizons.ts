/** Adding, tracking and writing out the project's horizons, the same for every host. */
import { basename, extname } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import { csvHeader } from '../../src-core/formats/csv-writer.ts';
import type { SideReport } from '../../src-core/formats/side-files/findings.ts';
import { PLACES } from '../../src-core/formats/side-files/horizon-columns.ts';
import type { HorizonOptions } from '../../src-core/formats/side-files/options.ts';
import { checkPlaceable } from '../../src-core/horizons/coverage.ts';
import type { NamedHorizon } from '../../src-core/horizons/named-horizon.ts';
import type { Seed, Tracking } from '../../src-core/horizons/tracking.ts';
import { instant } from '../../src-core/units/figures.ts';
import { bytesOf } from '../export/growing-file.ts';
import { readHorizonFile } from '../files/setting-files.ts';
import { namingFile } from '../files/trace-source.ts';
import { inOrder, type Activity } from '../jobs/activities.ts';
import type { HorizonRecord } from '../store/horizons.ts';
import type { TracesOf } from '../tasks/horizon-tasks.ts';

export interface TrackRequest {
  on: TracesOf;
  seed: Seed;
  name: string;
  /** What to do with a saved horizon of that name. `extend` adds to it, as across a fault. */
  existing?: 'replace' | 'extend';
}

export interface TrackedHorizon extends HorizonRecord {
  event: 'peak' | 'trough';
  /** How many traces there were to follow it on, and how many of them now have a pick. */
  traces: number;
  covered: number;
}

/** A few megabytes of text. */
const ROWS_A_BLOCK = 10_000;

/** A file's picks, ready to be saved, with how they were read. */
export function horizonFromFile(
  path: string,
  options: HorizonOptions,
  name: string = options.name ?? basename(path, extname(path)),
): { horizon: NamedHorizon; origin: string } & SideReport {
  const { notes, guesses, picks, matching } = readHorizonFile(path, options);
  const horizon = { name, picks, matching };
  namingFile(path, () => checkPlaceable(horizon));
  return { horizon, origin: basename(path), notes, guesses };
}

/** Follows an event from a seed as far as it goes, and saves it. */
export async function trackHorizon(
  { project, perform, report }: Activity,
  { on, seed, name: asked, existing }: TrackRequest,
): Promise<TrackedHorizon> {
  const { horizons } = project;
  const name = horizons.checkName(asked, existing !== undefined);
  const extending = existing === 'extend' ? name : undefined;
  for (let from: Tracking | undefined; ;) {
    const { tracking, done } = await perform('trackSome', { on, seed, extending, from });
    const [traces, covered] = [
      tracking.times.length,
      tracking.times.filter(Number.isFinite).length,
    ];
    from = tracking;
    report(covered / traces);
    if (!done) continue;
    const { added, ...horizon } = done;
    const event = tracking.shape.sign > 0 ? 'peak' : 'trough';
    const where = `the ${event} at ${instant(seed.time)} on trace ${seed.trace}`;
    if (added === 1 && covered < traces) {
      throw new InputError(
        `No trace nearby has an event like ${where}. Choose a stronger one, or lower the similarity.`,
      );
    }
    const data = 'run' in on ? `run ${on.run}` : project.sources.get(on.source).name;
    const earlier = horizons.list().find((record) => record.name === extending);
    const origin = `${earlier ? `${earlier.origin}; ` : ''}${where} of ${data}`;
    const record = horizons.save({ name, ...horizon }, origin, existing !== undefined);
    return { ...record, event, traces, covered };
  }
}

/** A table that can be added to any project, and that other programs read. */
export function horizonColumns({
  picks: { places, times },
}: NamedHorizon): Record<string, Float64Array> {
  const placing = PLACES.flatMap((place) => (places[place] ? [[place, places[place]]] : []));
  return { ...Object.fromEntries(placing), time_s: times };
}

/** A table as CSV, which the workers format a block at a time. */
export async function* csvInBlocks(
  activity: Activity,
  table: Record<string, Float64Array>,
): AsyncIterable<Uint8Array[]> {
  yield [bytesOf([csvHeader(Object.keys(table))])];
  const columns = Object.values(table);
  const starts = Array.from(
    { length: Math.ceil(columns[0].length / ROWS_A_BLOCK) },
    (_, i) => i * ROWS_A_BLOCK,
  );
  yield* inOrder(activity, starts, async (start) => [
    await activity.perform(
      'formatRows',
      columns.map((column) => column.slice(start, start + ROWS_A_BLOCK)),
    ),
  ]);
}
