/** A well, for a person to read. */
import { counted } from '../formats/findings.ts';
import { instant } from '../units/figures.ts';
import { distanceText, locationText, type Placing } from './placing.ts';
import type { WellOutline } from './well.ts';

const metres = (value: number): string => `${Number(value.toFixed(2))} m`;

export function timesText({ checkshots, start }: WellOutline): string {
  if (!start) return checkshots > 0 ? counted(checkshots, 'level') : 'none';
  const depth = start.depth === undefined ? "the sonic's top" : metres(start.depth);
  return `${instant(start.time, { digits: 6 })} at ${depth}`;
}

export function traceText({ at }: { at?: Partial<Placing> }): string {
  if (!at) return 'none';
  const { trace, distance, by } = at;
  if (!distance || by === undefined) return `${trace}`;
  return `${trace}, ${distanceText({ distance, by })} off`;
}

export function wellFacts(well: WellOutline): string[][] {
  const { location, datum, curves, stations } = well;
  return [
    ['Position', locationText(location) || 'none'],
    ['Datum', datum === undefined ? 'unknown' : `${metres(datum)} above sea level`],
    ['Deviation', stations > 0 ? counted(stations, 'station') : 'none: taken as vertical'],
    ...curves.map(({ name, top, base }) => [name, `${metres(top)} to ${metres(base)}`]),
    ['Time-depth', timesText(well)],
  ];
}
