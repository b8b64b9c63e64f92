import { rotatePhase } from '../numerics/analytic-signal.ts';

export interface Wavelet {
  amplitudes: Float64Array;
  /** The index of time 0. */
  origin: number;
}

/** The 21-sample impulse response of the paper's experiments, which starts at time 0. */
export function paperWavelet(): Wavelet {
  const amplitudes = Float64Array.from(
    { length: 21 },
    (_, i) => Math.cos(((i - 10) * Math.PI) / 4) * Math.exp(-(Math.abs(0.225 * i - 2) ** 1.5)),
  );
  return { amplitudes, origin: 0 };
}

/** A Ricker wavelet of the given peak frequency in Hz, rotated by a constant phase, centred. */
export function rickerWavelet(
  frequency: number,
  dt: number,
  phaseDeg: number,
  taps: number,
): Wavelet {
  const origin = Math.floor(taps / 2);
  // Rotating lengthens the tails, so it is done before they are cut.
  const margin = 2 * taps;
  const zeroPhase = Float64Array.from({ length: taps + 2 * margin }, (_, i) => {
    const square = (Math.PI * frequency * (i - margin - origin) * dt) ** 2;
    return (1 - 2 * square) * Math.exp(-square);
  });
  const rotated = rotatePhase(zeroPhase, (phaseDeg * Math.PI) / 180);
  return { amplitudes: rotated.slice(margin, margin + taps), origin };
}
