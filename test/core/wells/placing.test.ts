import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isOnSurvey, nearestTrace } from '../../../src-core/wells/placing.ts';

/** 5 inlines by 60 crosslines, of bins 25 m square. */
const volume = Array.from({ length: 300 }, (_, index) => {
  const [row, column] = [Math.floor(index / 60), index % 60];
  const position = { inline: 10 + row, crossline: 100 + column, x: 25 * column, y: 25 * row };
  return { trace: index + 1, position };
});

test('a well finds its trace by X and Y, and failing those by line numbers', () => {
  const found = (location) => {
    const { trace, distance, by } = nearestTrace(location, volume);
    return [trace, distance, by];
  };
  assert.deepEqual(found({ x: 253, y: 46, inline: 10, crossline: 100 }), [131, 5, 'xy']);
  assert.deepEqual(found({ x: 5e5, y: 6e6, inline: 12, crossline: 110 }), [131, 0, 'lines']);
  assert.equal(isOnSurvey(nearestTrace({ x: 5e5, y: 6e6 }, volume)), false);
});

test('one line number places a well on a line, but not in a volume', () => {
  assert.equal(nearestTrace({ crossline: 110 }, volume.slice(0, 60)).trace, 11);
  assert.equal(nearestTrace({ crossline: 110 }, volume), undefined);
  assert.equal(nearestTrace({ cdp: 4 }, volume), undefined);
});
