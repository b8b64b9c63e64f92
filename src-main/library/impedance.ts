import * as z from 'zod';
import { impedanceAtWell } from '../../src-core/background/at-well.ts';
import { InputError } from '../../src-core/errors.ts';
import { runSettingsSchema } from '../../src-core/settings/schema.ts';
import { argument } from './arguments.ts';
import { intervalOf } from './results.ts';
import type * as Api from './spikelet.d.ts';

const { wells, band } = runSettingsSchema.shape;
const resultSchema = z.object({ bandHz: band.unwrap(), traces: z.array(z.object({})) });

export const scoreImpedance: typeof Api.scoreImpedance = (result, given) => {
  const { bandHz } = argument('result', resultSchema, result);
  const well = argument('well', wells.unwrap().element, given);
  const at = result.traces.find(({ trace }) => trace === well.trace);
  if (!at) throw new InputError(`result: It has no trace ${well.trace}. Deconvolve that one too.`);
  const { trace, position, time, data, background, impedance, impedanceQ05, impedanceQ95 } = at;
  if (!background || !impedance || !impedanceQ05 || !impedanceQ95) {
    throw new InputError(
      'result: It has no impedance. Give settings.wells or settings.background.',
    );
  }
  const found = impedanceAtWell({
    well,
    role: 'blind',
    window: { trace, position, t0: time[0], dt: intervalOf(time), samples: data },
    background: background.map(Math.log),
    impedance: { result: impedance, q05: impedanceQ05, q95: impedanceQ95 },
    bandHz,
  });
  if (found) return { ...found.scores, coverage: found.coverage };
  throw new InputError("well: Too little of its log lies in the result's window. Widen that.");
};
