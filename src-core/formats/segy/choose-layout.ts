import type { ByteSource } from '../byte-source.ts';
import type { ReadOptions } from '../read-options.ts';
import { fixedLayout, varyingLayout, type Framing, type Layout } from './layout.ts';

/** How well a file bears a layout out, from worst to best. */
export const FIT = {
  none: 0,
  /** One whole trace and then something that is no trace, or the right size and nothing more. */
  doubtful: 1,
  /** Most headers are where they should be. */
  damaged: 2,
  /** Every header is where it should be, but the last trace is not whole. */
  cutOff: 3,
  /** One trace that ends where the file does. */
  single: 4,
  /** Every header is where it should be, and the last trace ends where the file does. */
  exact: 5,
} as const;

export function fitOf(layout: Layout): number {
  const { traces, leftover, support } = layout;
  if (traces === 0) return FIT.none;
  if (support === null) return leftover === 0 ? FIT.single : FIT.doubtful;
  if (support === 1 && (layout.uniform || layout.varying)) {
    return leftover === 0 ? FIT.exact : FIT.cutOff;
  }
  if (support >= 0.5) return FIT.damaged;
  return leftover === 0 ? FIT.doubtful : FIT.none;
}

function spans(long: Layout, short: Layout): boolean {
  return long.framing.start === short.framing.start && short.traces % long.traces === 0;
}

function isBetter(layout: Layout, best: Layout | undefined): boolean {
  if (best === undefined) return true;
  if (fitOf(layout) !== fitOf(best)) return fitOf(layout) > fitOf(best);
  if (fitOf(layout) === FIT.damaged) return layout.leftover === 0 && best.leftover > 0;
  // A count that spans several whole traces finds headers too, but only some of them.
  return fitOf(layout) === FIT.exact && layout.traces > best.traces && spans(best, layout);
}

/** The layout that fits best, which may be badly. `framings` come most likely first. */
export function chooseLayout(
  source: ByteSource,
  framings: Framing[],
  options: ReadOptions,
): Layout | undefined {
  let best: Layout | undefined;
  const consider = (layout: Layout | undefined): void => {
    if (layout !== undefined && layout.traces > 0 && isBetter(layout, best)) best = layout;
  };
  const lengths = options.traceSamples === undefined ? options.traceLengths : 'fixed';
  if (lengths !== 'varying') {
    for (const framing of framings) consider(fixedLayout(source, framing));
  }
  // Walking reads every header, so it is kept for files whose headers disagree about the length.
  if (lengths !== 'fixed' && (best === undefined || !isSettled(best))) {
    const walked = new Set<string>();
    for (const framing of framings) {
      const key = [framing.little, framing.start, framing.end, framing.extraHeaders].join();
      if (!walked.has(key)) consider(varyingLayout(source, framing));
      walked.add(key);
    }
  }
  return best;
}

function isSettled(layout: Layout): boolean {
  return fitOf(layout) === FIT.exact || fitOf(layout) === FIT.cutOff;
}
