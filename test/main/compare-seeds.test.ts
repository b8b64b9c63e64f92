import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diagnoseAcrossSeeds } from '../../src-core/comparison/across-seeds.ts';
import { alignChains } from '../../src-core/comparison/aligned-chains.ts';
import { mpsrf } from '../../src-core/diagnostics/mpsrf.ts';
import { rhat } from '../../src-core/diagnostics/rhat.ts';
import { mean } from '../../src-core/numerics/summary.ts';
import { compareRuns } from '../../src-main/workbench/compare.ts';
import { exportDraws } from '../../src-main/workbench/exports.ts';
import { assertAllNear, assertNear } from '../support/runs/assertions.ts';
import { activityOn, readColumns } from '../support/runs/made-up-runs.ts';
import { simulatedWorkbench } from '../support/runs/sampled-runs.ts';

test('across seeds, R-hat, MPSRF and the pooled estimate are those of the exported draws', async (context) => {
  const { workbench, folder, line, run } = simulatedWorkbench(context, {
    wavelet: 'paper',
    snrDb: 8,
  });
  // With the zero boundary and this wavelet, every site lies in the window and is exported.
  const wavelet = { name: 'true', origin: 0, amplitudes: [...line.wavelet.amplitudes] };
  const settings = { wavelet, boundary: 'zero', chains: 2, iterations: 600 };
  const runs = [await run({ ...settings, seed: 1 }), await run({ ...settings, seed: 2 })];
  const chains = [];
  for (const id of runs) {
    const paths = await exportDraws(activityOn(workbench.project), id, { folder, overwrite: true });
    chains.push(...paths.map(readColumns));
  }
  const { seedGroups, trace } = await compareRuns(activityOn(workbench.project), { runs });
  const [group] = seedGroups;
  assert.deepEqual([group.runs, group.chains, group.drawsPerChain], [runs, 4, 300]);
  assertNear(
    group.parameters.lambda.rhat,
    rhat(chains.map(({ lambda }) => Float64Array.from(lambda))),
    1e-12,
  );

  const sites = [...Array(80).keys()];
  const at = (chain, site) => chain[`reflectivity.${site + 1}`];
  const supports = chains.map((chain) =>
    chain.lambda.map((_, draw) =>
      Int32Array.from(sites.filter((site) => at(chain, site)[draw] !== 0)),
    ),
  );
  assertNear(group.mpsrf, mpsrf(supports, 80), 1e-9);
  const means = sites.map(
    (site) => chains.flatMap((chain) => at(chain, site)).reduce((a, b) => a + b) / 1200,
  );
  assertAllNear(trace.pooled[0].reflectivity.slice(0, 80), means, 0.1);
});

test('blind seeds agree once aligned, and a wrong alignment is not called converged (slow)', async (context) => {
  const { workbench, project, run } = simulatedWorkbench(context, { sites: 200, snrDb: 25 });
  const settings = { chains: 2, iterations: 1200, waveletSamples: 21, phase: 'free' };
  const runs = [await run({ ...settings, seed: 1 }), await run({ ...settings, seed: 2 })];
  const comparison = await compareRuns(activityOn(workbench.project), { runs });
  assert.ok(comparison.agreement.reflectivity.aligned[0][1] > 0.98);
  assert.ok(comparison.seedGroups[0].waveletRhat < 1.2);

  const [first, second] = comparison.runs;
  const diagnose = (...alignments) =>
    diagnoseAcrossSeeds(
      alignments.map((alignment) =>
        alignChains({ sampled: project.chains.load(alignment.run), alignment }),
      ),
    );
  for (const wrong of [{ sign: -second.sign }, { shift: second.shift + 1 }, { scale: 2 }]) {
    const { verdict, waveletRhat, siteRhat } = diagnose(first, { ...second, ...wrong });
    assert.equal(verdict.converged, false);
    assert.ok(waveletRhat > 1.5 && siteRhat > 1.5, `R-hat ${waveletRhat} and ${siteRhat}`);
  }
});

test("a line's seeds are judged on its wavelet's chains and on every trace", async (context) => {
  const { workbench, run } = simulatedWorkbench(context, { traces: 3 });
  const settings = { chains: 2, iterations: 200, waveletSamples: 21, phase: 'free' };
  const runs = [await run({ ...settings, seed: 1 }), await run({ ...settings, seed: 2 })];
  const { seedGroups } = await compareRuns(activityOn(workbench.project), { runs });
  const rhats = [];
  for (const trace of [1, 2, 3])
    rhats.push(
      (await compareRuns(activityOn(workbench.project), { runs, trace })).trace.pooled[0].rhat,
    );
  const worst = Math.max(...rhats);
  assert.deepEqual(seedGroups[0].worstTrace, { trace: rhats.indexOf(worst) + 1, rhat: worst });
  assert.deepEqual([seedGroups[0].chains, seedGroups[0].siteRhat], [4, null]);
});

test('on dense data, seeds are judged at the scale of their draws, and a spike has their mean', async (context) => {
  const { workbench, project, folder, run } = simulatedWorkbench(context, {
    lambda: 0.9,
    sites: 160,
  });
  // With so wide a phase, each run's reported wavelet stands above its draws by a factor of its own.
  const settings = { noise: 'measured', phase: 'constant', chains: 2, iterations: 120 };
  const runs = [await run({ ...settings, seed: 1 }), await run({ ...settings, seed: 2 })];
  const comparison = await compareRuns(activityOn(workbench.project), { runs });
  const [first, second] = comparison.runs.map((alignment) => {
    const { taps } = alignChains({ sampled: project.chains.load(alignment.run), alignment });
    return Math.hypot(...taps.flatMap(({ chains }) => chains.flatMap((chain) => [...chain])));
  });
  assertNear(second / first, 1, 1e-3);
  const reported = runs.map((id) => Math.hypot(...project.runs.result(id).wavelet.amplitude));
  assert.ok(Math.abs(reported[1] / reported[0] / comparison.runs[1].scale - 1) > 0.01);

  const paths = await exportDraws(activityOn(project), runs[0], { folder, overwrite: true });
  const chains = paths.map(readColumns);
  const { spike, spikeAmplitude } = project.traces.result(runs[0], 1).estimate;
  const sites = [...spike.keys()].filter((site) => spike[site]);
  assert.ok(sites.length > 10);
  for (const site of sites) {
    const drawn = chains.flatMap((chain) => chain[`reflectivity.${site + 1}`]).filter(Boolean);
    assertNear(spikeAmplitude[site] / mean(drawn), 1, 1e-3);
  }
});
