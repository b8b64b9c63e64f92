import type { Model, WhitenedParts } from '../../model/model.ts';
import type { State } from '../../model/state.ts';
import type { Iteration } from '../iteration.ts';
import type { Recipe } from '../recipe.ts';
import { whitenedSpikeDraw } from './trace.ts';
import { createZonePooling } from './zones.ts';

/** The fit is made from the draws afterwards, since the data here is not in the trace's units. */
const NO_SIGNAL = new Float64Array(0);

/**
 * An iteration on whitened data. Each time zone is a steady model of its own, which `createSteady`
 * samples; they give the wavelet; and the trace's spikes are drawn given that. The first stage of a
 * line has only the zones, and its second only the trace.
 */
export function createWhitenedIteration(
  model: Model,
  whitened: WhitenedParts,
  recipe: Recipe,
  createSteady: (model: Model, recipe: Recipe) => Iteration,
): Iteration {
  const { zones, trace } = whitened;
  const iterateZones = zones.map((zone) => createSteady(zone.model, recipe));
  const pool = zones.length > 0 ? createZonePooling(model, whitened, zones) : null;
  const drawSpikes = trace && whitenedSpikeDraw(model, recipe);

  return (state, { phaseStep }, random) => {
    const zoneStates = state.zones ?? [];
    const reports = iterateZones.map((iterate, z) =>
      iterate(zoneStates[z], { noiseFloor: 0, phaseStep }, random),
    );
    pool?.(state, zoneStates, random);
    if (drawSpikes) drawSpikes(state, random);
    else recordZoneSpikes(state.q, zoneStates);
    return { signal: NO_SIGNAL, phaseAccepted: reports[0]?.phaseAccepted ?? false };
  };
}

/** With no trace, the spikes that are recorded are the zones', end to end. */
function recordZoneSpikes(q: Uint8Array, zones: State[]): void {
  let first = 0;
  for (const zone of zones) {
    q.set(zone.q, first);
    first += zone.q.length;
  }
}
