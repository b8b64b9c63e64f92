import { nextPowerOfTwo } from '../numerics/fft.ts';

/**
 * The lengths, in samples, over which things are measured. All follow from `taps`, about three
 * periods of the signal, so that radar is treated as seismic is. At 4 ms and 25 taps they are:
 */
export interface Resolution {
  /** 100 ms: the whitened wavelet. */
  taps: number;
  /** 256 ms: a frame of the spectra. */
  frame: number;
  /** 240 ms, as an sd: the gain follows decay and quiet zones, and not single beds. */
  gainSd: number;
  /** 120 ms, and 16 ms a trace: the dip. */
  dipSd: number;
  mostLag: number;
  /** 40 ms: where a neighbour stops fitting, as at a fault. */
  misfitSd: number;
  /** 0.5 s: the wavelet changes no faster than absorption makes it. */
  waveletSd: number;
}

export function resolutionOf(taps: number): Resolution {
  return {
    taps,
    frame: nextPowerOfTwo(2 * taps),
    gainSd: 2.4 * taps,
    dipSd: 1.2 * taps,
    mostLag: Math.max(2, Math.round(taps / 6)),
    misfitSd: 0.4 * taps,
    waveletSd: 5 * taps,
  };
}
