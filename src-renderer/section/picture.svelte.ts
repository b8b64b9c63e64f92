import { untrack } from 'svelte';
import type { ColourMap } from '../../src-core/plot/colour-maps.ts';
import type { Cut, SectionExtent, SectionOf, SectionTile } from '../../src-main/workbench/api.ts';
import { TIME, type Range } from '../charts/plot.ts';
import type { Palette } from '../styles/palette.ts';
import { paintAxes } from './axes.ts';
import { axisNames } from './cuts.ts';
import { densityImage, paintDensity } from './density.ts';
import { gridFor, MOST_SLICE_CELLS, type Frame } from './frame.ts';
import type { Look } from './look.svelte.ts';
import { Tiles } from './tiles.svelte.ts';
import { paintWiggles } from './wiggles.ts';

export interface Subject {
  of: SectionOf;
  extent: SectionExtent;
  /** A magnitude runs from 0 to the clip; a probability too, and takes no gain. */
  kind?: 'signed' | 'magnitude' | 'probability';
}

interface Setting {
  look: Look;
  cut?: Cut;
  /** Undefined until the canvas has a size. */
  frame?: Frame;
}

export function isInColour(look: Look, cut?: Cut): boolean {
  return look.style === 'Density' || cut?.along === 'time';
}

/** One section's samples, loaded for what is in view. Make it while a component initialises. */
export class Picture {
  readonly tiles: Tiles;
  readonly loading: boolean;
  readonly scale: Range;
  readonly map: ColourMap;
  private readonly inColour: boolean;
  private readonly firstImage?: OffscreenCanvas;
  private readonly latestImage?: OffscreenCanvas;

  constructor(subject: () => Subject, setting: () => Setting) {
    const { of, extent, kind = 'signed' } = $derived(subject());
    const { look, cut, frame } = $derived(setting());
    const identity = $derived(JSON.stringify([of, cut?.along]));
    const clip = $derived(kind === 'probability' ? 1 : extent.clip / 10 ** (look.gainDb / 20));
    const imageOf = (tile?: SectionTile): OffscreenCanvas | undefined =>
      tile && densityImage(tile, this.map, this.scale);
    this.tiles = $derived(new Tiles(JSON.parse(identity)[0]));
    this.loading = $derived(!this.tiles.latest || this.tiles.cut?.at !== cut?.at);
    this.scale = $derived([kind === 'signed' ? -clip : 0, clip]);
    this.map = $derived(kind === 'signed' ? look.map : 'Rising');
    this.inColour = $derived(isInColour(look, cut));
    this.firstImage = $derived(imageOf(this.tiles.first));
    this.latestImage = $derived(imageOf(this.tiles.latest));

    $effect(() => {
      if (!frame) return;
      const cells = cut?.along === 'time' ? MOST_SLICE_CELLS : undefined;
      const [needed, padded] = [0, undefined].map((margin) =>
        gridFor(frame, extent, margin, cells),
      );
      const [loader, plane] = [this.tiles, cut];
      untrack(() => void loader.want(needed, padded, plane));
    });
  }

  /** Fills the frame between two shares of its width. `overlay` is clipped likewise. */
  paint(
    context: CanvasRenderingContext2D,
    frame: Frame,
    palette: Palette,
    [from, to]: Range = [0, 1],
    overlay?: () => void,
  ): void {
    const { first, latest } = this.tiles;
    context.save();
    context.beginPath();
    context.rect(
      frame.left + from * frame.width,
      frame.top,
      (to - from) * frame.width,
      frame.height,
    );
    context.clip();
    if (this.inColour) {
      if (first && first !== latest && this.firstImage)
        paintDensity(context, frame, first, this.firstImage);
      if (latest && this.latestImage) paintDensity(context, frame, latest, this.latestImage);
    } else if (latest) paintWiggles(context, frame, latest, this.scale[1], palette.ink);
    overlay?.();
    context.restore();
  }
}

/** `timed` is false where the sample interval is unknown, and samples are counted instead. */
export function paintSectionAxes(
  context: CanvasRenderingContext2D,
  frame: Frame,
  palette: Palette,
  { cut, timed = true }: { cut?: Cut; timed?: boolean } = {},
): void {
  const names = axisNames(cut);
  const y = timed && !names.y ? { label: TIME } : { label: names.y ?? 'Sample', whole: true };
  paintAxes(context, frame, { x: { label: names.x, whole: true }, y }, palette);
}
