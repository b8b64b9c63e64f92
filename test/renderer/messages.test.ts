import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SETTING_FIELDS } from '../../src-core/settings/fields.ts';
import { parseSettings } from '../../src-core/settings/schema.ts';
import { answer } from '../../src-main/workbench/answer.ts';
import { fromFailure } from '../../src-main/failure.ts';
import { problemsOf, readDraft } from '../../src-renderer/text/drafts.ts';
import { flagsNamedBy, inWindowWords } from '../../src-renderer/text/messages.ts';
import { scratchSession, writeLine } from '../support/window/session.ts';

test("flags become the fields' labels, and the user's own text stays", () => {
  for (const [written, shown] of [
    ['Give --dt if that is wrong.', 'Set “Sample interval” if that is wrong.'],
    ['If so, give --layout rows.', 'If so, set “Traces lie in” to rows.'],
    ['Give --channel with one of A, B.', 'Set “Channel” to one of A, B.'],
    ['Such as --start-time 0.41s.', 'Such as “Start time” set to 0.41s.'],
    ['Give --checkshots FILE, or not.', 'Give “Checkshots”, or not.'],
    ['Give --byte-order and --t0.', 'Set “Byte order” and “Start time”.'],
    ['Name is "--dt". See a--dt.sgy and --dt.sgy', 'Name is "--dt". See a--dt.sgy and --dt.sgy'],
  ]) {
    assert.equal(inWindowWords(written), shown);
  }
  assert.deepEqual(flagsNamedBy(new Error('Give --dt 4ms or --t0.')), ['--dt', '--t0']);
});

test("no field answers a bad value with a flag or the validator's text", () => {
  for (const { flag } of SETTING_FIELDS) {
    for (const text of ['400', '-400', '1e30', '1e999', '0.5', 'x', '9:1', '3x', '1,2']) {
      const sweep = { flag: '', values: '' };
      const { problems } = readDraft({ texts: { [flag]: text }, given: {}, sweep });
      assert.doesNotMatch(problems[flag] ?? '', /--|Too (big|small)|Invalid|expected/, flag);
    }
  }
});

test('a number out of range is refused in words on the command line too', () => {
  assert.throws(() => parseSettings({ phase: 400 }), /phase must be .* from -360 to 360/);
  assert.throws(() => parseSettings({ coherentSnr: 400 }), /from -10 to 60/);
});

test('what the data refuses is put at the field concerned', async (t) => {
  const { session, open, path } = scratchSession(t);
  const { source } = await open(writeLine(path('a.sgy'), 3, 200, (_, i) => Math.sin(i * i)));
  for (const [flag, settings] of Object.entries({
    '--traces': { traces: { first: 9, last: 9, step: 1 } },
    '--window': { window: { start: 1, end: 30 } },
    '--inlines': { inlines: { first: 9, last: 9, step: 1 } },
    '--noise-sd': { noiseSd: 1e30 },
    '--wavelet-length': { waveletSeconds: 10 },
  })) {
    const { failure } = await answer(session, {
      name: 'checkSettings',
      input: { source, settings },
    });
    const problems = problemsOf(fromFailure(failure), settings, '');
    assert.deepEqual(Object.keys(problems), [flag]);
    assert.doesNotMatch(problems[flag], /--/);
  }
});
