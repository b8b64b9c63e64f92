/**
 * Adler's overrelaxation. A standard normal u becomes OVERSHOOT·u + FRESH·noise, which keeps its law.
 * The spikes follow each change of wavelet, so overshooting goes twice as far as a fresh draw would.
 */
export const OVERSHOOT = -0.95;
export const FRESH = Math.sqrt(1 - OVERSHOOT ** 2);
