/** Where wells lie among the traces of a source or a run. */
import { InputError } from '../../src-core/errors.ts';
import { positionIn, type TracePosition } from '../../src-core/formats/trace-file.ts';
import type { TimeWindow } from '../../src-core/settings/schema.ts';
import { tiedDepth, wellInTime, type LogInTime } from '../../src-core/tie/log-in-time.ts';
import type { Judgement, TopInTime } from '../../src-core/tie/tie.ts';
import { seismicTime, topsInTime } from '../../src-core/tie/timing.ts';
import {
  distanceText,
  isOnSurvey,
  locationAt,
  nearestTrace,
  offSurveyText,
  unplacedText,
  type PlacedTrace,
  type Placing,
} from '../../src-core/wells/placing.ts';
import type { Well } from '../../src-core/wells/well.ts';
import type { SourceRecord } from '../store/catalogue.ts';
import type { Project } from '../store/project.ts';
import { workersSource } from './open-source.ts';

/** A well, for drawing on sections and on a map. */
export interface WellPlace {
  name: string;
  /** Of the hole, in the middle of its tie's windows or else of its log. */
  location: TracePosition;
  /** The hole on the map, from its head down; empty if it has no X and Y. */
  course: TracePosition[];
  /** Its tie's trace, or else the nearest. Without one, `trouble` says why, with the remedy. */
  at?: PlacedTrace & Partial<Placing>;
  trouble?: string;
  /** Its latest tie on this data. */
  tie?: Judgement & { id: number };
  /** In the seismic's time as that tie has it, or else in the log's own; none if nothing gives one. */
  logged?: TimeWindow;
  tops: TopInTime[];
}

function tracesOfSource(source: SourceRecord): PlacedTrace[] {
  const file = workersSource.of(source);
  return Array.from({ length: file.info.traces }, (_, index) => ({
    trace: index + 1,
    position: positionIn(file, index),
  }));
}

/** The traces of a source, or of one of its runs. */
export class Survey {
  readonly source: SourceRecord;
  readonly traces: PlacedTrace[];
  private readonly run?: number;
  private whole?: PlacedTrace[];

  constructor({ runs, sources }: Project, of: { source: number } | { run: number }) {
    this.run = 'run' in of ? of.run : undefined;
    this.source = sources.get('run' in of ? runs.get(of.run).source : of.source);
    this.traces = 'run' in of ? runs.placedTraces(of.run) : tracesOfSource(this.source);
  }

  /** The trace at a well, or else why it has none. */
  place(name: string, location: TracePosition): Placing | string {
    const nearest = nearestTrace(location, this.traces);
    if (!nearest) return unplacedText(name, location);
    if (isOnSurvey(nearest)) return nearest;
    const inFile = nearestTrace(location, this.wholeFile()) ?? nearest;
    if (!isOnSurvey(inFile)) return offSurveyText(name, location, inFile);
    return (
      `Well ${name} is at trace ${inFile.trace} of ${this.source.name}, ${distanceText(nearest)} from ` +
      `the nearest trace of run ${this.run}. Run the traces about ${inFile.trace}, with --traces.`
    );
  }

  /** A run needs its file no longer, so that may be gone. */
  private wholeFile(): PlacedTrace[] {
    try {
      return (this.whole ??= this.run === undefined ? this.traces : tracesOfSource(this.source));
    } catch (error) {
      if (error instanceof InputError) return this.traces;
      throw error;
    }
  }
}

function courseOf(well: Well): TracePosition[] {
  if (well.location?.x === undefined) return [];
  return Array.from(well.path?.depth ?? [0], (depth) => locationAt(well, depth)).map(
    ({ x, y }) => ({ x, y }),
  );
}

const spanOf = ({ time }: LogInTime): TimeWindow => ({
  start: time[0],
  end: time[time.length - 1],
});

function placeWell({ wells, ties }: Project, survey: Survey, name: string): WellPlace {
  const well = wells.get(name);
  const saved = ties.ofWell(name, survey.source).at(-1);
  const made = saved && ties.open(saved.id);
  const timed = (made ?? well.checkshots ?? well.start) !== undefined;
  const log = made
    ? wellInTime(made.well, made.request.settings)
    : wellInTime(well, timed ? {} : { startTime: 0 });
  const location = locationAt(well, tiedDepth(log, saved?.windows ?? [spanOf(log)]));
  const tied = survey.traces.find(({ trace }) => trace === saved?.trace);
  const at = tied ? (nearestTrace(location, [tied]) ?? tied) : survey.place(well.name, location);
  const onSeismic = made ? seismicTime(made.tie) : (time: number) => time;
  const { start, end } = spanOf(log);
  const tops = well.tops.length > 0 ? well.tops : (made?.well.tops ?? []);
  return {
    name: well.name,
    location,
    course: courseOf(well),
    ...(typeof at === 'string' ? { trouble: at } : { at }),
    tie: saved && { id: saved.id, ...saved.judgement },
    logged: timed ? { start: onSeismic(start), end: onSeismic(end) } : undefined,
    tops: timed ? topsInTime(tops, log.timeAt, made?.tie) : [],
  };
}

/** Each of the project's wells, or those named. */
export function placeWells(
  project: Project,
  { names, ...of }: ({ source: number } | { run: number }) & { names?: string[] },
): WellPlace[] {
  const wanted = names ?? project.wells.names();
  if (wanted.length === 0) return [];
  const survey = new Survey(project, of);
  return wanted.map((name) => placeWell(project, survey, name));
}
