/** The flags that say what to run, for `run` and for `cluster plan`. */
import type { Command } from 'commander';
import type { TraceFileInfo } from '../../src-core/formats/trace-file.ts';
import { idleSettings, type RunSettings } from '../../src-core/settings/schema.ts';
import { sampleInterval } from '../../src-core/survey/selection.ts';
import { loadHorizon, loadWavelet } from '../files/setting-files.ts';
import { addReadFlags } from './read-flags.ts';
import { addSettingFlags } from './settings-flags.ts';

export type RunFlags = { wavelet?: string; horizon?: string; name?: string } & Record<
  string,
  unknown
>;

export function addRunFlags(command: Command): Command {
  return addReadFlags(addSettingFlags(command.option('--name <text>', 'a name for the run')));
}

/** The settings with those that name a file, and what the user should hear before the run. */
export function withSettingFiles(
  given: RunSettings,
  flags: RunFlags,
  info: TraceFileInfo,
): { settings: RunSettings; warnings: string[] } {
  const settings = { ...given };
  const warnings = [...info.warnings];
  if (flags.horizon !== undefined) settings.horizon = loadHorizon(flags.horizon);
  if (flags.wavelet !== undefined) {
    const { wavelet, notes } = loadWavelet(flags.wavelet, sampleInterval(info));
    settings.wavelet = wavelet;
    warnings.push(...notes);
  }
  return { settings, warnings: [...warnings, ...idleSettings(settings)] };
}
