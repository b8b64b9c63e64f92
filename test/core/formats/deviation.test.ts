import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readDeviation } from '../../../src-core/formats/wells/deviation.ts';
import { readTops } from '../../../src-core/formats/wells/tops.ts';
import { readWell } from '../../../src-core/formats/wells/well.ts';
import { lasText } from '../../support/formats/las.ts';
import { assertRefused, sourceOf } from '../../support/formats/traces.ts';
import { assertAllNear, assertNear } from '../../support/runs/assertions.ts';

const read = (text, options?) => readDeviation(sourceOf(text), options);

test('a hole that builds its angle evenly follows a circle, from stations far apart', () => {
  const radius = 1000;
  const angles = [0, 20, 60].map((degrees) => (degrees * Math.PI) / 180);
  const rows = angles.map((angle) => `${radius * angle},${(angle * 180) / Math.PI},30`);
  const { path } = read(['MD (m),INCL,AZIM', ...rows].join('\n'));
  const along = (part) => angles.map((angle) => radius * part(angle));
  assertAllNear(path.vertical, along(Math.sin), 1e-6);
  assertAllNear(
    path.east,
    along((angle) => (1 - Math.cos(angle)) / 2),
    1e-6,
  );
  assertAllNear(
    path.north,
    along((angle) => ((1 - Math.cos(angle)) * Math.sqrt(3)) / 2),
    1e-6,
  );
});

test("depths in feet become metres, and offsets take the map's unit", () => {
  const { path } = read('MD (ft),INCL,AZIM\n0,30,90\n1000,30,90', { mapUnit: 'ft' });
  assertAllNear([path.depth[1], path.east[1]], [304.8, 500], 1e-9);
});

for (const [kind, text, options] of [
  ['with no headings', '606000 6080000 -30 0\n606300\t6080000 370 500'],
  ['with headings', 'MD;X;Y;TVDSS\n0;606000;6080000;-30\n500;606300;6080000;370'],
  ['as told', 'a,b,c,d\n-30,0,6080000,606000\n370,500,6080000,606300', { columns: 'tvdss,md,y,x' }],
]) {
  test(`a track ${kind} gives the wellhead, the datum and the course`, () => {
    const { head, datum, path } = read(text, options);
    assert.deepEqual([head, datum], [{ x: 606000, y: 6080000 }, 30]);
    assert.deepEqual([path.depth[1], path.vertical[1], path.east[1]], [500, 400, 300]);
  });
}

test('a top below sea level is found along a slanted hole', () => {
  const { path } = read('MD,INCL,AZIM\n0,60,0\n2000,60,0');
  const { tops } = readTops(sourceOf('Name,TVDSS (m)\nChalk,470'), {}, { path, datum: 30 });
  assertNear(tops[0].depth, 1000, 1e-6);
});

test('a course that no hole has is refused, with its line', () => {
  assertRefused(() => read('MD,INCL,AZIM\n0,0,0\n100,250,10'), /Line 3 has an inclination of 250°/);
  assertRefused(() => read('MD,TVD\n0,0\n100,150'), /line 3 the vertical depth changes by more/);
  assertRefused(() => read('MD,GR\n0,50\n100,60'), /Head them MD, INCL and AZIM/);
});

test("a log's header gives its position, unless that is a template's zero", () => {
  const location = (well) => readWell(sourceOf(lasText({ well })), {}, {}).location;
  assert.deepEqual(location('XCOORD. 606554 :\nYCOORD. 6080126 :'), { x: 606554, y: 6080126 });
  assert.deepEqual(location('LOC . X = 12.5 Y = 80 : LOCATION'), { x: 12.5, y: 80 });
  assert.deepEqual(location('XCOORD. 0 :\nYCOORD. 0 :'), {});
});
