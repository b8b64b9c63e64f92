/** A horizon apart from any traces: its picks, keyed as they came, serve every source of a survey. */
import { InputError } from '../errors.ts';
import type { Place } from '../formats/side-files/horizon-columns.ts';
import type { HorizonPicks } from '../formats/side-files/horizon.ts';
import type { HorizonOptions } from '../formats/side-files/options.ts';

/** The options that say how picks find their traces. The others say how a file is read. */
export type Matching = Pick<HorizonOptions, 'key' | 'reach'>;

export interface NamedHorizon {
  name: string;
  picks: HorizonPicks;
  matching: Matching;
}

/** What a list shows of a horizon. */
export interface HorizonSummary {
  /** In words: the file that it was read from, or what it was tracked on. */
  origin: string;
  picks: number;
  placedBy: Place[];
  /** In seconds. */
  earliestS: number;
  latestS: number;
}

const LONGEST_NAME = 100;

export function checkedHorizonName(text: string): string {
  const name = text.trim();
  if (name !== '' && name.length <= LONGEST_NAME && !/\p{Cc}/u.test(name)) return name;
  throw new InputError(
    `A horizon's name is one line of 1 to ${LONGEST_NAME} characters. Give one.`,
  );
}

export function matchingOf({ key, reach }: HorizonOptions): Matching {
  return { ...(key && { key }), ...(reach && { reach }) };
}

export function summariseHorizon({ times, places }: HorizonPicks, origin: string): HorizonSummary {
  return {
    origin,
    picks: times.length,
    placedBy: Object.keys(places) as Place[],
    earliestS: times.reduce((least, time) => Math.min(least, time)),
    latestS: times.reduce((most, time) => Math.max(most, time)),
  };
}
