import assert from 'node:assert/strict';

export function assertNear(actual, expected, tolerance) {
  assert.ok(
    Math.abs(actual - expected) <= tolerance,
    `${actual} is not ${expected} ± ${tolerance}`,
  );
}

export function assertAllNear(actual, expected, tolerance) {
  assert.equal(actual.length, expected.length);
  [...actual].forEach((value, index) => assertNear(value, expected[index], tolerance));
}

/** For `assert.throws` and `assert.rejects`: a refusal of the user's input that says this. */
export function refusal(message) {
  return { name: 'InputError', message };
}

export function assertNote({ notes }, pattern) {
  assert.match(notes.join('\n'), pattern);
}
