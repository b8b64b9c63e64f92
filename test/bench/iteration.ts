/** A blind iteration under the paper's conditions, at λ = 0.1 and P = 20, in CPU time. */
import { drawBenchmark } from '../../src-core/studies/benchmark.ts';
import { MARGINAL, TRIPLES } from '../../src-core/studies/contenders.ts';
import { StudyChain } from '../../src-core/studies/study-chain.ts';
import { best, cpuSeconds, figure, fistaSeconds, row } from './timing.ts';

const SITE_ITERATIONS = 3e6;

function iterations({ recipe }, sites, plain = false) {
  const problem = drawBenchmark(1, 0, sites);
  const chain = new StudyChain(problem, { recipe: { ...recipe, plain } }, 0, problem.truth);
  return () =>
    cpuSeconds(() => {
      for (let done = 0; done < SITE_ITERATIONS; done += sites) chain.iterate();
    });
}

export async function run() {
  const rows = [];
  for (const contender of [MARGINAL, TRIPLES]) {
    const [fista, plain, ...tuned] = await best(
      fistaSeconds,
      iterations(contender, 3000, true),
      ...[3000, 300, 300_000].map((sites) => iterations(contender, sites)),
    );
    const nanoseconds = figure((1e9 * tuned[0]) / SITE_ITERATIONS);
    rows.push(
      row(
        `\`${contender.name}\` at M = 3000 (${nanoseconds} ns a site) over the same with its TypeScript spike step`,
        figure(tuned[0] / plain),
      ),
      row(
        'Its cost a site at M = 300 and 300,000 over that at 3000',
        ...tuned.slice(1).map((time) => (time / tuned[0]).toFixed(2)),
      ),
      row(
        'A million of its site-iterations over FISTA',
        figure((1e6 * tuned[0]) / SITE_ITERATIONS / fista),
      ),
    );
  }
  return rows.join('\n');
}
