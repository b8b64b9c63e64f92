import { InputError } from '../errors.ts';
import { METRES_IN, type DepthUnit } from '../formats/wells/units.ts';
import { parseCorners, parseNumber, parseTimeWindow } from '../settings/text.ts';
import { parseTime } from '../units/time.ts';
import { parseTieSettings, type TieSettings } from './settings.ts';

type Typed = 'startTime' | 'startDepth' | 'windows' | 'band' | 'delays' | 'ricker';

/** A tie's settings as people type them, in flags or a form. */
export type TieSettingsText = Partial<Record<Typed, string>> &
  Pick<TieSettings, 'sonic' | 'density' | 'sonicOnly' | 'despike' | 'phase' | 'stretch'>;

export function tieSettingsFromText(given: TieSettingsText): TieSettings {
  const { sonic, density, sonicOnly, despike, phase, stretch } = given;
  const parsed = <T>(
    key: Typed,
    flag: string,
    parse: (text: string, what: string) => T,
  ): T | undefined => (given[key] === undefined ? undefined : parse(given[key], flag));
  return parseTieSettings({
    startTime: parsed('startTime', '--start-time', parseTime),
    startDepth: parsed('startDepth', '--start-depth', parseDepth),
    windows: given.windows?.split(',').map((text) => parseTimeWindow(text, '--windows')),
    bandHz: parsed('band', '--band', parseCorners),
    delays: parsed('delays', '--delays', parseTimeWindow),
    rickerHz: parsed('ricker', '--ricker', parseNumber),
    ...{ sonic, density, sonicOnly, despike, phase, stretch },
  });
}

/** Metres. A bare number is refused, since logs come in feet as often as not. */
function parseDepth(text: string, what: string): number {
  const match = /^(.*\d\.?)\s*(m|ft)$/.exec(text.trim().toLowerCase());
  if (match) return parseNumber(match[1], what) * METRES_IN[match[2] as DepthUnit];
  throw new InputError(`${what} is "${text}". Give a depth with its unit, such as 350m or 1140ft.`);
}
