/** Lays a horizon's picks on a file's traces. */
import { counted } from '../formats/findings.ts';
import { SideFindings, type SideReport } from '../formats/side-files/findings.ts';
import type { HorizonPicks } from '../formats/side-files/horizon.ts';
import { HORIZON_OPTIONS, type HorizonOptions } from '../formats/side-files/options.ts';
import { positionIn, type TraceFile } from '../formats/trace-file.ts';
import {
  columnsOf,
  groupedBy,
  matchPicks,
  offTheData,
  placesOfTraces,
} from './horizon-matching.ts';

export interface LaidHorizon {
  /** Trace numbers, rising, and their times in seconds. Those between them lie on a straight line. */
  traces: number[];
  times: number[];
  /** The traces that have a pick of their own. */
  covered: number;
}

/** A function that is linear between its knots, and level beyond the first and the last. */
function through(
  knots: number[],
  valueAt: (knot: number, at: number) => number,
): (place: number, at?: number) => number {
  const sorted = Float64Array.from(new Set(knots)).sort();
  return (place, at = 0) => {
    let after = 0;
    for (let end = sorted.length - 1; after < end;) {
      const middle = (after + end) >> 1;
      if (sorted[middle] < place) after = middle + 1;
      else end = middle;
    }
    const [from, to] = [sorted[Math.max(after - 1, 0)], sorted[after]];
    if (place >= to || from === to) return valueAt(to, at);
    return (
      valueAt(from, at) + ((place - from) / (to - from)) * (valueAt(to, at) - valueAt(from, at))
    );
  };
}

/** In a volume the next trace may be far away, so gaps are filled along inlines and then across them. */
function filledByLines(times: Float64Array, [inlines, crosslines]: Float64Array[]): Float64Array {
  const picked = [...times.keys()].filter((trace) => !Number.isNaN(times[trace]));
  const alongLine = new Map(
    [...groupedBy(picked, (trace) => inlines[trace])].map(([inline, traces]) => {
      const timeAt = new Map(traces.map((trace) => [crosslines[trace], times[trace]]));
      return [inline, through([...timeAt.keys()], (crossline) => timeAt.get(crossline) ?? NaN)];
    }),
  );
  const surface = through(
    [...alongLine.keys()],
    (inline, crossline) => alongLine.get(inline)?.(crossline) ?? NaN,
  );
  return times.map((time, trace) =>
    Number.isNaN(time) ? surface(inlines[trace], crosslines[trace]) : time,
  );
}

/** Picks by trace number stand as they are, since those beyond the file still shape its ends. */
function byTraceNumber(numbers: Float64Array, times: Float64Array): Omit<LaidHorizon, 'covered'> {
  const timeAt = new Map(Array.from(numbers, (trace, pick) => [trace, times[pick]]));
  const picks = [...timeAt]
    .filter(([trace]) => !Number.isNaN(trace))
    .sort(([one], [other]) => one - other);
  return { traces: picks.map(([trace]) => trace), times: picks.map(([, time]) => time) };
}

/** Programs often number a line's traces by CDP, and the picks may fit either way. */
function doubtTraceNumbers(
  numbers: Float64Array,
  file: TraceFile,
  findings: SideFindings<HorizonOptions>,
): void {
  const { traces } = file.info;
  const [first = 1, last = traces] = [0, traces - 1].map((index) => positionIn(file, index).cdp);
  if (findings.options.key !== undefined || (first === 1 && last === traces)) return;
  if (first !== last && numbers.every((number) => (number - first) * (number - last) <= 0)) {
    findings.note(
      `Its trace numbers could also be the data's CDPs, ${first} to ${last}. If they are, give --key cdp.`,
    );
  }
}

/** Refuses a horizon with no pick on the data. Its notes say how many traces it covers. */
export function layHorizon(
  picks: HorizonPicks,
  file: TraceFile,
  options: HorizonOptions = {},
): LaidHorizon & SideReport {
  const findings = new SideFindings(HORIZON_OPTIONS, options);
  return findings.report(() => {
    const keys = options.key ? [options.key] : Object.keys(picks.places);
    const places = placesOfTraces(
      file,
      keys.some((key) => key !== 'trace'),
    );
    const match = matchPicks(picks, places, findings);
    const { key, name, own, matched } = match;
    const covered = matched.filter((time) => !Number.isNaN(time)).length;
    if (covered === 0) throw offTheData(match);
    const others =
      covered < matched.length ? ' The others take their times from the picks beside them.' : '';
    findings.note(
      `The horizon covers ${covered} of ${counted(matched.length, 'trace')}, matched by ${name}.${others}`,
    );

    if (key === 'trace') {
      doubtTraceNumbers(own[0], file, findings);
      return { ...byTraceNumber(own[0], picks.times), covered };
    }
    const lines = columnsOf(places, 'lines');
    const times = lines && covered < matched.length ? filledByLines(matched, lines) : matched;
    const traces = [...times.keys()].filter((index) => !Number.isNaN(times[index]));
    return {
      traces: traces.map((index) => index + 1),
      times: traces.map((index) => times[index]),
      covered,
    };
  });
}
