import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawBed } from '../../../src-core/plot/bed.ts';

/** Twelve traces along one horizon, which has no pick on the sixth. */
function tableOf(places) {
  const column = (of) => Float64Array.from({ length: 12 }, (_, i) => of(i));
  const figure = (name, size) =>
    ['', '_q05', '_q95'].map((end, k) => [
      name + end,
      column((i) => (i === 5 ? NaN : size + [0, -0.01, 0.01][k] + i / 100)),
    ]);
  const figures = Object.fromEntries([...figure('top_s', 1), ...figure('top_amplitude', -2)]);
  const placing = Object.entries({ trace: (i) => i + 1, ...places }).map(([name, of]) => [
    name,
    column(of),
  ]);
  return { ...Object.fromEntries(placing), ...figures, top_pick_s: figures.top_s };
}

test('a bed is a profile along a line, even a crooked one, and maps in a volume', () => {
  const draw = (inline, crossline) => drawBed('Bed', tableOf({ inline, crossline }), 0.004, 0.013);
  const profile = draw(
    (i) => i >> 1,
    (i) => i,
  );
  assert.match(profile, />Trace</);
  const maps = draw(
    (i) => i >> 2,
    (i) => i % 4,
  );
  assert.equal(maps.match(/>Crossline</g).length, 4);
  for (const svg of [profile, maps]) assert.doesNotMatch(svg, /NaN|Thickness/);
});
