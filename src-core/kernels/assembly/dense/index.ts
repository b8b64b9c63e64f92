/** Single-precision kernels for dense data, four values to an instruction. `../../dense.ts` lists them. */
export { seedLanes } from './random';
export { complete, tallyResidual, tallySpikes, scale } from './samples';
export { accumulateSpectra, multiply, projectResidual, setRotation, tryRotation } from './spectra';
export { sweepBanded } from './banded';
export { sweepSites } from './sites';
export { butterflies, transposeFours } from './transform';
export { sweepTuples } from './tuples';

export function heapBase(): usize {
  return __heap_base;
}
