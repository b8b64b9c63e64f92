/** The verdict on a tie, for logs that belong to the seismic and for logs of another basin. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Random } from '../../src-core/numerics/random.ts';
import { wellInTime } from '../../src-core/tie/log-in-time.ts';
import { tieWell } from '../../src-core/tie/tie-well.ts';
import { Project } from '../../src-main/store/project.ts';
import { loadWell } from '../../src-main/tasks/load-well.ts';
import { commandLine } from '../support/command-line.ts';
import { fieldPath, LINES } from '../support/field-data.ts';

const TRIALS = 100;
const [SHORTEST, LONGEST] = [0.1, 2];

const f3 = (name, trace) => ({
  basin: 'North Sea',
  line: fieldPath('f3/Seismic_Arbline.sgy'),
  flags: `--traces ${trace - 4}:${trace + 4} --window 0.2s:1.8s`,
  trace,
  files: {
    las: fieldPath(`f3/${name}_logs.las`),
    checkshots: fieldPath(`f3/${name}_model_TD.txt`),
  },
});

const SITES = {
  'L-30': {
    basin: 'Scotian',
    line: LINES.Penobscot,
    flags: '--traces 174:182 --window 0.8s:2.9s',
    trace: 178,
    files: { las: fieldPath('penobscot/L-30.las'), settings: { startTime: 0.4105 } },
  },
  'Boreas 1': {
    basin: 'Browse',
    line: fieldPath('poseidon/Boreas1_seismic_alongwell_0_0.sgy'),
    flags: '--window 2s:3.34s',
    trace: 1,
    files: {
      las: fieldPath('poseidon/Boreas1Decim.las'),
      checkshots: fieldPath('poseidon/Boreas1_vel.txt'),
    },
  },
  'F02-1': f3('F02-1', 37),
  'F06-1': f3('F06-1', 229),
  'F03-4': f3('F03-4', 933),
};

/** Each site's well, and a default run's estimate at its trace. */
function runSites(context) {
  const cli = commandLine(context);
  return Object.entries(SITES).map(([name, { basin, line, flags, trace, files }]) => {
    const { run } = cli.json(`run ${flags} --seed 1 --project p`, line);
    const project = new Project(cli.path('p'));
    const site = {
      name,
      basin,
      well: loadWell(project, { settings: {}, ...files }),
      run: project.runs.result(run),
      window: project.traces.window(run, trace),
      reflectivity: project.traces.result(run, trace).estimate.reflectivity,
    };
    project.close();
    return site;
  });
}

/** Each site with each log of another basin, whose times are the sonic's alone. */
function mismatched(sites) {
  return sites.flatMap(({ basin, well: timed }) => {
    const well = { ...timed, checkshots: undefined, start: { time: 0 } };
    const { time } = wellInTime(well);
    const others = sites.filter((site) => site.basin !== basin);
    return others.map((site) => ({ site, well, top: time[0], base: time.at(-1) }));
  });
}

/** Any part of a log against any part of a trace, over a length that is even in its logarithm. */
function wrongTie(pairs, random, stretch) {
  const length = SHORTEST * (LONGEST / SHORTEST) ** random.uniform();
  const spare = ({ dt, samples }) => dt * (samples.length - 1) - length;
  const fitting = pairs.filter(
    ({ site, top, base }) => base - top >= length && spare(site.window) >= 0,
  );
  if (fitting.length === 0) return wrongTie(pairs, random, stretch);
  const { site, well, top, base } = fitting[random.below(fitting.length)];
  const start = site.window.t0 + random.uniform() * spare(site.window);
  const startTime = start - top - random.uniform() * (base - top - length);
  const windows = [{ start, end: start + length }];
  return {
    length,
    ...tieWell({ ...site, well, settings: { stretch, startTime, windows } }).judgement,
  };
}

test('ties at real wells', async (context) => {
  const sites = runSites(context);
  const pairs = mismatched(sites);
  for (const stretch of [false, true]) {
    await context.test(
      `L-30 and Boreas 1 are good and F02-1 is weak, with stretch ${stretch}`,
      (t) => {
        const verdicts = sites.map((site) => {
          const { good, correlation, chance } = tieWell({
            ...site,
            settings: { stretch },
          }).judgement;
          t.diagnostic(
            `${site.name}: ${correlation.toFixed(3)}, chance ${chance.toFixed(3)}, good ${good}`,
          );
          return good;
        });
        assert.deepEqual(verdicts.slice(0, 3), [true, true, false]);
      },
    );

    await context.test(`at most 10 wrong logs in 100 are good, with stretch ${stretch}`, (t) => {
      const ties = Array.from({ length: TRIALS }, (_, trial) =>
        wrongTie(pairs, Random.stream(1, trial), stretch),
      );
      const count = (holds) => ties.filter(holds).length;
      t.diagnostic(
        `${count(({ good }) => good)} good; ${count(({ correlation, chance }) => correlation > chance)} ` +
          `above chance; ${count(({ correlation }) => correlation >= 0.5)} at 0.5 or more; ` +
          `the longest window ${Math.max(...ties.map(({ length }) => length)).toFixed(2)} s`,
      );
      assert.ok(count(({ good }) => good) <= 10);
    });
  }
});
