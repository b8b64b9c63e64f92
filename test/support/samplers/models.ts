import { createKTupleStep } from '../../../src-core/samplers/readable/ktuple.ts';
import { createMarginalKTupleStep } from '../../../src-core/samplers/readable/marginal-ktuple.ts';
import { createMarginalStep } from '../../../src-core/samplers/readable/marginal.ts';

/** A model's parts, from priors and held values that go by the names of the state. */
export function modelOf(observation, priors, fixed, wavelet = {}) {
  const law = (name) => ({ prior: priors[name], held: fixed[name] });
  return {
    observation,
    wavelet: {
      family: 'free',
      variance: law('waveletVariance'),
      held: fixed.wavelet,
      heldAngle: fixed.angle,
      ...wavelet,
    },
    noise: {
      variance: law('noiseVariance'),
      floorDb: null,
      offset: { prior: { variance: priors.offsetVariance }, held: fixed.offset },
    },
    reflectivity: { rate: law('rate'), variance: law('spikeVariance') },
  };
}

/** The readable step that a recipe's kernel follows. */
export function readableStep(law, { sampler, k, extraMoves }) {
  if (sampler === 'marginal') return createMarginalStep(law, extraMoves);
  if (sampler === 'marginal-ktuple') return createMarginalKTupleStep(law, k);
  return createKTupleStep(law, sampler === 'ktuple' ? k : 1);
}
