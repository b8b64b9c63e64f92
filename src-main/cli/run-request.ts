/** The flags that say what to run, for `run` and for `cluster plan`. */
import type { Command } from 'commander';
import type { SideReport } from '../../src-core/formats/side-files/findings.ts';
import { HORIZON_OPTIONS, WAVELET_OPTIONS } from '../../src-core/formats/side-files/options.ts';
import type { TraceFile } from '../../src-core/formats/trace-file.ts';
import { idleSettings, parseSettings, type RunSettings } from '../../src-core/settings/schema.ts';
import { runInterval } from '../../src-core/survey/selection.ts';
import { nameBackground } from '../files/background-file.ts';
import { loadHorizon, loadWavelet } from '../files/setting-files.ts';
import {
  addOptionFlags,
  addReadFlags,
  guessTable,
  readOptionsFrom,
  sideOptionsFrom,
} from './read-flags.ts';
import type { Saved } from './saved.ts';
import { addSettingFlags } from './settings-flags.ts';
import { printable } from './text-table.ts';

type Named = 'wavelet' | 'horizon' | 'background' | 'wells' | 'backgroundHorizons' | 'name';

export type RunFlags = Partial<Record<Named, string>> & Record<string, unknown>;

export function addRunFlags(command: Command): Command {
  addReadFlags(addSettingFlags(command.option('--name <text>', 'a name for the run')));
  addOptionFlags(command, WAVELET_OPTIONS.fields, 'Reading the wavelet:');
  return addOptionFlags(command, HORIZON_OPTIONS.fields, 'Reading the horizon:');
}

/** Told at once, since a wrong guess may be why the run is then refused. */
function tellReading(name: string, { notes, guesses }: SideReport): void {
  for (const note of notes) process.stderr.write(`${printable(`Warning: ${name}: ${note}`)}\n`);
  if (guesses.length > 0) process.stderr.write(`${printable(name)}:\n${guessTable(guesses)}\n`);
}

const namesIn = (list: string): string[] => list.split(',').map((name) => name.trim());

/** The settings with those that name a file or something saved, and what the user should hear before the run. */
export function withSettingFiles(
  given: RunSettings,
  flags: RunFlags,
  file: TraceFile,
  saved: Saved,
): { settings: RunSettings; warnings: string[] } {
  const settings = { ...given };
  const horizonOptions = sideOptionsFrom(HORIZON_OPTIONS, '--horizon', flags);
  const waveletOptions = sideOptionsFrom(WAVELET_OPTIONS, '--wavelet', flags);
  if (flags.horizon !== undefined) {
    const read = loadHorizon(flags.horizon, file, horizonOptions, saved.horizons);
    settings.horizon = read.horizon;
    tellReading(read.horizon.name, read);
  }
  if (flags.wavelet !== undefined) {
    const read = loadWavelet(flags.wavelet, runInterval(file.info, given), waveletOptions);
    settings.wavelet = read.wavelet;
    tellReading(read.wavelet.name, read);
  }
  if (flags.background !== undefined) {
    const data = { format: file.info.format, readOptions: readOptionsFrom(flags) };
    settings.background = nameBackground(flags.background, data);
  }
  if (flags.wells !== undefined) settings.wells = saved.wells(namesIn(flags.wells));
  if (flags.backgroundHorizons !== undefined) {
    settings.backgroundHorizons = namesIn(flags.backgroundHorizons).map((name) => {
      const read = loadHorizon(name, file, {}, saved.horizons);
      tellReading(read.horizon.name, read);
      return read.horizon;
    });
  }
  return {
    settings: parseSettings(settings),
    warnings: [...file.info.warnings, ...idleSettings(settings)],
  };
}
