import assert from 'node:assert/strict';
import { test } from 'node:test';
import { RunSaver } from '../../src-main/jobs/run-saver.ts';

/** On a mock clock: the times of the commits, and of the work, when it comes at these intervals. */
function commitsOf(t, interval, arrivals) {
  t.mock.timers.enable({ apis: ['setTimeout', 'Date'] });
  t.mock.method(performance, 'now', () => Date.now());
  const commits = [];
  const project = {
    atomically: (work) => work(commits.push({ at: Date.now(), results: [] })),
    traces: { save: (_, { outcomes }) => commits.at(-1).results.push({ now: outcomes[0][0] }) },
    runs: { setSeconds() {} },
  };
  const saver = new RunSaver(project, { run: 1, key: 0, secondsSpent: 0 }, new AbortController());
  for (let now = 1; now <= interval * arrivals + 2000; now++) {
    t.mock.timers.tick(1);
    if (now % interval === 0 && now <= interval * arrivals) saver.addTraces({ outcomes: [[now]] });
  }
  return commits;
}

for (const interval of [3, 300, 650, 4000]) {
  test(`work that comes every ${interval} ms is all committed soon, at most once a second`, (t) => {
    const arrivals = Math.ceil(12_000 / interval);
    const commits = commitsOf(t, interval, arrivals);
    assert.equal(commits.flatMap(({ results }) => results).length, arrivals);
    commits.forEach(({ at, results }, i) => {
      assert.ok(at - results[0].now <= 1500);
      assert.ok(at - (commits[i - 1]?.at ?? 0) >= 1000);
    });
    // Only the last has no later work to follow.
    for (const { at } of commits.slice(0, -1)) assert.ok(at % interval <= 15);
  });
}
