import {
  holdsDenseArena,
  LANES,
  reserveSingles,
  seedKernels,
  SINGLE_BYTES,
  singlesAt,
  takeDenseArena,
  wholeVectors,
  type Address,
  type DenseArena,
} from '../../kernels/dense.ts';
import { fftLength, KernelFft } from '../../kernels/fft.ts';
import type { Observation } from '../../model/observation.ts';
import type { Random } from '../../numerics/random.ts';
import { rowAt, type ByTime } from '../../signal/by-time.ts';
import { gainAt } from '../../signal/steady-filter.ts';
import { CLOSED } from '../spectral/sweep.ts';
import type { Conditions, DataFilter, Sites, Tally } from './conditions.ts';

/**
 * Successive draws fall on opposite sides of their mean, which steadies their average. But they also ring after
 * each change of phase: a chain that takes several sweeps to follow a leap must overshoot less.
 */
const OVERSHOOT = { smallSteps: -0.8, leaps: -0.6 };
/** The arrays that `sweepBanded` takes as scratch space. */
const SCRATCH_ARRAYS = 8;

type ByPlace = 'diagonal' | 'gates' | 'scales' | 'inverseScales' | 'amplitudes' | 'projection';

type Layout = Record<ByPlace | 'columns' | 'rows' | 'data' | 'series' | 'scratch', Address> & {
  arena: DenseArena;
  fft: KernelFft;
};

const spectra = new WeakMap<DataFilter, Float32Array>();

function spectrumOf(filter: DataFilter, length: number): Float32Array {
  const known = spectra.get(filter);
  if (known?.length === length) return known;
  const frequencies = KernelFft.frequenciesOf(length);
  const spectrum = new Float32Array(length);
  const [cosine, sine] = [Math.cos(filter.angle), Math.sin(filter.angle)];
  for (let bin = 0; bin < frequencies.length; bin++) {
    const gain = gainAt(filter.gains, Math.abs(frequencies[bin]));
    spectrum[bin] = gain * cosine;
    spectrum[frequencies.length + bin] = gain * sine * Math.sign(frequencies[bin]);
  }
  spectra.set(filter, spectrum);
  return spectrum;
}

/**
 * A whitened trace in single precision, cut into four blocks that the kernels take side by side. Its sweep
 * is Cheng's single-site step, with the amplitudes overrelaxed.
 */
export class LaneOperator {
  private readonly observation: Observation;
  private readonly wavelets: ByTime;
  private readonly sites: Sites;
  /** P, and the sites in a block, both in whole vectors. */
  private readonly reach: number;
  private readonly block: number;
  private layout!: Layout;

  /** `wavelets` is by sample of the window, and a site takes that at its centre. */
  constructor(observation: Observation, wavelets: ByTime, sites: Sites) {
    this.observation = observation;
    this.wavelets = wavelets;
    this.sites = sites;
    this.reach = wholeVectors(Math.max(1, observation.taps - 1));
    this.block = wholeVectors(Math.max(2 * this.reach, observation.sites / LANES));
  }

  /** Gᵀ times the filtered data, in the kernels' order. */
  project(filter?: DataFilter): Float32Array {
    const { block, reach, observation } = this;
    const { arena, fft, columns, data, series, scratch, projection } = this.laidOut();
    const samples = singlesAt(arena, series, fft.length);
    if (filter) {
      samples.set(spectrumOf(filter, fft.length));
      arena.kernels.multiply(data, series, series, fft.half, false);
      fft.inverse(series);
    } else samples.set(observation.data);
    arena.kernels.gather(series, block, scratch, block + reach);
    arena.kernels.projectLanes(columns, observation.taps, block, reach, scratch, projection);
    return singlesAt(arena, projection, LANES * block).slice();
  }

  /** Redraws x in place. A site has a spike where its amplitude is not 0. */
  sweep(
    x: Float32Array | Float64Array,
    { projection, rate, variance, size }: Conditions<Float32Array>,
    count: number,
    random: Random,
  ): Tally {
    const { block, reach } = this;
    const at = this.laidOut();
    const { arena, amplitudes, series, scratch } = at;
    const { kernels } = arena;
    const bytes = LANES * block * SINGLE_BYTES;
    const inOrder = singlesAt(arena, series, LANES * block);
    inOrder.fill(0, x.length).set(x);
    arena.singles.set(projection, at.projection / SINGLE_BYTES);
    seedKernels(arena, scratch, random);
    kernels.gather(series, block, amplitudes, block);
    kernels.scaleEach(amplitudes, bytes, at.inverseScales, size);
    kernels.sweepBanded(
      amplitudes,
      at.projection,
      at.rows,
      at.diagonal,
      at.gates,
      block,
      reach,
      Math.log(rate / (1 - rate)),
      1 / variance,
      count === 1 ? OVERSHOOT.smallSteps : OVERSHOOT.leaps,
      count,
      scratch,
    );
    kernels.tallySpikes(amplitudes, bytes, scratch);
    kernels.scaleEach(amplitudes, bytes, at.scales, 1 / size);
    kernels.scatter(amplitudes, series, block, block);
    x.set(inOrder.subarray(0, x.length));
    const totals = scratch / Float64Array.BYTES_PER_ELEMENT;
    return { spikes: arena.doubles[totals], energy: arena.doubles[totals + 1] };
  }

  private laidOut(): Layout {
    if (!holdsDenseArena(this)) this.layout = this.layOut(takeDenseArena(this));
    return this.layout;
  }

  private layOut(arena: DenseArena): Layout {
    const { block, reach, observation, sites } = this;
    const { taps, data } = observation;
    const vectors = (count: number): Address => reserveSingles(arena, LANES * count);
    const byPlace = (values: Float64Array, beyond: number): Address => {
      const address = vectors(block);
      const singles = singlesAt(arena, address, LANES * block).fill(beyond);
      for (let site = 0; site < values.length; site++)
        singles[LANES * (site % block) + Math.floor(site / block)] = values[site];
      return address;
    };
    // A rotation carries a sample some way, which must not be round the circle.
    const fft = new KernelFft(arena, fftLength(data.length + 2 * taps));
    const layout = {
      arena,
      fft,
      columns: vectors((block + 2 * reach) * taps),
      rows: vectors(block * (2 * reach + LANES)),
      diagonal: vectors(block),
      gates: byPlace(sites.logOdds, CLOSED),
      scales: byPlace(sites.scales, 0),
      inverseScales: byPlace(sites.inverseScales, 0),
      amplitudes: vectors(block + 2 * reach) + LANES * reach * SINGLE_BYTES,
      projection: vectors(block),
      data: reserveSingles(arena, fft.length),
      series: reserveSingles(arena, Math.max(fft.length, LANES * block + reach)),
      scratch: vectors(SCRATCH_ARRAYS * block),
    };
    this.writeColumns(singlesAt(arena, layout.columns, LANES * (block + 2 * reach) * taps));
    arena.kernels.fillRows(layout.columns, taps, block, reach, layout.rows, layout.diagonal);
    singlesAt(arena, layout.data, data.length).set(data);
    fft.forward(layout.data, layout.data);
    return layout;
  }

  private writeColumns(columns: Float32Array): void {
    const { block, reach, wavelets } = this;
    const { sites, taps, padding, weight } = this.observation;
    const wavelet = new Float64Array(taps);
    for (let lane = 0; lane < LANES; lane++) {
      const first = lane * block - reach;
      const end = Math.min(sites, first + block + 2 * reach);
      for (let site = Math.max(0, first); site < end; site++) {
        const own = LANES * (site - first) * taps + lane;
        rowAt(wavelets, site + (taps - 1) / 2 - padding, wavelet);
        for (let k = 0; k < taps; k++) columns[own + LANES * k] = weight[site + k] * wavelet[k];
      }
    }
  }
}
