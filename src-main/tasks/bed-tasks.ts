import { checkOrder, type BedHorizons } from '../../src-core/beds/picks.ts';
import type { BedPicks } from '../../src-core/beds/measure-bed.ts';
import { measureBeds, planBed, type BedPlan, type BedRow } from '../../src-core/beds/redraw.ts';
import { summariseBed, type BedSummary } from '../../src-core/beds/summary.ts';
import type { BedTable } from '../../src-core/beds/table.ts';
import { InputError } from '../../src-core/errors.ts';
import { csvRows } from '../../src-core/formats/csv-writer.ts';
import { timesOnTraces } from '../../src-core/horizons/coverage.ts';
import type { NamedHorizon } from '../../src-core/horizons/named-horizon.ts';
import { drawBed } from '../../src-core/plot/bed.ts';
import { gatherFor } from '../../src-core/run/second-stage.ts';
import { appliedTie, type AppliedTie } from '../../src-core/tie/correction.ts';
import { bytesOf } from '../export/growing-file.ts';
import { namingFile } from '../files/trace-source.ts';
import type { Project } from '../store/project.ts';
import { layHorizons, trackSome } from './horizon-tasks.ts';

export interface BedRequest {
  run: number;
  top: NamedHorizon;
  base?: NamedHorizon;
  /** In seconds: how far a reflector may lie from its pick, and what is first added to every pick. */
  search?: number;
  shift?: number;
}

/** The run that has the draws: a tied run has only its estimates. */
export function drawnRun({ runs }: Project, run: number): { drawn: number; tie?: AppliedTie } {
  const tie = appliedTie(runs.result(run).summary);
  if (!tie) return { drawn: run };
  if (runs.list().some((one) => one.run === tie.run)) return { drawn: tie.run, tie };
  throw new InputError(
    `Run ${run} is tied from run ${tie.run}, which had the draws and has been deleted. Run the data ` +
      `again with this run's exported wavelet.csv as --wavelet, and measure the bed on that.`,
  );
}

function prepareBed(
  project: Project,
  { run, top, base, search }: BedRequest,
): { plan: BedPlan; horizons: BedHorizons; notes: string[] } {
  const { drawn, tie } = drawnRun(project, run);
  const layout = project.horizons.layoutOf(run);
  const notes: string[] = [];
  const timesOf = (horizon: NamedHorizon): Float64Array => {
    const laid = namingFile(horizon.name, () => timesOnTraces(horizon, layout));
    notes.push(...laid.notes);
    return laid.times;
  };
  const horizons = { top: timesOf(top), base: base && timesOf(base) };
  checkOrder(horizons);
  const sampled = project.reading(() => project.chains.load(drawn));
  return { plan: planBed({ sampled, search, correction: tie }), horizons, notes };
}

/** The windows are read as the run read them, so that the draws are those behind its estimates. */
function measureBedTraces(
  project: Project,
  {
    drawn,
    plan,
    traces,
    picks,
  }: { drawn: number; plan: BedPlan; traces: number[]; picks: BedPicks[] },
): BedRow[] {
  const input = project.reading(() => {
    project.runs.result(drawn);
    const around = project.surroundings.of(drawn);
    return {
      sampled: plan.shared ? undefined : project.chains.load(drawn),
      traces: traces.map((trace, index) => ({
        window: gatherFor(project.traces.window(drawn, trace), around, plan.shared),
        picks: picks[index],
      })),
    };
  });
  return measureBeds({ ...input, plan });
}

export const BED_TASKS = {
  layHorizons,
  trackSome,
  prepareBed,
  measureBedTraces,
  summariseBed: (
    _: Project,
    { table, search, period, dt }: { table: BedTable; search: number; period: number; dt: number },
  ): BedSummary => summariseBed(table, { search, period }, dt),
  drawBed: (
    _: Project,
    input: { title: string; table: BedTable; dt: number; tuning: number },
  ): string => drawBed(input.title, input.table, input.dt, input.tuning),
  formatRows: (_: Project, columns: Float64Array[]): Uint8Array => bytesOf([csvRows(columns)]),
};
