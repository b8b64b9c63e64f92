import {
  holdsDenseArena,
  reserveSingles,
  seedKernels,
  singlesAt,
  takeDenseArena,
  type Address,
  type DenseArena,
} from '../../kernels/dense.ts';
import { CLOSED, LANES, wholeVectors } from '../spectral/sweep.ts';
import type { VaryingConvolution } from './operator.ts';
import type { Sweeps } from './sweeps.ts';

/** Successive draws fall on opposite sides of their mean, yet follow a new phase within a few sweeps. */
const OVERSHOOT = -0.6;

type Layout = Record<'x' | 'projection' | 'rows' | 'gates' | 'scratch', Address> & {
  arena: DenseArena;
};

/** Cheng's single-site step with its amplitudes overrelaxed, in single precision, four sites at once. */
export function laneSweeps(operator: VaryingConvolution, siteLogOdds: Float64Array): Sweeps {
  const { sites, taps, gram } = operator;
  const reach = Math.max(2, taps - (taps % 2));
  const block = wholeVectors(Math.max(2 * reach, sites / LANES));
  const room = LANES * block;
  const width = 2 * reach + 1;
  const rows = new Float32Array(room * width);
  const gates = new Float32Array(room).fill(CLOSED);
  for (let site = 0; site < sites; site++) {
    const [place, lane] = [site % block, Math.floor(site / block)];
    const diagonal = LANES * (place * width + reach) + lane;
    gates[LANES * place + lane] = siteLogOdds[site];
    for (let lag = 0; lag < taps; lag++) {
      rows[diagonal + LANES * lag] = gram[site * taps + lag];
      if (lag <= site) rows[diagonal - LANES * lag] = gram[(site - lag) * taps + lag];
    }
  }

  function layOut(arena: DenseArena): Layout {
    const copy = (values: Float32Array): Address => {
      const address = arena.reserve(values.byteLength);
      singlesAt(arena, address, values.length).set(values);
      return address;
    };
    return {
      arena,
      rows: copy(rows),
      gates: copy(gates),
      x: reserveSingles(arena, room),
      projection: reserveSingles(arena, room),
      scratch: reserveSingles(arena, 5 * room + LANES * (2 * reach + 2)),
    };
  }

  let at: Layout;
  const sweeps: Sweeps = ({ q, x }, { projection, rate, variance }, count, random) => {
    if (!holdsDenseArena(sweeps)) at = layOut(takeDenseArena(sweeps));
    const { arena } = at;
    seedKernels(arena, at.scratch, random);
    const amplitudes = singlesAt(arena, at.x, sites);
    amplitudes.set(x);
    singlesAt(arena, at.projection, sites).set(projection);
    arena.kernels.sweepBanded(
      at.x,
      at.projection,
      at.rows,
      at.gates,
      block,
      reach,
      Math.log(rate / (1 - rate)),
      1 / variance,
      OVERSHOOT,
      count,
      at.scratch,
    );
    x.set(amplitudes);
    for (let site = 0; site < sites; site++) q[site] = Number(amplitudes[site] !== 0);
  };
  return sweeps;
}
