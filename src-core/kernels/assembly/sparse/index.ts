/**
 * Double-precision kernels for any data. `../../sparse.ts` lists them. They follow the TypeScript in
 * `src-core/samplers`, which has the algebra, and draw the same random numbers in the same order.
 */
export { setConditional } from './conditional';
export { correlate, factorInPlace, spikeProducts } from './products';
export { sweepTuples } from './tuple-sweep';
export { sweepWindows } from './window-sweep';

export function heapBase(): usize {
  return __heap_base;
}
