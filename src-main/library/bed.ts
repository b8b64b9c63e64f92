import * as z from 'zod';
import { checkOrder, picksAt, type BedHorizons } from '../../src-core/beds/picks.ts';
import { summariseBed } from '../../src-core/beds/summary.ts';
import { bedColumns, BedTableBuilder } from '../../src-core/beds/table.ts';
import { verdictText } from '../../src-core/diagnostics/verdict.ts';
import { positionIn, type TracePosition } from '../../src-core/formats/trace-file.ts';
import { timesOnTraces } from '../../src-core/horizons/coverage.ts';
import { prepareJob } from '../../src-core/planning/job.ts';
import { sampleFirstStage } from '../../src-core/run/deconvolve.ts';
import type { Host } from '../../src-core/run/host.ts';
import { gatherFor } from '../../src-core/run/second-stage.ts';
import { fileSurroundings } from '../../src-core/survey/neighbours.ts';
import { readWindow } from '../../src-core/survey/selection.ts';
import { seeded } from '../seed.ts';
import { argument, numbers } from './arguments.ts';
import { chainsKept } from './chains-kept.ts';
import { runOptionsSchema, withMachine } from './machine.ts';
import { inFields, publishedSettings, settingsFrom } from './settings.ts';
import type * as Api from './spikelet.d.ts';
import { sourceOf } from './traces.ts';

const picksSchema = z
  .object({ traces: numbers, times: numbers })
  .refine(({ traces, times }) => traces.length === times.length, 'Expected a time for each trace')
  .refine(({ times }) => times.some(Number.isFinite), 'Expected at least one pick');

const horizonsSchema = z.strictObject({
  top: picksSchema,
  base: picksSchema.optional(),
  search: z.number().positive().optional(),
});

/** Enough to hide the cost of a task's messages. */
const TRACES_A_TASK = 8;
/** Of the progress: the wavelet's share, roughly. */
const FIRST_STAGE = 0.3;

export const measureBed: typeof Api.measureBed = (data, horizons, settings = {}, options = {}) =>
  measure(data, horizons, settings, options).catch((error: unknown) => {
    throw inFields(error);
  });

/** The run's first stage, and then each trace's draws, from which no estimates are made. */
async function measure(
  data: Api.TraceFile | Api.Samples,
  given: Api.BedHorizons,
  settings: Api.GivenSettings,
  options: Api.RunOptions,
): Promise<Api.Bed> {
  const { workers, signal, onProgress } = argument('options', runOptionsSchema, options);
  const { search, ...picks } = argument('horizons', horizonsSchema, given);
  const asked = settingsFrom(settings);
  const file = sourceOf(data, settings);
  const job = prepareJob(file, seeded(asked));
  const { traces } = job;
  const horizons = laidOn(traces, picks);
  const surroundings = fileSurroundings(file, job.settings);
  const positions = Object.keys(positionIn(file, traces[0] - 1)) as (keyof TracePosition)[];
  const builder = new BedTableBuilder(bedColumns(positions, 'base' in horizons), traces.length);

  return withMachine(workers, signal, async (execute) => {
    const { sampled, keeper } = chainsKept();
    const report: Host['report'] = ({ fraction }) => onProgress?.(FIRST_STAGE * fraction);
    const first = await sampleFirstStage(job, { execute, surroundings, report, ...keeper }, true);
    const plan = await execute('planBed', { sampled, search });
    let [next, done] = [0, 0];
    async function work(): Promise<void> {
      while (next < traces.length) {
        const offset = next;
        const picked = traces.slice(offset, (next += TRACES_A_TASK)).map((trace, index) => ({
          window: gatherFor(readWindow(file, trace, job.settings), surroundings, plan.shared),
          picks: picksAt(horizons, offset + index),
        }));
        const input = { traces: picked, plan, sampled: plan.shared ? undefined : sampled };
        builder.put(offset, await execute('measureBeds', input));
        done += picked.length;
        onProgress?.(1 - (1 - FIRST_STAGE) * (1 - done / traces.length));
      }
    }
    await Promise.all(Array.from({ length: workers ?? 1 }, work));
    const { verdict } = first.conclusion.summary;
    const { notes } = summariseBed(builder.table, plan, first.plan.axis.dt);
    if (!verdict.converged) notes.unshift(verdictText(verdict));
    return { settings: publishedSettings(first.settings, settings), columns: builder.table, notes };
  });
}

function laidOn(
  traces: number[],
  picks: Omit<z.infer<typeof horizonsSchema>, 'search'>,
): BedHorizons {
  const layout = { trace: Float64Array.from(traces) };
  const lay = ({ traces: numbers, times }: z.infer<typeof picksSchema>): Float64Array => {
    const isPicked = (_: number, index: number): boolean => Number.isFinite(times[index]);
    const own = {
      times: times.filter(isPicked),
      places: { trace: numbers.filter(isPicked) },
      lines: [],
    };
    const unpicked = new Set(numbers.filter((trace, index) => !isPicked(trace, index)));
    const laid = timesOnTraces({ name: '', picks: own, matching: {} }, layout).times;
    return laid.map((time, index) => (unpicked.has(traces[index]) ? NaN : time));
  };
  const horizons = { top: lay(picks.top), ...(picks.base && { base: lay(picks.base) }) };
  checkOrder(horizons);
  return horizons;
}
