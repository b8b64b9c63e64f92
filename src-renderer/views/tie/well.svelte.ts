import { optionsFromForm } from '../../../src-core/formats/side-files/option-text.ts';
import {
  CHECKSHOT_OPTIONS,
  LOG_OPTIONS,
  TOP_OPTIONS,
} from '../../../src-core/formats/side-files/options.ts';
import { tieSettingsFromText } from '../../../src-core/tie/settings-text.ts';
import type { TieRequest } from '../../../src-core/tie/settings.ts';
import type { ChosenFile } from '../../../src-main/workbench/api.ts';

export const WELL_FILES = {
  log: {
    label: 'Log',
    help: 'LAS, with a sonic curve and, if there is one, density',
    fields: LOG_OPTIONS.fields,
  },
  checkshots: {
    label: 'Checkshots',
    help: 'a table of depth and time',
    fields: CHECKSHOT_OPTIONS.fields,
  },
  tops: { label: 'Tops', help: 'a table of names and depths', fields: TOP_OPTIONS.fields },
} as const;

export const TIE_FIELDS = {
  startTime: { label: 'Start time', help: 'without checkshots: two-way time at the start depth' },
  startDepth: { label: 'Start depth', help: "such as 350m or 1140ft (default: the sonic's first)" },
  windows: { label: 'Windows', help: 'such as 1s:1.5s,1.5s:2s (default: about 125 samples each)' },
  delays: { label: 'Delays', help: "tried on the log's times, such as -8ms:31ms" },
  band: { label: 'Band (Hz)', help: "four corners, such as 5,10,60,70 (default: the run's)" },
  ricker: { label: 'Ricker (Hz)', help: "for the synthetic, in place of the run's wavelet" },
  sonic: { label: 'Sonic curve', help: 'default: DT or the like' },
  density: { label: 'Density curve', help: 'default: RHOB or the like' },
} as const;

export const TIE_SWITCHES = {
  stretch: 'Stretch the log to the seismic',
  phase: 'Fit the phase too',
  despike: 'Remove spikes from the logs',
  sonicOnly: 'Take the density as constant',
} as const;

export function entriesOf<T extends object>(table: T): [keyof T, T[keyof T]][] {
  return Object.entries(table) as [keyof T, T[keyof T]][];
}

/** The well that is being tied. It stays from run to run, so that each can be tried against it. */
class Well {
  files = $state<Partial<Record<keyof typeof WELL_FILES, ChosenFile>>>({});
  /** For each file, what is typed of how to read it. */
  overrides = $state({ log: {}, checkshots: {}, tops: {} });
  texts = $state(Object.fromEntries(Object.keys(TIE_FIELDS).map((key) => [key, ''])));
  switches = $state({ stretch: true, phase: true, despike: true, sonicOnly: false });
  /** The form as it was last sent. */
  submitted = $state.raw<Omit<TieRequest, 'run' | 'trace'>>();

  /** What was said of one file does not hold for the next. */
  choose(purpose: keyof typeof WELL_FILES, file?: ChosenFile): void {
    this.files[purpose] = file;
    this.overrides[purpose] = {};
  }

  /** Throws if something typed is wrong. */
  submit(): void {
    const { log, checkshots, tops } = this.files;
    if (!log) return;
    const typed = Object.entries(this.texts).filter(([, text]) => text.trim() !== '');
    const settings = tieSettingsFromText({ ...Object.fromEntries(typed), ...this.switches });
    const options = {
      las: optionsFromForm(LOG_OPTIONS, this.overrides.log),
      checkshots: optionsFromForm(CHECKSHOT_OPTIONS, this.overrides.checkshots),
      tops: optionsFromForm(TOP_OPTIONS, this.overrides.tops),
    };
    this.submitted = {
      las: log.token,
      checkshots: checkshots?.token,
      tops: tops?.token,
      options,
      settings,
    };
  }
}

export const well = new Well();
