/** The dense algebra of an iteration. Arrays have PADDING doubles of zeros after their ends. */
import { at, pairAt, Pairs, set, setPair } from './memory';

/** out[i] = scale·Σₖ h[k]·z[i + k], eight outputs at a time. */
export function correlate(z: usize, h: usize, taps: i32, scale: f64, out: usize, count: i32): void {
  const scales = f64x2.splat(scale);
  for (let i = 0; i < count; i += 8) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let k = 0; k < taps; k++) {
      const tap = v128.load64_splat(h + (k << 3));
      const from = z + ((i + k) << 3);
      a = Pairs.plus(a, tap, v128.load(from));
      b = Pairs.plus(b, tap, v128.load(from, 16));
      c = Pairs.plus(c, tap, v128.load(from, 32));
      d = Pairs.plus(d, tap, v128.load(from, 48));
    }
    setPair(out, i, f64x2.mul(a, scales));
    setPair(out, i + 2, f64x2.mul(b, scales));
    setPair(out, i + 4, f64x2.mul(c, scales));
    setPair(out, i + 6, f64x2.mul(d, scales));
  }
}

/**
 * Over the spikes of x, which has `taps` zeros before it: cross[k] = Σ x[i]·z[i + k], and, where
 * weight[i] is 1, auto[k] = Σ x[i]·x[i + k − P]. `spikes` is room for a list of them.
 */
export function spikeProducts(
  x: usize,
  z: usize,
  weight: usize,
  sites: i32,
  taps: i32,
  cross: usize,
  auto: usize,
  spikes: usize,
): void {
  let end = spikes;
  for (let site = 0; site < sites; site++) {
    store<i32>(end, site);
    end += i32(at(x, site) !== 0) << 2;
  }
  for (let k = 0; k < taps; k += 4) {
    let crossLow = f64x2.splat(0);
    let crossHigh = crossLow;
    let autoLow = crossLow;
    let autoHigh = crossLow;
    for (let spike = spikes; spike < end; spike += 4) {
      const site = load<i32>(spike);
      const amplitude = f64x2.splat(at(x, site));
      const weighted = f64x2.splat(at(x, site) * load<u8>(weight + site));
      crossLow = Pairs.plus(crossLow, amplitude, pairAt(z, site + k));
      crossHigh = Pairs.plus(crossHigh, amplitude, pairAt(z, site + k + 2));
      autoLow = Pairs.plus(autoLow, weighted, pairAt(x, site + k + 1 - taps));
      autoHigh = Pairs.plus(autoHigh, weighted, pairAt(x, site + k + 3 - taps));
    }
    setPair(cross, k, crossLow);
    setPair(cross, k + 2, crossHigh);
    setPair(auto, k, autoLow);
    setPair(auto, k + 2, autoHigh);
  }
}

/** Cholesky's factor in the lower triangle, a column at a time, so that no sum waits for another. */
export function factorInPlace(matrix: usize, size: i32): void {
  for (let j = 0; j < size; j++) {
    const pivotRow = matrix + ((j * size) << 3);
    let inverse = 0.0;
    for (let i = j; i < size; i++) {
      const row = matrix + ((i * size) << 3);
      let sums = f64x2.splat(0);
      for (let k = 0; k + 1 < j; k += 2)
        sums = Pairs.plus(sums, pairAt(row, k), pairAt(pivotRow, k));
      let value = at(row, j) - f64x2.extract_lane(sums, 0) - f64x2.extract_lane(sums, 1);
      if (j & 1) value -= at(row, j - 1) * at(pivotRow, j - 1);
      if (i === j) inverse = 1 / sqrt(value);
      set(row, j, value * inverse);
    }
  }
}
