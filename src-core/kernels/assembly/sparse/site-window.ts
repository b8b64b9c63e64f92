/** `SiteWindow`. Rows are taken in pairs, so what lies just outside the lower triangle is junk. */
import { Band, logOdds, projection, reach } from './conditional';
import { at, pairAt, Pairs, reserve, set, setPair } from './memory';
import { SpikeFactor } from './spike-factor';

@unmanaged
export class SiteWindow {
  width: i32;
  /** The doubles in a row: the most sites, made even. */
  stride: i32;
  /** The trace's own q and log odds, from the window's first site. */
  q: usize;
  logOdds: usize;
  residual: usize;
  private matrix: usize;
  private column: usize;
  private margin: usize;
  /** The last A that was opened away from every edge of the data, and the row that it was made of. */
  private toeplitz: usize;
  private toeplitzRow: usize;

  static create(capacity: i32): SiteWindow {
    const window = changetype<SiteWindow>(reserve(48));
    const stride = (capacity + 1) & ~1;
    const doubles = stride * (2 * stride + reach + 2);
    window.stride = stride;
    window.residual = reserve(doubles << 3);
    memory.fill(window.residual, 0, doubles << 3);
    window.column = window.residual + (stride << 3);
    window.matrix = window.column + (stride << 3);
    window.toeplitz = window.matrix + ((stride * stride) << 3);
    window.margin = window.toeplitz + ((stride * stride) << 3);
    window.toeplitzRow = 0;
    return window;
  }

  @inline hasSpike(site: i32): bool {
    return load<u8>(this.q + site) !== 0;
  }

  @inline entry(i: i32, j: i32): f64 {
    return at(this.matrix, max(i, j) * this.stride + min(i, j));
  }

  @inline pivot(site: i32): f64 {
    return at(this.matrix, site * (this.stride + 1));
  }

  open(q: usize, start: i32, width: i32): void {
    const stride = this.stride;
    const matrix = this.matrix;
    const bytes = (stride * stride) << 3;
    const firstRow = Band.row(start);
    const uniform = firstRow === Band.row(start + width - 1);
    this.q = q + start;
    this.logOdds = logOdds + (start << 3);
    this.width = width;
    memory.copy(this.residual, projection + (start << 3), width << 3);
    if (uniform && firstRow === this.toeplitzRow) {
      memory.copy(matrix, this.toeplitz, bytes);
      return;
    }
    memory.fill(matrix, 0, bytes);
    const size = uniform ? stride : width;
    for (let j = 0; j < size; j++) {
      const row = uniform ? firstRow : Band.row(start + j);
      const end = min(size, j + reach + 1);
      for (let i = j; i < end; i++) set(matrix, i * stride + j, at(row, i - j));
    }
    if (!uniform) return;
    memory.copy(this.toeplitz, matrix, bytes);
    this.toeplitzRow = firstRow;
  }

  eliminate(start: i32, side: SpikeFactor): void {
    const width = this.width;
    const rowBytes = this.stride << 3;
    let first = side.count;
    while (
      first > 0 &&
      <u32>(side.row(first - 1).site - start + reach) < <u32>(width + 2 * reach)
    ) {
      first--;
    }
    for (let spike = first; spike < side.count; spike++) {
      const row = side.row(spike);
      const place = row.site - start;
      const from = max(0, place - reach);
      const to = min(width, place + reach + 1);
      const column = this.margin + (spike - first) * rowBytes;
      for (let j = 0; j < this.stride; j++) {
        set(column, j, <u32>(j - from) < <u32>(to - from) ? Band.entry(row.site, start + j) : 0);
      }
      for (let earlier = first; earlier < spike; earlier++) {
        const other = this.margin + (earlier - first) * rowBytes;
        Pairs.subtract(column, other, at(row.values, earlier), this.stride);
      }
      const inverse = f64x2.splat(row.inverseDiagonal);
      for (let j = 0; j < width; j += 2) setPair(column, j, f64x2.mul(pairAt(column, j), inverse));
      this.subtractOuterProduct(column, from & ~1, to, 1, row.u);
    }
  }

  flip(site: i32): void {
    this.sweep(site);
    store<u8>(this.q + site, load<u8>(this.q + site) ^ 1);
  }

  /** The sweep operator, which leaves q as it is. */
  sweep(site: i32): void {
    const matrix = this.matrix;
    const column = this.column;
    const width = this.width;
    const stride = this.stride;
    const pivot = this.pivot(site);
    const pivotResidual = at(this.residual, site);
    for (let j = 0; j < width; j++)
      set(column, j, at(matrix, max(j, site) * stride + min(j, site)));
    const inverse = 1 / pivot;
    this.subtractOuterProduct(column, 0, width, inverse, pivotResidual);
    for (let j = 0; j < width; j++) {
      set(matrix, max(j, site) * stride + min(j, site), at(column, j) * abs(inverse));
    }
    set(matrix, site * (stride + 1), -inverse);
    set(this.residual, site, pivotResidual * abs(inverse));
  }

  /** `from` is even. */
  private subtractOuterProduct(column: usize, from: i32, to: i32, scale: f64, value: f64): void {
    const rowBytes = this.stride << 3;
    const residual = this.residual;
    const scales = f64x2.splat(scale);
    const values = f64x2.splat(value);
    for (let i = from; i < to; i += 2) {
      const weights = f64x2.mul(pairAt(column, i), scales);
      const upperWeight = f64x2.shuffle(weights, weights, 0, 0);
      const lowerWeight = f64x2.shuffle(weights, weights, 1, 1);
      const upper = this.matrix + i * rowBytes;
      const lower = upper + rowBytes;
      for (let j = from; j <= i; j += 2) {
        const pair = pairAt(column, j);
        setPair(upper, j, Pairs.less(pairAt(upper, j), upperWeight, pair));
        setPair(lower, j, Pairs.less(pairAt(lower, j), lowerWeight, pair));
      }
      setPair(residual, i, Pairs.less(pairAt(residual, i), weights, values));
    }
  }
}
