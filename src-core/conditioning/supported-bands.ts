import { bandAbove } from '../signal/band.ts';
import { weightedMean, type ByTime } from '../signal/by-time.ts';
import { resolutionOf } from './resolution.ts';

/** With a signal of half the noise's power, the data still removes a third of the prior's variance. */
const LEAST_SNR = 0.5;
/** Where no frequency does much better than that, the band is those within this share of the best. */
const LEAST_SHARE_OF_PEAK = 0.25;
/** Each row costs a pass over every draw. */
const MOST_INTERVALS = 12;

/**
 * By time, the corners of the band in which the data constrains the reflectivity, from the whitened
 * wavelets of some traces. Its rows are far apart, as it changes no faster than the wavelet.
 */
export function supportedBands(responses: ByTime[], taps: number): ByTime {
  const { waveletSd } = resolutionOf(taps);
  const span = Math.max(...responses.map(({ step, rows }) => step * (rows.length - 1)));
  // An odd count puts one row in the middle of the window.
  const intervals = 2 * Math.min(MOST_INTERVALS / 2, Math.round(span / (5 * waveletSd)));
  const step = intervals === 0 ? span : span / intervals;
  const frames = responses.flatMap((response) =>
    response.rows.map((row, k) => ({
      at: k * response.step,
      snr: row.map((value) => value * value),
    })),
  );
  const rows = Array.from({ length: intervals + 1 }, (_, row) => {
    const near = frames.map(({ at }) =>
      intervals === 0 ? 1 : Math.exp(-2 * (at / step - row) ** 2),
    );
    const snr = weightedMean(
      frames.map((frame) => frame.snr),
      near,
    );
    return Float64Array.from(
      bandAbove(snr, Math.min(LEAST_SNR, LEAST_SHARE_OF_PEAK * Math.max(...snr))),
    );
  });
  return { step, rows };
}
