import assert from 'node:assert/strict';
import { test } from 'node:test';
import { doubted, failed, passed } from '../../../src-core/checks/check.ts';
import { judgedSummary } from '../../../src-core/results/judged-summary.ts';
import {
  fixedText,
  notesBesideVerdict,
  phaseRows,
  verdictParts,
} from '../../../src-core/results/verdict-parts.ts';
import { statusText } from '../../../src-renderer/text/status.ts';

const CHECKS = [
  passed('hum', 'No hum.'),
  doubted('zones', 'Zones differ.'),
  failed('clipping', 'It is clipped.'),
];

function judged(converged, checks) {
  const verdict = { converged, reason: 'Why.', advice: converged ? '' : 'Run on.' };
  return judgedSummary({ verdict, checks, notes: ['A note.'] }, undefined);
}

test('a verdict has two parts, and each failure stands once, the gravest first', () => {
  const { chains, model, failures, notes } = verdictParts(judged(true, CHECKS));
  assert.equal(chains, 'Converged. Why.');
  assert.match(model, /^The model does not fit.*estimates\.$/);
  assert.deepEqual(failures, ['Failed (clipping): It is clipped.', 'Note (zones): Zones differ.']);
  assert.deepEqual(notes, ['A note.']);
});

test('unconverged chains keep their advice, and are not called usable', () => {
  const { chains, model } = verdictParts(judged(false, CHECKS.slice(0, 1)));
  assert.equal(chains, 'Not converged. Why. Run on.');
  assert.doesNotMatch(model, /can be used/);
});

test('the status says that a converged run is not usable, and its notes do not say why again', () => {
  const summary = judged(true, CHECKS);
  assert.match(statusText({ status: 'done', summary }), /^Converged, but not usable\..*clipped/);
  assert.deepEqual(notesBesideVerdict(summary), ['Zones differ.', 'A note.']);
});

test('readings on either side of 90° are shown together, if they agree', () => {
  function shown(angles) {
    const phaseByTime = angles.map((phaseDeg, k) => ({
      startS: k,
      endS: k + 1,
      phaseDeg,
      sdDeg: 40,
    }));
    const rows = phaseRows({ phaseByTime, parameters: { phase_deg: { mean: -6 } } });
    return rows.map(([, phase]) => parseInt(phase));
  }
  assert.deepEqual(shown([-44, -89, 77]), [-44, -89, -103]);
  assert.deepEqual(shown([-69, 39, -63, 14]), [-69, 39, -63, 14]);
});

test('noise that was measured is not called held', () => {
  const summary = { model: { noise: { source: 'neighbours' } } };
  assert.deepEqual(
    ['noise_sd', 'offset'].map((name) => fixedText(summary, name)),
    ['measured', 'held'],
  );
});
