import * as z from 'zod';
import { essBulk, essTail } from '../../src-core/diagnostics/ess.ts';
import { rhat } from '../../src-core/diagnostics/rhat.ts';
import { argument, numbers } from './arguments.ts';
import type * as Api from './spikelet.d.ts';

const chainsSchema = z
  .array(numbers)
  .refine(
    (chains) => chains.every((chain) => chain.length === chains[0].length),
    'Their lengths differ. Cut them to the shortest',
  );

export const diagnose: typeof Api.diagnose = (given) => {
  const chains = argument('chains', chainsSchema, given);
  return { rhat: rhat(chains), essBulk: essBulk(chains), essTail: essTail(chains) };
};
