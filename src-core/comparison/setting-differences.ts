import { READ_OPTION_FIELDS } from '../formats/read-options.ts';
import { namesOf } from '../settings/command-line.ts';
import { SETTING_FIELDS } from '../settings/fields.ts';
import { appliedTie, correctionText } from '../tie/correction.ts';
import type { SavedRun, SettingDifference } from './comparison.ts';
import { valueUsed } from './values-used.ts';

interface Aspect {
  label: string;
  flag?: string;
  text(run: SavedRun): string | undefined;
  /** What holds where there is no text; by default, none. */
  unset?(run: SavedRun): string;
  /** What must be equal, where the text does not say it all. */
  content?(run: SavedRun): unknown;
}

const SEED = '--seed';

const ASPECTS: Aspect[] = [
  ...READ_OPTION_FIELDS.map(({ key, label }) => ({
    label,
    text: ({ readOptions }: SavedRun) => readOptions[key]?.toString(),
    unset: () => 'from the file',
  })),
  ...SETTING_FIELDS.map(({ flag, label, format }) => ({
    flag,
    label,
    text: ({ settings }: SavedRun) => format(settings),
    unset: (run: SavedRun) => valueUsed(flag, run),
  })),
  {
    label: 'Known wavelet',
    text: ({ settings }) => settings.wavelet?.name,
    unset: () => 'estimated',
    content: ({ settings }) => [settings.wavelet?.origin, settings.wavelet?.amplitudes],
  },
  {
    label: 'Horizon',
    text: ({ settings }) => settings.horizon?.name,
    content: ({ settings }) => [settings.horizon?.traces, settings.horizon?.times],
  },
  {
    label: 'Wells',
    text: ({ settings }) => namesOf(settings.wells),
    content: ({ settings }) => settings.wells,
  },
  {
    label: 'Background',
    text: ({ settings }) => settings.background?.name,
    content: ({ settings }) => settings.background?.file?.fingerprint,
  },
  {
    label: 'Background horizons',
    text: ({ settings }) => namesOf(settings.backgroundHorizons),
    content: ({ settings }) => settings.backgroundHorizons,
  },
  { label: 'Noise floor (dB)', text: ({ summary }) => summary.noiseFloorDb?.toString() },
  {
    label: 'Well tie',
    text: ({ summary }) => {
      const tie = appliedTie(summary);
      return tie && `run ${tie.run}, ${correctionText(tie)}`;
    },
  },
  { label: 'Release', text: ({ release }) => release },
];

function keyOf(aspect: Aspect, run: SavedRun): string {
  return JSON.stringify([(aspect.content ?? aspect.text)(run)]);
}

/** A setting that one run was given, and another came to by itself, is no difference. */
export function settingDifferences(runs: SavedRun[]): SettingDifference[] {
  const varies = (texts: string[]): boolean => new Set(texts).size > 1;
  return ASPECTS.flatMap((aspect) => {
    const values = runs.map((run) => aspect.text(run) ?? null);
    const used = runs.map((run, index) => values[index] ?? aspect.unset?.(run) ?? 'none');
    const differs =
      varies(runs.map((run) => keyOf(aspect, run))) && (aspect.content || varies(used));
    return differs ? [{ label: aspect.label, values, used }] : [];
  });
}

/**
 * The sets of two or more runs that differ only in seed, and so sample one posterior. A seed counts
 * once, since its repeat has the very same draws; a tied run has no chains of its own.
 */
export function groupBySeed(runs: SavedRun[]): number[][] {
  const groups = new Map<string, Map<number | undefined, number>>();
  for (const run of runs.filter(({ summary }) => !appliedTie(summary))) {
    const key = ASPECTS.map((aspect) => (aspect.flag === SEED ? '' : keyOf(aspect, run))).join();
    const seeds = groups.get(key) ?? new Map();
    if (!seeds.has(run.settings.seed)) seeds.set(run.settings.seed, run.run);
    groups.set(key, seeds);
  }
  return [...groups.values()].filter(({ size }) => size > 1).map((seeds) => [...seeds.values()]);
}
