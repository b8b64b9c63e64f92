import { assumedNoise } from '../model/noise/assumed.ts';
import { flooredNoise } from '../model/noise/floored.ts';
import { measuredNoise } from '../model/noise/measured.ts';
import { whiteNoise } from '../model/noise/white.ts';

/** The choices of `--noise`. The flag, the form, the spec and the planner all read this. */
export const NOISE_MODELS = {
  white: whiteNoise,
  floored: flooredNoise,
  measured: measuredNoise,
  assumed: assumedNoise,
};

export type NoiseName = keyof typeof NOISE_MODELS;

export const NOISE_NAMES = Object.keys(NOISE_MODELS) as NoiseName[];
