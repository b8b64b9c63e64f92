/**
 * Dense data. No spike of a draw is one reflector, and outside the data's band the draws are the
 * prior's. So a draw is read within that band, with the beds around the picks left in it.
 */
import { nextPowerOfTwo } from '../numerics/fft.ts';
import { firstFrom } from '../numerics/search.ts';
import { variance } from '../numerics/summary.ts';
import { squaredNorm } from '../numerics/vectors.ts';
import { bandGain, type Band } from '../signal/band.ts';
import { rowAt } from '../signal/by-time.ts';
import { spanOf, type Gate, type TraceDraws } from './gate.ts';
import { spectrumOf, turn, type Evidence } from './local-spectrum.ts';

/** In periods past the picks: where the taper starts, and its length. It takes in about ten beds. */
const FLAT = 1;
const TAPER = 1.5;

export function denseEvidence({ posterior, draws, bands }: TraceDraws, gate: Gate): Evidence {
  const { firstSite, plan } = posterior;
  const flat = spanOf(gate, gate.reach + FLAT * gate.period);
  const { first, last } = spanOf(gate, gate.reach + (FLAT + TAPER) * gate.period);
  const taper = Float64Array.from({ length: last - first + 1 }, (_, index) => {
    const beyond = Math.max(0, flat.first - first - index, first + index - flat.last);
    return Math.cos((Math.PI / 2) * Math.min(1, beyond / (TAPER * gate.period))) ** 2;
  });
  const size = nextPowerOfTwo(taper.length);
  const band = [...rowAt(bands, gate.picks[0])] as Band;
  const bins = Math.min(size / 2, Math.ceil(band[3] * size));
  // A blind wavelet has taken the rock's blue slope, which a sharp reflector must have back.
  const middle = bands.rows[bands.rows.length >> 1];
  const blue = (bin: number): number =>
    (bin / size / Math.sqrt(middle[1] * middle[2])) ** (plan.spec.reflectivity.blueing / 2);

  const spectra = draws.map(({ sites, amplitudes }) => {
    const x = new Float64Array(taper.length);
    for (let k = firstFrom(sites, firstSite + first); sites[k] <= firstSite + last; k++) {
      const index = sites[k] - firstSite - first;
      x[index] = taper[index] * amplitudes[k];
    }
    const spectrum = spectrumOf(x, size, bins);
    turn(spectrum, (bin) => [bin && blue(bin), 0]);
    return spectrum;
  });
  const sites = squaredNorm(taper);
  const precision = Float64Array.from({ length: bins }, (_, bin) => {
    const spread =
      variance(spectra.map(({ re }) => re[bin])) + variance(spectra.map(({ im }) => im[bin]));
    return spread > 0 ? (bandGain(band, bin / size) ** 2 * sites) / spread : 0;
  });
  return {
    spectra: spectra.map((spectrum) => ({ ...spectrum, precision })),
    size,
    start: first,
    sites,
    noiseSamples: sites,
  };
}
