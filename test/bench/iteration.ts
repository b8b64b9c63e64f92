/** A blind iteration under the paper's conditions, at λ = 0.1 and P = 20, in CPU time. */
import { Random } from '../../src-core/numerics/random.ts';
import { createIteration } from '../../src-core/samplers/create-iteration.ts';
import { drawBenchmark } from '../../src-core/studies/benchmark.ts';
import { MARGINAL, TRIPLES } from '../../src-core/studies/contenders.ts';
import { best, cpuSeconds, figure, fistaSeconds, row } from './timing.ts';

const SITE_ITERATIONS = 3e6;

function iterations({ recipe }, sites) {
  const { model, truth } = drawBenchmark(1, 0, sites);
  const iterate = createIteration(model, recipe);
  const random = Random.stream(1);
  return () =>
    cpuSeconds(() => {
      for (let done = 0; done < SITE_ITERATIONS; done += sites)
        iterate(truth, { noiseFloor: 0 }, random);
    });
}

export async function run() {
  const rows = [];
  for (const contender of [MARGINAL, TRIPLES]) {
    const [fista, ...tuned] = await best(
      fistaSeconds,
      ...[3000, 300, 300_000].map((sites) => iterations(contender, sites)),
    );
    const nanoseconds = figure((1e9 * tuned[0]) / SITE_ITERATIONS);
    rows.push(
      row(
        `A million site-iterations of \`${contender.name}\` at M = 3000 (${nanoseconds} ns a site) over FISTA`,
        figure((1e6 * tuned[0]) / SITE_ITERATIONS / fista),
      ),
      row(
        'Its cost a site at M = 300 and 300,000 over that at 3000',
        ...tuned.slice(1).map((time) => (time / tuned[0]).toFixed(2)),
      ),
    );
  }
  return rows.join('\n');
}
