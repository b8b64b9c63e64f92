import * as z from 'zod';
import { InputError } from '../../src-core/errors.ts';
import { flagOf } from '../../src-core/formats/read-options.ts';
import { WELL_OPTIONS, wellOptionsSchema } from '../../src-core/formats/side-files/options.ts';
import { correctionOf } from '../../src-core/tie/correction.ts';
import { tiedDepth, wellInTime, type LogInTime } from '../../src-core/tie/log-in-time.ts';
import { judgementText } from '../../src-core/tie/notes.ts';
import { tieSettingsSchema } from '../../src-core/tie/settings.ts';
import { tieWell } from '../../src-core/tie/tie-well.ts';
import { logOnSeismic } from '../../src-core/tie/timing.ts';
import {
  distanceText,
  isOnSurvey,
  locationAt,
  nearestTrace,
} from '../../src-core/wells/placing.ts';
import { WELL_FILES, type Well } from '../../src-core/wells/well.ts';
import { amendWell, readLog } from '../files/well-files.ts';
import { argument, numbers } from './arguments.ts';
import { intervalOf } from './results.ts';
import { inFields } from './settings.ts';
import type * as Api from './spikelet.d.ts';

const { bandHz: band, windows, delays, despike, phase, stretch } = tieSettingsSchema.shape;
const { startTime, startDepth, sonic, density, sonicOnly } = tieSettingsSchema.shape;
const [path, coordinate] = [z.string().optional(), z.number().optional()];

const wellSchema = z.strictObject({
  las: z.string(),
  ...{ checkshots: path, deviation: path, tops: path },
  name: z.string().optional(),
  position: z
    .strictObject({
      cdp: coordinate,
      inline: coordinate,
      crossline: coordinate,
      x: coordinate,
      y: coordinate,
    })
    .refine(({ x, y }) => (x === undefined) === (y === undefined), 'Give both x and y')
    .optional(),
  datum: z.number().optional(),
  ...{ startTime, startDepth, sonic, density, sonicOnly },
  options: wellOptionsSchema.optional(),
});

const settingsSchema = z.strictObject({
  trace: z.int().optional(),
  ...{ windows, delays, band, despike, phase, stretch },
});

/** The parts of a result that a tie reads. A trace's arrays are many, so only one's are checked. */
const resultSchema = z.object({
  settings: z.object({ waveletSamples: z.int().optional() }),
  bandHz: band.unwrap(),
  wavelet: z.object({ time: numbers, amplitude: numbers }),
  traces: z.array(z.object({ trace: z.int(), position: z.object({}) })).min(1),
});
const seriesSchema = z.object({ time: numbers, data: numbers, reflectivity: numbers });

const fieldsOf = (name: string, { shape }: z.ZodObject): [string, string][] =>
  Object.keys(shape).map((key) => [flagOf(key), `${name}.${key}`]);

const FIELD_OF_FLAG = new Map([
  ...fieldsOf('well', wellSchema),
  ...fieldsOf('settings', settingsSchema),
  ...WELL_FILES.flatMap((file) =>
    WELL_OPTIONS[file].fields.map(
      ({ key, flag }) => [flag, `well.options.${file}.${key}`] as const,
    ),
  ),
]);

export const tie: typeof Api.tie = (result, well, settings = {}) => {
  try {
    return tieResult(result, well, settings);
  } catch (error) {
    throw inFields(error, FIELD_OF_FLAG);
  }
};

function readWellFiles(files: Api.WellFiles): Well {
  const { position, ...given } = argument('well', wellSchema, files);
  const request = { ...given, location: position, settings: given };
  return amendWell(readLog(given.las, request), request);
}

function tieResult(...[result, files, given]: Required<Parameters<typeof tie>>): Api.WellTie {
  const { bandHz, ...run } = argument('result', resultSchema, result);
  const { band, ...chosen } = argument('settings', settingsSchema, given);
  const well = readWellFiles(files);
  const settings = { ...chosen, bandHz: band, sonicOnly: files.sonicOnly };
  const log = wellInTime(well, settings);
  const at = traceAt(result.traces, well, log, chosen);
  if (at.dead) {
    throw new InputError(`Trace ${at.trace} is dead. Choose a live one beside it, with --trace.`);
  }
  const { time, data, reflectivity } = argument('result.traces', seriesSchema, at);
  const dt = intervalOf(time);
  const window = { trace: at.trace, position: at.position, t0: time[0], dt, samples: data };
  const made = tieWell({
    well,
    run: { ...run, summary: { bandHz } },
    window,
    reflectivity,
    settings,
  });
  const { name, trace, t0, logImpedance, windows, good } = logOnSeismic(log, made, dt);
  return {
    ...made.judgement,
    verdict: judgementText(made.judgement),
    correction: correctionOf(made),
    tops: made.tops.map(({ name, depth, time }) => ({ name, depth, time })),
    wavelet: made.wavelet,
    well: { name, trace, t0, dt, logImpedance, windows, good },
    notes: made.notes,
  };
}

/** The trace that is named; or the only one; or the nearest to the hole where it is tied. */
function traceAt(
  traces: Api.TraceEstimate[],
  well: Well,
  log: LogInTime,
  { trace, windows }: Api.TieSettings,
): Api.TraceEstimate {
  const [{ trace: first, time }] = traces;
  const tied = windows ?? [{ start: time[0], end: time[time.length - 1] }];
  const nearest = nearestTrace(locationAt(well, tiedDepth(log, tied)), traces);
  if (trace === undefined && nearest && !isOnSurvey(nearest)) {
    throw new InputError(
      `Well ${well.name} is ${distanceText(nearest)} from the nearest trace of the result, ` +
        `${nearest.trace}. Deconvolve the traces about it, or mend well.position.`,
    );
  }
  const wanted = trace ?? nearest?.trace ?? (traces.length === 1 ? first : undefined);
  const found = traces.find((one) => one.trace === wanted);
  if (found) return found;
  throw new InputError(
    `The result has traces from ${first} to ${traces.at(-1)?.trace}. Name the one at the well with --trace.`,
  );
}
