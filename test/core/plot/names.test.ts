import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spreadApart } from '../../../src-core/plot/names.ts';

test('names with room stay, and a crowd spreads about its middle, within the axis', () => {
  assert.deepEqual(spreadApart([20, 50, 50, 53, 90], 10, 0, 100), [20, 41, 51, 61, 90]);
  assert.deepEqual(spreadApart([0, 1, 2, 99, 100], 10, 0, 100), [0, 10, 20, 90, 100]);
});
