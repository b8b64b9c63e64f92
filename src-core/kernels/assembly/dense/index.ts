/** Single-precision kernels for dense data, four values to an instruction. `../../dense.ts` lists them. */
export { seedLanes } from './random';
export { complete, reverse, tallyResidual, tallySpikes, scale, scaleEach } from './samples';
export { accumulateSpectra, multiply, projectResidual, setRotation, tryRotation } from './spectra';
export { fillRows, projectLanes } from './band-rows';
export { sweepBanded } from './banded';
export { addMoments, addScaled, addSquares, keepExtremes, subtract } from './draws';
export { gather, scatter } from './lanes';
export { riseInEvidence, sweepSites } from './sites';
export { butterflies, lastButterflies } from './transform';
export { sweepTuples } from './tuples';

export function heapBase(): usize {
  return __heap_base;
}
