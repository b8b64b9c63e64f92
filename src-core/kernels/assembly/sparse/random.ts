/** `Random`, on four words that the caller has copied into memory. */
import { at, set } from './memory';

const LAYERS = 128;
const TAIL_START = 3.442619855896652;
const LAYER_AREA = 0.00991256303533647;
const WIDTHS = memory.data(8 * (LAYERS + 1), 8);
const TWO_TO_MINUS_52 = 1.0 / 4503599627370496.0;

function bell(z: f64): f64 {
  return Math.exp(-0.5 * z * z);
}

set(WIDTHS, 0, LAYER_AREA / bell(TAIL_START));
set(WIDTHS, 1, TAIL_START);
for (let layer = 2; layer < LAYERS; layer++) {
  const below = at(WIDTHS, layer - 1);
  set(WIDTHS, layer, Math.sqrt(-2 * Math.log(bell(below) + LAYER_AREA / below)));
}

@unmanaged
export class Random {
  a: u32;
  b: u32;
  c: u32;
  d: u32;

  @inline bits(): u32 {
    const a = this.a;
    const b = this.b;
    const c = this.c ^ a;
    const d = this.d ^ b;
    this.a = a ^ d;
    this.b = b ^ c;
    this.c = c ^ (b << 9);
    this.d = rotl(d, 11);
    return rotl(b * 5, 7) * 9;
  }

  @inline uniform(): f64 {
    const high = <i64>(this.bits() >> 6);
    return (<f64>((high << 26) + (this.bits() >> 6)) + 0.5) * TWO_TO_MINUS_52;
  }

  below(count: i32): i32 {
    return <i32>(this.uniform() * count);
  }

  normal(): f64 {
    while (true) {
      const word = <i32>this.bits();
      const layer = word & (LAYERS - 1);
      const width = at(WIDTHS, layer);
      const whole = ((<i64>(word >> 7)) << 26) + (this.bits() >> 6);
      const z = (<f64>whole + 0.5) * 4 * TWO_TO_MINUS_52 * width;
      const inner = at(WIDTHS, layer + 1);
      if (abs(z) < inner) return z;
      if (layer === 0) return copysign(this.normalTail(), z);
      if (bell(width) + this.uniform() * (bell(inner) - bell(width)) < bell(z)) return z;
    }
  }

  private normalTail(): f64 {
    while (true) {
      const excess = -Math.log(this.uniform()) / TAIL_START;
      if (excess * excess < -2 * Math.log(this.uniform())) return TAIL_START + excess;
    }
  }
}
