/** Four blocks of sites that start `stride` sites apart, as a vector for each place in a block. */
import { Block, VECTOR } from '../common/vectors';

export function gather(from: usize, stride: usize, to: usize, sites: usize): void {
  for (let site: usize = 0; site < sites; site += 4) {
    Block.transpose(from + 4 * site, 4 * stride, to + VECTOR * site, VECTOR);
  }
}

export function scatter(from: usize, to: usize, stride: usize, sites: usize): void {
  for (let site: usize = 0; site < sites; site += 4) {
    Block.transpose(from + VECTOR * site, VECTOR, to + 4 * site, 4 * stride);
  }
}
