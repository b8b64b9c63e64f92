import { untrack } from 'svelte';
import type { ColourMap } from '../../src-core/plot/colour-maps.ts';
import type { Cut, SectionExtent, SectionOf, SectionTile } from '../../src-main/workbench/api.ts';
import { call } from '../bridge/calls.svelte.ts';
import { TIME, type Range } from '../charts/plot.ts';
import type { Palette } from '../styles/palette.ts';
import { paintAxes } from './axes.ts';
import { axisNames } from './cuts.ts';
import { densityImage, paintDensity } from './density.ts';
import { gridFor, MOST_SLICE_CELLS, type Frame } from './frame.ts';
import type { Look } from './look.svelte.ts';
import { cellAt, readout } from './readout.ts';
import { Tiles } from './tiles.svelte.ts';
import { paintWiggles } from './wiggles.ts';

export interface Subject {
  of: SectionOf;
  extent: SectionExtent;
  /** A magnitude runs from 0 to the clip; a probability too, and takes no gain. A level spans its own range. */
  kind?: 'signed' | 'magnitude' | 'probability' | 'level';
  /** Of samples that change. Each new one is loaded behind the last, which stays in view meanwhile. */
  revision?: number;
}

interface Setting {
  look: Look;
  cut?: Cut;
  /** Undefined until the canvas has a size. */
  frame?: Frame;
  timed?: boolean;
}

/** Of a saved image, as a share of its width. */
export const PRINTED_HEIGHT = 2 / 3;

/** Fills the frame between two shares of its width. `overlay` is clipped likewise. */
export type Paint = (
  context: CanvasRenderingContext2D,
  frame: Frame,
  palette: Palette,
  span?: Range,
  overlay?: () => void,
) => void;

interface Loaded {
  tile?: SectionTile;
  image?: OffscreenCanvas;
}

export function isInColour(look: Look, cut?: Cut, kind?: Subject['kind']): boolean {
  return look.style === 'Density' || cut?.along === 'time' || kind === 'level';
}

function scaleOf({ extent: { clip, floor = 0 }, kind }: Subject, gainDb: number): Range {
  const gain = 10 ** (gainDb / 20);
  if (kind === 'probability') return [0, 1];
  if (kind !== 'level') return [kind === 'magnitude' ? 0 : -clip / gain, clip / gain];
  const [middle, half] = [(clip + floor) / 2, (clip - floor) / 2 / gain];
  return [middle - half, middle + half];
}

/** One section's samples, loaded for what is in view. Make it while a component initialises. */
export class Picture {
  readonly tiles: Tiles;
  readonly loading: boolean;
  readonly scale: Range;
  readonly map: ColourMap;
  /** Of the place under the cursor. It stays until the next has come, being true of the place it names. */
  readout = $state('');
  /** Loads the view afresh for an image, whose frame has these pixels. */
  readonly forPrint: (pixels: Frame) => Promise<Paint>;
  private readonly inColour: boolean;
  private readonly firstImage?: OffscreenCanvas;
  private readonly latestImage?: OffscreenCanvas;

  constructor(subject: () => Subject, setting: () => Setting) {
    const { of, extent, kind = 'signed', revision } = $derived(subject());
    const { look, cut, frame, timed = true } = $derived(setting());
    const identity = $derived(JSON.stringify([of, cut?.along]));
    const cells = $derived(cut?.along === 'time' ? MOST_SLICE_CELLS : undefined);
    const imageOf = (tile?: SectionTile): OffscreenCanvas | undefined =>
      tile && densityImage(tile, this.map, this.scale);
    this.tiles = $derived(new Tiles(JSON.parse(identity)[0]));
    this.loading = $derived(!this.tiles.latest || this.tiles.cut?.at !== cut?.at);
    this.scale = $derived(scaleOf({ of, extent, kind }, look.gainDb));
    this.map = $derived(kind === 'signed' ? look.map : 'Rising');
    this.inColour = $derived(isInColour(look, cut, kind));
    this.firstImage = $derived(imageOf(this.tiles.first));
    this.latestImage = $derived(imageOf(this.tiles.latest));

    $effect(() => {
      if (!frame) return;
      const [needed, padded] = [0, undefined].map((margin) =>
        gridFor(frame, extent, margin, cells),
      );
      const [loader, plane, latest] = [this.tiles, cut, revision];
      untrack(() => void loader.want(needed, padded, plane, latest));
    });

    // The probe loads the one sample under the cursor, where the tile in view is too coarse to have it.
    const probe = $derived(new Tiles(JSON.parse(identity)[0]));
    const readFrom = ({ latest, cut: loaded }: Tiles): string | undefined =>
      latest && look.cursor && loaded?.at === cut?.at
        ? readout(latest, look.cursor, extent.dt, { ...axisNames(cut), unit: timed ? ' s' : '' })
        : undefined;
    $effect(() => {
      if (!look.cursor) return void (this.readout = '');
      const text = readFrom(this.tiles) ?? readFrom(probe);
      if (text !== undefined) return void (this.readout = text);
      const [loader, plane, cell] = [probe, cut, cellAt(look.cursor, extent.dt)];
      untrack(() => void loader.want(cell, cell, plane));
    });

    this.forPrint = async (pixels) => {
      const tile = await call('sectionTile', { of, cut, grid: gridFor(pixels, extent, 0, cells) });
      return this.painterOf(() => [{ tile, image: imageOf(tile) }]);
    };
  }

  readonly paint = this.painterOf(() => {
    const { first, latest } = this.tiles;
    const behind =
      this.inColour && first !== latest ? [{ tile: first, image: this.firstImage }] : [];
    return [...behind, { tile: latest, image: this.inColour ? this.latestImage : undefined }];
  });

  private painterOf(loaded: () => Loaded[]): Paint {
    return (context, frame, palette, [from, to] = [0, 1], overlay) => {
      const { left, top, width, height } = frame;
      context.save();
      context.beginPath();
      context.rect(left + from * width, top, (to - from) * width, height);
      context.clip();
      for (const { tile, image } of loaded()) {
        if (!tile) continue;
        if (this.inColour && image) paintDensity(context, frame, tile, image);
        else paintWiggles(context, frame, tile, this.scale[1], palette.ink);
      }
      overlay?.();
      context.restore();
    };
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
