/** Each trace's background, from a file or from wells. It depends on no other trace's result. */
import { InputError } from '../errors.ts';
import type { TraceFile } from '../formats/trace-file.ts';
import type { RunSettings } from '../settings/schema.ts';
import { BACKGROUND_STEP, isCompact } from '../settings/storage.ts';
import { readWindow, type Background, type TraceWindow } from '../survey/selection.ts';
import { fileBackgrounds } from './from-file.ts';
import { wellBackgrounds } from './from-wells.ts';

/** A run's traces, with the file that its `background` setting names. */
export interface RunSource extends TraceFile {
  readonly background?: TraceFile;
}

type Backgrounds = (window: TraceWindow) => Background;

/** Wells are carried trace by trace, and what has been carried serves the next block too. */
const latest = new WeakMap<RunSource, { key: string; backgrounds: Backgrounds }>();

function backgroundsOf(source: RunSource, settings: RunSettings): Backgrounds | undefined {
  if (settings.background) {
    if (source.background) return fileBackgrounds(source, source.background);
    throw new InputError(
      `The background, ${JSON.stringify(settings.background.name)}, is not at hand. Give it again.`,
      { settings: ['background'] },
    );
  }
  if (!settings.wells) return undefined;
  const key = JSON.stringify(settings);
  let known = latest.get(source);
  if (known?.key !== key) {
    known = { key, backgrounds: wellBackgrounds(source, settings) };
    latest.set(source, known);
  }
  return known.backgrounds;
}

/** Reads windows as a run needs them: each with its background, if the run has one. */
export function windowReader(
  source: RunSource,
  settings: RunSettings,
): (trace: number) => TraceWindow {
  const backgrounds = backgroundsOf(source, settings);
  return (trace) => {
    const window = readWindow(source, trace, settings);
    if (!backgrounds) return window;
    const background = backgrounds(window);
    return { ...window, background: isCompact(settings) ? inSteps(background) : background };
  };
}

/** So that a shard, which reads the source, has the very background that a project's copy gives. */
function inSteps({ logImpedance, sd }: Background): Background {
  const rounded = (value: number): number => Math.round(value / BACKGROUND_STEP) * BACKGROUND_STEP;
  return { logImpedance: logImpedance.map(rounded), ...(sd && { sd: sd.map(rounded) }) };
}
