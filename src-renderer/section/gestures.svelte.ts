import type { SectionExtent } from '../../src-main/workbench/api.ts';
import { keyed, panned, zoomed } from '../charts/ranges.ts';
import { wholeOf, type Frame, type Place, type Viewport } from './frame.ts';
import type { Look } from './look.svelte.ts';

/** A press that moves less than this many pixels is a click. */
const CLICK_SLACK = 4;
const WHEEL_ZOOM = 0.002;
const FEWEST_CELLS_IN_VIEW = 4;

export interface Surface {
  frame: Frame;
  extent: SectionExtent;
  look: Look;
  onpick?: (place: Place) => void;
  /** Without it, a plain drag pans. */
  onselect?: (from: Place, to: Place) => void;
}

/** Turns the pointer, the wheel and the keys into pans, zooms, picks and selections. */
export class Gestures {
  /** The corners of a selection that is being dragged out. */
  band = $state.raw<[Place, Place]>();
  private readonly surface: () => Surface;
  private press?: {
    x: number;
    y: number;
    view: Viewport;
    place: Place;
    pans: boolean;
    moved: boolean;
  };

  constructor(surface: () => Surface) {
    this.surface = surface;
  }

  readonly handlers = {
    onpointerdown: (event: PointerEvent): void => {
      const { frame, extent, onselect } = this.surface();
      const { offsetX: x, offsetY: y, button, shiftKey } = event;
      if (button > 1 || frame.shares(x, y).some((share) => share < 0 || share > 1)) return;
      (event.target as Element).setPointerCapture(event.pointerId);
      const pans = !onselect || shiftKey || button === 1;
      this.press = {
        x,
        y,
        view: frame.view,
        place: frame.placeAt(x, y, extent),
        pans,
        moved: false,
      };
    },

    onpointermove: ({ offsetX: x, offsetY: y }: PointerEvent): void => {
      const { frame, extent, look } = this.surface();
      const { press } = this;
      look.cursor = frame.placeAt(x, y, extent);
      if (!press) return;
      press.moved ||= Math.hypot(x - press.x, y - press.y) > CLICK_SLACK;
      if (!press.moved) return;
      if (!press.pans) return void (this.band = [press.place, look.cursor]);
      const shares = { x: (press.x - x) / frame.width, y: (press.y - y) / frame.height };
      this.move((axis, limits) => {
        const range = press.view[axis];
        return panned(range, shares[axis] * (range[1] - range[0]), limits);
      });
    },

    onpointerup: (): void => {
      const { onpick, onselect } = this.surface();
      if (this.band) onselect?.(...this.band);
      else if (this.press && !this.press.moved) onpick?.(this.press.place);
      this.band = this.press = undefined;
    },

    onpointercancel: (): void => (this.band = this.press = undefined),

    onpointerleave: (): void => (this.surface().look.cursor = undefined),

    /** Over an axis, the wheel zooms that axis alone. */
    onwheel: (event: WheelEvent): void => {
      event.preventDefault();
      const { frame } = this.surface();
      const [x, y] = frame.shares(event.offsetX, event.offsetY);
      const factor = Math.exp(WHEEL_ZOOM * event.deltaY);
      const held = { x: x < 0, y: y > 1 };
      this.move((axis, limits, least) =>
        held[axis]
          ? frame.view[axis]
          : zoomed(frame.view[axis], factor, { x, y }[axis], limits, least),
      );
    },

    onkeydown: (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const { view } = this.surface().frame;
      this.move((axis, limits, least) => {
        const arrows: [string, string] =
          axis === 'x' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
        const next = keyed(event.key, arrows, view[axis], limits, least);
        if (next) event.preventDefault();
        return next ?? view[axis];
      });
    },
  };

  private move(
    along: (axis: 'x' | 'y', limits: Viewport['x'], least: number) => Viewport['x'],
  ): void {
    const { extent, look } = this.surface();
    const whole = wholeOf(extent);
    const view = {
      x: along('x', whole.x, FEWEST_CELLS_IN_VIEW * extent.traces.step),
      y: along('y', whole.y, FEWEST_CELLS_IN_VIEW * extent.dt),
    };
    const isWhole = (axis: 'x' | 'y'): boolean =>
      view[axis][1] - view[axis][0] > 0.9999 * (whole[axis][1] - whole[axis][0]);
    look.view = isWhole('x') && isWhole('y') ? undefined : view;
  }
}
