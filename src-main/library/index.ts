/** The library's entry. It needs neither SQLite nor Electron, so it runs under Node 20 itself. */
export { InputError } from '../../src-core/errors.ts';
export { measureBed } from './bed.ts';
export { deconvolve } from './deconvolve.ts';
export { diagnose } from './diagnose.ts';
export { readHorizon, trackHorizon } from './horizons.ts';
export { scoreImpedance } from './impedance.ts';
export { tie } from './tie.ts';
export { openTraces } from './traces.ts';
