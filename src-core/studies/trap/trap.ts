/** The paper's toy example: one spike, and a chain that starts with two beside it. */
import { drawFigure } from '../../plot/figure.ts';
import { BENCHMARK } from '../benchmark.ts';
import {
  HYBRID,
  MARGINAL,
  MARGINAL_PAIRS,
  PAIRS,
  QUADRUPLES,
  TRIPLES,
  type Contender,
} from '../contenders.ts';
import { ifFinite, median, runJobs, type Study } from '../study.ts';
import { snapshotPanels, visitsPanel } from './panels.ts';
import { firstVisits, setTrap, SITES } from './setting.ts';

const TITLE = 'Escaping the trap of two spikes in place of one';

/** The paper's iterations to the first visit, a seed each. */
const PAPER = new Map<Contender, number[]>([
  [HYBRID, [2415, 1558, 5137, 7132]],
  [PAIRS, [21, 55, 12, 37]],
  [TRIPLES, [4, 1, 1, 3]],
  [QUADRUPLES, [1, 1, 1, 2]],
  [MARGINAL, [20]],
  [MARGINAL_PAIRS, []],
]);

export const trapStudy: Study = (context) => {
  const [seeds, cap] = context.quick ? [5, 2000] : [21, 20_000];
  const traps = [setTrap(context.seed, 'blind'), setTrap(context.seed, 'known')];
  const escapes = runJobs(
    context,
    traps.flatMap((trap) =>
      [...PAPER].map(([contender, paper]) => ({ ...trap, contender, paper })),
    ),
    ({ contender, wavelet }) => `${contender.name}, wavelet ${wavelet}`,
    (trap) => ({ visits: firstVisits(trap, trap.contender, seeds, cap) }),
  );
  const [blind, known] = traps.map(({ wavelet }) =>
    escapes.filter((own) => own.wavelet === wavelet),
  );
  const pictured = blind.filter(({ contender }) => [HYBRID, MARGINAL].includes(contender));
  return {
    title: TITLE,
    table: escapes.map(({ wavelet, contender, visits, paper }) => ({
      wavelet,
      sampler: contender.name,
      fewest: ifFinite(Math.min(...visits)),
      median: ifFinite(median(visits)),
      most: ifFinite(Math.max(...visits)),
      capped: visits.filter((count) => count > cap).length,
      paper_fewest: ifFinite(Math.min(...paper)),
      paper_most: ifFinite(Math.max(...paper)),
    })),
    svg: drawFigure(TITLE, [
      { height: 300, panels: [visitsPanel(blind, cap), visitsPanel(known, cap)] },
      ...pictured.map((own) => ({ height: 170, panels: snapshotPanels(own, cap) })),
    ]),
    notes: [
      `Iterations until q is the true one up to a shift, over ${seeds} seeds; a missing figure of ours is past the cap of ${cap}.`,
      `One spike among ${SITES} sites at ${BENCHMARK.snrDb} dB. Chains start from its two neighbours, with the true wavelet and noise.`,
      'The paper gives neither its start nor its noise for this example. The snapshots are of the median blind chain.',
    ],
  };
};
