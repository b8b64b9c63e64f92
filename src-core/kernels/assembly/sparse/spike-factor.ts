/** `SpikeFactor`. Its values grow at the end of the scratch space, so one factor is built at a time. */
import { Band, projection, reach, sites } from './conditional';
import { at, reserve, set } from './memory';
import { Random } from './random';

const ROW_BYTES = 32;

@unmanaged
export class Row {
  inverseDiagonal: f64;
  u: f64;
  site: i32;
  firstColumn: i32;
  /** R(this row, j) is the double at index j from here. */
  values: usize;
}

@unmanaged
export class SpikeFactor {
  count: i32;

  static create(): SpikeFactor {
    const factor = changetype<SpikeFactor>(reserve(ROW_BYTES * (sites + 1)));
    factor.count = 0;
    return factor;
  }

  @inline row(index: i32): Row {
    return changetype<Row>(changetype<usize>(this) + ROW_BYTES * (index + 1));
  }

  append(site: i32): void {
    const index = this.count++;
    let first = index === 0 ? 0 : this.row(index - 1).firstColumn;
    while (first < index && abs(site - this.row(first).site) > reach) first++;
    const values = reserve((index - first) << 3) - (first << 3);

    let pivot = at(Band.row(site), 0);
    let pull = at(projection, site);
    for (let column = first; column < index; column++) {
      const other = this.row(column);
      let value = Band.entry(site, other.site);
      for (let k = first; k < column; k++) value -= at(values, k) * at(other.values, k);
      value *= other.inverseDiagonal;
      set(values, column, value);
      pivot -= value * value;
      pull -= value * other.u;
    }
    const row = this.row(index);
    row.site = site;
    row.firstColumn = first;
    row.values = values;
    row.inverseDiagonal = 1 / sqrt(pivot);
    row.u = pull * row.inverseDiagonal;
  }

  /** It uses up u. */
  drawAmplitudes(random: Random, x: usize): void {
    for (let index = 0; index < this.count; index++) this.row(index).u += random.normal();
    memory.fill(x, 0, sites << 3);
    for (let index = this.count - 1; index >= 0; index--) {
      const row = this.row(index);
      const amplitude = row.u * row.inverseDiagonal;
      set(x, row.site, amplitude);
      for (let k = row.firstColumn; k < index; k++) this.row(k).u -= at(row.values, k) * amplitude;
    }
  }
}
