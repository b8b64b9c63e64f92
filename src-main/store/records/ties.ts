/** A tie, as it is stored. */
import * as z from 'zod';
import type { TimeWindow } from '../../../src-core/settings/schema.ts';
import type { Correction } from '../../../src-core/tie/correction.ts';
import type { TieOutline } from '../../../src-core/tie/saved-tie.ts';
import type { TieRequest } from '../../../src-core/tie/settings.ts';
import type {
  Fit,
  Judgement,
  Match,
  Stretch,
  Tie,
  TopInTime,
  WindowMatch,
} from '../../../src-core/tie/tie.ts';
import {
  asIs,
  count,
  doubles,
  figure,
  flag,
  list,
  number,
  object,
  optional,
  text,
  versioned,
  type Fields,
} from './codec.ts';
import { position, REPORT_FIELDS, REQUEST_FIELDS, TOP_FIELDS } from './wells.ts';

const SPAN: Fields<TimeWindow> = { start: ['start', number], end: ['end', number] };

const WINDOW: Fields<WindowMatch> = {
  ...SPAN,
  delay: ['delay', number],
  correlation: ['correlation', number],
};

const fit = object<Fit>({
  polarity: ['polarity', number],
  phaseDeg: ['phaseDeg', number],
  delay: ['delay', number],
  scale: ['scale', figure],
  windows: ['windows', list(object(WINDOW))],
  correlation: ['correlation', number],
});

const standing = object<Match['windows'][number]>({ ...WINDOW, unshifted: ['unshifted', number] });

const match = object<Match>({
  windows: ['windows', list(standing)],
  correlation: ['correlation', number],
  fit: ['fit', fit],
  observed: ['observed', doubles],
  predicted: ['predicted', doubles],
});

const judgement = object<Judgement>({
  good: ['good', flag],
  correlation: ['correlation', number],
  chance: ['chance', number],
});

const stretch = object<Stretch>({
  delay: ['delay', doubles],
  range: ['range', object(SPAN)],
  strain: ['strain', number],
});

const log = object<Tie['log']>({
  ...SPAN,
  depth: ['depth', doubles],
  impedance: ['impedance', doubles],
  reflectivity: ['reflectivity', doubles],
});

const top = object<TopInTime>({
  ...TOP_FIELDS,
  logTime: ['logTime', number],
  time: ['time', number],
});

const offset = object<NonNullable<Tie['offset']>>({
  distance: ['distance', number],
  by: ['by', asIs(z.enum(['xy', 'lines']))],
});

const wavelet = object<Tie['wavelet']>({
  time: ['time', doubles],
  amplitude: ['amplitude', doubles],
});

export const tieRecord = versioned(
  object<Tie>({
    well: ['well', text],
    trace: ['trace', count],
    position: ['position', position],
    offset: ['offset', optional(offset)],
    dt: ['dt', asIs(z.number().positive())],
    time: ['time', doubles],
    bandHz: ['bandHz', list(number)],
    delays: ['delays', object(SPAN)],
    log: ['log', log],
    tops: ['tops', list(top)],
    synthetic: ['synthetic', match],
    seismic: ['seismic', match],
    estimate: ['estimate', match],
    judgement: ['judgement', judgement],
    stretch: ['stretch', optional(stretch)],
    wavelet: ['wavelet', wavelet],
    ...REPORT_FIELDS,
  }),
);

const request = object<TieRequest>({
  run: ['run', count],
  trace: ['trace', optional(count)],
  ...REQUEST_FIELDS,
});

const correction = object<Correction>({
  polarity: ['polarity', number],
  phaseDeg: ['phaseDeg', number],
  shift: ['shift', number],
  scale: ['scale', figure],
});

export const tieOutlineRecord = versioned(
  object<TieOutline>({
    well: ['well', text],
    trace: ['trace', count],
    sourceName: ['sourceName', text],
    created: ['created', text],
    request: ['request', request],
    windows: ['windows', list(object(SPAN))],
    judgement: ['judgement', judgement],
    correction: ['correction', correction],
  }),
);
