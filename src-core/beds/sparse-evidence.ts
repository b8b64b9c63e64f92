/**
 * Sparse data. A draw's spikes stand on samples, and the data is often clean enough to tell that the
 * reflector does not. So each draw gives the wavelet, the noise and the other reflectors, and the
 * data that those leave gives the picked ones.
 */
import type { AlignedDraw } from '../draws/chunk.ts';
import { nextPowerOfTwo } from '../numerics/fft.ts';
import { indexOfPeak } from '../numerics/vectors.ts';
import type { Posterior } from '../results/posterior.ts';
import { spanOf, type Gate, type TraceDraws } from './gate.ts';
import {
  seriesAt,
  spectrumOf,
  turn,
  type Evidence,
  type LocalSpectrum,
  type Spectrum,
} from './local-spectrum.ts';

/** Spikes that mimic a reflector between samples have side lobes, mostly under this share of it. */
const SIDE_LOBE = 0.2;
/** 50 dB below its peak, a wavelet says nothing. */
const LEAST_POWER = 1e-5;

/** The spikes just outside the search may be other reflectors, or side lobes. There is evidence for each case. */
export function sparseEvidence(source: TraceDraws, gate: Gate): Evidence[] {
  const { first, own } = ownSites(source.posterior, gate);
  const cases = own.includes(false) ? [own, own.map(() => true)] : [own];
  return cases.map((sites) => evidenceOf(source, first, sites));
}

function evidenceOf({ posterior, draws }: TraceDraws, first: number, own: boolean[]): Evidence {
  const { wavelet } = posterior.means;
  const noiseSamples = own.length + wavelet.length - 1;
  const size = nextPowerOfTwo(noiseSamples);
  const { re, im } = spectrumOf(wavelet, size, size / 2);
  const power = re.map((real, bin) => real ** 2 + im[bin] ** 2);
  const least = LEAST_POWER * power[indexOfPeak(power)];
  const bins = power.findLastIndex((value) => value > least) + 1;

  const spectra = draws.map((draw): LocalSpectrum => {
    const data = spectrumOf(dataLeft(posterior, draw, first, own), size, bins);
    const h = spectrumOf(draw.wavelet, size, bins);
    const late = lateness(posterior, h, size);
    const precision = new Float64Array(bins);
    turn(data, (bin) => {
      const squared = h.re[bin] ** 2 + h.im[bin] ** 2;
      if (bin === 0 || squared === 0) return [0, 0];
      precision[bin] = squared / draw.noiseVariance;
      const delay = (2 * Math.PI * bin * late) / size;
      return [squared ** -0.5, -Math.atan2(h.im[bin], h.re[bin]) - delay];
    });
    return { ...data, precision };
  });
  return { spectra, size, start: first, sites: own.length, noiseSamples };
}

/** From sample `first` on, whether a spike there is a part of the picked reflectors. */
function ownSites({ means, firstSite }: Posterior, gate: Gate): { first: number; own: boolean[] } {
  const core = spanOf(gate, gate.reach + 1);
  const { first, last } = spanOf(gate, gate.reach + 1 + gate.period / 2);
  const largest = (from: number, to: number): number =>
    Math.max(
      0,
      ...means.x.subarray(Math.max(0, firstSite + from), firstSite + to + 1).map(Math.abs),
    );
  const lobe = SIDE_LOBE * largest(core.first, core.last);
  const own = Array.from({ length: last - first + 1 }, (_, index) => {
    const n = first + index;
    return (n >= core.first && n <= core.last) || largest(n - 1, n + 1) < lobe;
  });
  return { first, own };
}

/** The data less the draw's other reflectors. Where a sample is missing, the draw's own stands in. */
function dataLeft(
  { plan, firstSite, origin }: Posterior,
  { sites, amplitudes, wavelet, offset }: AlignedDraw,
  first: number,
  own: boolean[],
): Float64Array {
  const { data, weight, padding } = plan.model.observation;
  const from = padding + first - origin;
  const left = new Float64Array(own.length + wavelet.length - 1);
  for (let n = 0; n < left.length; n++) if (weight[from + n]) left[n] = data[from + n] - offset;
  for (let k = 0; k < sites.length; k++) {
    const at = sites[k] - firstSite - first;
    const end = Math.min(left.length, at + wavelet.length);
    for (let n = Math.max(0, at); n < end; n++) {
      const share = Number(own[at] ?? false) - (weight[from + n] ?? 0);
      left[n] += share * amplitudes[k] * wavelet[n - at];
    }
  }
  return left;
}

/**
 * A blind wavelet's time 0 is its envelope's peak, but only to the nearest sample. This is by how
 * much the peak lies after that sample, and so by how much the draw's spikes are early.
 */
function lateness({ plan, origin }: Posterior, wavelet: Spectrum, size: number): number {
  const { known, phase } = plan.spec.wavelet;
  if (known || phase === 'minimum') return 0;
  const quadrature = { re: wavelet.im, im: wavelet.re.map((value) => -value) };
  const envelope = (late: number): number => {
    const theta = (2 * Math.PI * (origin + late)) / size;
    return Math.hypot(seriesAt(wavelet, theta), seriesAt(quadrature, theta));
  };
  let late = 0;
  for (const step of [1, 0.5]) {
    const [before, at, after] = [late - step, late, late + step].map(envelope);
    const curvature = 2 * at - before - after;
    if (curvature > 0) late += (step * (after - before)) / (2 * curvature);
  }
  return Math.max(-1, Math.min(1, late));
}
