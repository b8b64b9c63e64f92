import assert from 'node:assert/strict';
import { test } from 'node:test';
import { selectTraces } from '../../src-core/survey/selection.ts';
import { wholeLineTraces } from '../../src-renderer/state/wavelet-traces.ts';

const chosen = (traces, oneSelected) =>
  selectTraces({ traces }, wholeLineTraces(traces, oneSelected));

test('one trace takes its wavelet from six across the line, and several from all of it', () => {
  assert.deepEqual(chosen(601, true), [51, 152, 253, 354, 455, 556]);
  assert.deepEqual(chosen(3, true), [1, 2, 3]);
  assert.equal(chosen(601, false).length, 601);
});
