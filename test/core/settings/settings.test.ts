import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SETTING_FIELDS } from '../../../src-core/settings/fields.ts';
import { idleSettings, parseSettings } from '../../../src-core/settings/schema.ts';
import { refusal } from '../../support/runs/assertions.ts';

function typed(texts) {
  const given = Object.entries(texts).map(([flag, text]) =>
    SETTING_FIELDS.find((field) => field.flag === flag).parse(text, flag),
  );
  return parseSettings(Object.assign({}, ...given));
}

test('settings are read as they are typed, and written so that they read back', () => {
  const settings = typed({
    '--traces': '100:500:20',
    '--window': '-200ms:1.5 s',
    '--wavelet-length': '100ms',
    '--phase': '-30',
    '--sampler': 'ktuple',
    '--k': '3',
    '--noise-sd': '1e-9',
  });
  assert.deepEqual(settings, {
    traces: { first: 100, last: 500, step: 20 },
    window: { start: -0.2, end: 1.5 },
    waveletSeconds: 0.1,
    phase: -30,
    sampler: 'ktuple',
    k: 3,
    noiseSd: 1e-9,
  });
  const written = SETTING_FIELDS.map((field) => [field.flag, field.format(settings)]);
  assert.deepEqual(typed(Object.fromEntries(written.filter(([, text]) => text))), settings);
});

test('a setting that can have no effect is warned of', () => {
  assert.deepEqual(idleSettings({ sampler: 'marginal', k: 5 }), [
    'K has no effect on the marginal sampler.',
  ]);
  assert.deepEqual(idleSettings({ sampler: 'marginal-ktuple', k: 5, waveletSamples: 9 }), []);
});

for (const [texts, message] of [
  [{ '--k': '40' }, /K must be a whole number from 1 to 8/],
  [{ '--chains': '1000000000' }, /chains must be a whole number from 1 to 64/],
  [{ '--chains': '2.5' }, /whole number/],
  [{ '--iterations': '100', '--burn-in': '100' }, /Keep the burn-in below 100/],
  [{ '--iterations': 'many' }, /--iterations is "many". Give a number/],
  [{ '--seed': '' }, /Give a number/],
  [{ '--lambda': '1e-300' }, /by at least 1e-6/],
  [{ '--lambda': '1' }, /between 0 and 1/],
  [{ '--noise-sd': '0' }, /above 0/],
  [{ '--noise-sd': '1e999' }, /above 0/],
  [{ '--noise-sd': '1', '--snr': '10' }, /Give one of them/],
  [{ '--traces': '0' }, /from 1/],
  [{ '--traces': '9:3' }, /must not end before it starts/],
  [{ '--traces': '1-5' }, /a range \(100:199\)/],
  [{ '--window': '1:3' }, /with its unit/],
  [{ '--window': '3s:1s' }, /must end after it starts/],
  [{ '--wavelet-length': '0' }, /from 1 to 501/],
  [{ '--sampler': 'fast' }, /one of: auto, gibbs/],
  [{ '--phase': '30deg' }, /auto, free, constant, minimum, or a number/],
]) {
  test(`${Object.entries(texts).flat().join(' ')} is refused with the limit named`, () => {
    assert.throws(() => typed(texts), refusal(message));
  });
}
