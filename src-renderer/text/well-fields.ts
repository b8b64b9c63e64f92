/** The fields that describe a well and its tie, in every form that takes one. */
import { formatTimeWindow } from '../../src-core/settings/text.ts';
import { tieSettingsFromText } from '../../src-core/tie/settings-text.ts';
import type { TieSettings } from '../../src-core/tie/settings.ts';
import { messageOf } from './runs.ts';

export const WELL_FILE_FIELDS = {
  las: { label: 'Log', help: 'LAS, with a sonic curve and, if there is one, density' },
  deviation: { label: 'Deviation', help: 'depth, inclination and azimuth, or a track' },
  checkshots: { label: 'Checkshots', help: 'a table of depth and time' },
  tops: { label: 'Tops', help: 'a table of names and depths' },
};

export const LOG_FIELDS = {
  startTime: { label: 'Start time', help: 'without checkshots: two-way time at the start depth' },
  startDepth: { label: 'Start depth', help: "such as 350m or 1140ft (default: the sonic's first)" },
  sonic: { label: 'Sonic curve', help: 'default: DT or the like' },
  density: { label: 'Density curve', help: 'default: RHOB or the like' },
};

export const MATCH_FIELDS = {
  windows: { label: 'Windows', help: 'such as 1s:1.5s,1.5s:2s (default: about 125 samples each)' },
  delays: { label: 'Delays', help: "tried on the log's times, such as -8ms:31ms" },
  band: { label: 'Band (Hz)', help: "four corners, such as 5,10,60,70 (default: the run's)" },
  ricker: { label: 'Ricker (Hz)', help: "for the synthetic, in place of the run's wavelet" },
};

export const TIE_SWITCHES = {
  stretch: 'Stretch the log to the seismic',
  phase: 'Fit the phase too',
  despike: 'Remove spikes from the logs',
  sonicOnly: 'Take the density as constant',
};

export function entriesOf<T extends object>(table: T): [keyof T & string, T[keyof T]][] {
  return Object.entries(table) as [keyof T & string, T[keyof T]][];
}

/** Reads each field that is not blank by itself, so that a mistake stands at its own field. */
export function readFields<T>(
  texts: Record<string, string | undefined>,
  read: (text: string, key: string) => T,
): { values: Record<string, T>; problems: Record<string, string> } {
  const [values, problems]: [Record<string, T>, Record<string, string>] = [{}, {}];
  for (const [key, text] of Object.entries(texts)) {
    try {
      if (text?.trim()) values[key] = read(text.trim(), key);
    } catch (error) {
      problems[key] = messageOf(error);
    }
  }
  return { values, problems };
}

export function readTieFields(texts: Record<string, string | undefined>): {
  settings: TieSettings;
  problems: Record<string, string>;
} {
  const { values, problems } = readFields(texts, (text, key) => {
    tieSettingsFromText({ [key]: text });
    return text;
  });
  return { settings: tieSettingsFromText(values), problems };
}

/** The texts that give some settings. */
export function tieTexts(settings: TieSettings): Record<string, string> {
  const { startTime, startDepth, sonic, density, windows, delays, bandHz, rickerHz } = settings;
  const texts = {
    startTime: startTime?.toString().concat('s'),
    startDepth: startDepth?.toString().concat('m'),
    ...{ sonic, density },
    windows: windows?.map(formatTimeWindow).join(),
    delays: delays && formatTimeWindow(delays),
    band: bandHz?.join(),
    ricker: rickerHz?.toString(),
  };
  return Object.fromEntries(Object.entries(texts).map(([key, text = '']) => [key, text]));
}
