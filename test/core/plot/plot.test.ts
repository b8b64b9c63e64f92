import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawFigure } from '../../../src-core/plot/figure.ts';
import { createScale } from '../../../src-core/plot/scale.ts';
import { assertClose } from '../../support/statistics.ts';

const tickNames = (axis, values) => createScale(axis, values, 0, 100).ticks.map(({ name }) => name);

function figureOf(points, name = 'series') {
  const series = [{ name, colour: 'red', mark: 'line', points }];
  const panel = { title: 'panel', x: { label: 'across' }, y: { label: 'up', log: true }, series };
  return drawFigure('figure', [{ height: 200, panels: [panel, panel] }]);
}

test('ticks are round numbers', () => {
  assert.deepEqual(tickNames({}, [-0.1, 0.31]), ['-0.1', '0', '0.1', '0.2', '0.3']);
  assert.deepEqual(tickNames({ log: true }, [1, 20]), ['1', '2', '5', '10', '20']);
  assert.deepEqual(tickNames({ log: true }, [0.01, 100]), ['0.01', '0.1', '1', '10', '100']);
});

test('an axis has a few ticks, all within it, whatever it spans', () => {
  for (const log of [false, true]) {
    for (let ratio = 1.001; ratio < 1e30; ratio **= 1.1) {
      for (const low of [3e-7, 0.95, 41]) {
        const { ticks, position } = createScale({ log }, [low, low * ratio], 0, 100);
        assert.ok(ticks.length >= 2 && ticks.length <= 11, `${ticks.length} at ${low}, ${ratio}`);
        assert.equal(new Set(ticks.map(({ name }) => name)).size, ticks.length);
        assert.ok(ticks.every(({ value }) => Math.abs(position(value) - 50) < 50.001));
      }
    }
  }
});

test('a log scale puts the geometric mean in the middle', () => {
  assertClose(createScale({ log: true }, [1, 100], 300, 100).position(10), 200, 1e-12);
});

test('points that an axis cannot show are left out, even all of them', () => {
  const shown = [
    [1, 2],
    [4, 3],
  ];
  assert.equal(figureOf([shown[0], [2, Infinity], [3, 0], [NaN, 1], shown[1]]), figureOf(shown));
  for (const points of [[], [[1, 1]]]) assert.doesNotMatch(figureOf(points), /NaN|Infinity/);
});

test('the legend names a series once, as text and not as markup', () => {
  const svg = figureOf([[1, 1]], '<a & b>');
  assert.equal(svg.split('&#60;a &#38; b&#62;').length, 2);
  assert.doesNotMatch(svg, /<a /);
});
