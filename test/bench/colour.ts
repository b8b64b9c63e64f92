/** Priors for dense reflectivity, judged on simulated earths that are not drawn from the model. */
import { Random } from '../../src-core/numerics/random.ts';
import { RealFft } from '../../src-core/numerics/real-fft.ts';
import { correlation, mean, standardDeviation } from '../../src-core/numerics/summary.ts';
import { filterInBand } from '../../src-core/signal/band.ts';
import { deconvolveHere, DT } from '../support/deconvolve.ts';

const LENGTH = 512;
const TRACES = 4;
const EARTHS = [0, 0.5, 1, 1.5];
const BAND = [5, 10, 60, 70].map((hertz) => hertz * DT);
const transform = new RealFft(LENGTH);

function filtered(values, gain) {
  const spectrum = transform.emptySpectrum();
  transform.forward(values, spectrum);
  for (const part of [spectrum.re, spectrum.im]) {
    part.forEach((value, bin) => (part[bin] = value * gain(bin / LENGTH / DT)));
  }
  const out = new Float64Array(LENGTH);
  transform.inverse(spectrum, out);
  return out;
}

const ricker = (hertz) => hertz ** 2 * Math.exp(-((hertz / 28) ** 2));
const noiseBand = (hertz) => Number(hertz > 4 && hertz < 60);

/** Heavy-tailed reflectivity whose power rises as f^β, a 28 Hz Ricker, and filtered noise at 12 dB. */
function earth(blueness, random) {
  const series = (draw) => Float64Array.from({ length: LENGTH }, draw);
  const white = series(() => random.normal() * Math.exp(0.6 * random.normal()));
  const truth = filtered(white, (hertz) => hertz ** (blueness / 2));
  const signal = filtered(truth, ricker);
  const noise = filtered(
    series(() => random.normal()),
    noiseBand,
  );
  const scale = standardDeviation(signal) / standardDeviation(noise) / 10 ** (12 / 20);
  const data = signal.map((value, n) => value + scale * noise[n]);
  // The best linear estimate for a given spectrum of the noise, all else being known.
  const wiener = (noiseShape) =>
    filtered(data, (hertz) => {
      const power = standardDeviation(white) ** 2 * hertz ** blueness;
      const total = power * ricker(hertz) ** 2 + scale ** 2 * noiseShape(hertz);
      return total && (power * ricker(hertz)) / total;
    });
  return { truth, data, wiener };
}

const inBand = (values, tilt = 0) => filterInBand(values, BAND, tilt).bandlimited;

export async function run() {
  const scores = new Map();
  for (const blueness of EARTHS) {
    const line = Array.from({ length: TRACES }, (_, trace) =>
      earth(blueness, Random.stream(1, trace)),
    );
    const score = (name, series, tilt) => {
      const each = line.map(({ truth }, i) => correlation(inBand(series[i], tilt), inBand(truth)));
      scores.set(name, [...(scores.get(name) ?? []), mean(each).toFixed(3)]);
    };
    const estimate = async (settings) => {
      const held = { phase: 0, chains: 2, iterations: 400, ...settings };
      const { traces } = await deconvolveHere(
        line.map(({ data }) => data),
        held,
      );
      return traces.map(({ estimate }) => estimate.reflectivity);
    };
    score(
      'The data',
      line.map(({ data }) => data),
    );
    const plain = await estimate({});
    score('Spikes, white prior', plain);
    for (const tilt of [0.5, 1]) score(`Spikes, blueness ${tilt}`, plain, tilt);
    score('Gaussian between the spikes too (λ = 0.99)', await estimate({ lambda: 0.99 }));
    score('Spikes, noise held at 20 dB', await estimate({ snrDb: 20 }));
    score(
      'Wiener, told the truth, for white noise',
      line.map(({ wiener }) => wiener(() => 1)),
    );
    score(
      'Wiener, told the truth, for the coloured noise',
      line.map(({ wiener }) => wiener(noiseBand)),
    );
  }
  return [...scores].map(([name, row]) => `| ${name} | ${row.join(' | ')} |`).join('\n');
}
