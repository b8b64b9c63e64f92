import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { Outbox } from '../../src-renderer/bridge/outbox.ts';
import { imageName } from '../../src-renderer/charts/png.ts';
import { readDraft } from '../../src-renderer/text/drafts.ts';
import { fieldOf } from '../../src-renderer/text/fields.ts';
import { formFor, makeRoomForLines } from '../../src-renderer/text/form.ts';
import { sourceLabel } from '../../src-renderer/text/sources.ts';
import { outlinesOf } from '../../src-renderer/views/data/selections.ts';
import { PRESETS } from '../../src-renderer/views/setup/presets.ts';
import { scratchSession } from '../support/window/session.ts';

const draft = (texts, sweep = { flag: '', values: '' }) => readDraft({ texts, given: {}, sweep });
const sourceWith = (window) => ({ info: {}, suggestion: { trace: 5, window }, simulation: null });

test('reading a file again keeps what was typed, and renews what was only suggested', () => {
  const form = formFor(sourceWith(null));
  Object.assign(form.texts, { '--traces': '1-3', '--chains': '2' });
  const { texts } = formFor(sourceWith({ start: 1, end: 2 }), form);
  assert.deepEqual(
    [texts['--traces'], texts['--chains'], texts['--window']],
    ['1-3', '2', '1s:2s'],
  );
});

test('each preset can be run, and leaves the selection and the seed as they were typed', () => {
  for (const preset of Object.values(PRESETS)) {
    assert.equal(draft(preset).runs.length, 1);
    for (const flag of Object.keys(preset)) {
      assert.ok(fieldOf(flag).group !== 'Selection' && flag !== '--seed', flag);
    }
  }
});

test('the outline and the spectrum are of the lines that will be run', async (t) => {
  const { ask } = scratchSession(t);
  const volume = await ask('simulate', { inlines: 4, crosslines: 5, sites: 80, seed: 1 });
  const form = formFor(volume);
  assert.equal(form.texts['--traces'], '');
  form.texts['--traces'] = '7';
  makeRoomForLines(form, '--inlines');
  const [{ settings }] = draft({ ...form.texts, '--inlines': '2:4:2' }).selections;

  const { source } = volume;
  const { spans, trace } = await ask('viewSelection', { source, settings });
  const outlines = outlinesOf(settings, await ask('sectionExtent', { of: { source } }), spans);
  assert.deepEqual(
    outlines.map(({ corners }) => corners.map((corner) => corner.trace)),
    [
      [6, 10],
      [16, 20],
    ],
  );
  assert.equal(trace.trace, 16);
});

test('a sweep over the data has a selection for each value, and a mistyped one has none', () => {
  const windows = { flag: '--window', values: '1s:2s, 2s:3s' };
  const { selections } = draft({ '--window': '0s:9s', '--chains': 'x' }, windows);
  assert.deepEqual(
    selections.map(({ settings }) => settings.window.start),
    [1, 2],
  );
  assert.equal(draft({}, { flag: '--seed', values: '1, 2' }).selections.length, 1);
  assert.deepEqual(draft({ '--traces': '1-3' }).selections, []);
});

test('sources of one name are told apart by their reading, their folder or their number', () => {
  const labels = (...sources) =>
    sources
      .map(([path, readOptions = {}], i) => ({ source: i + 1, name: 'a.sgy', path, readOptions }))
      .map((source, _, all) => sourceLabel(source, all));
  assert.deepEqual(labels(['/x/a.sgy']), ['a.sgy']);
  assert.deepEqual(labels(['/x/a.sgy'], ['/x/a.sgy', { dt: 0.002 }]), [
    'a.sgy (no overrides)',
    'a.sgy (Sample interval 0.002s)',
  ]);
  assert.deepEqual(labels(['/x/a.sgy'], ['/0123456789abcdef/a.sgy']), [
    'a.sgy (in x)',
    'a.sgy (file 2)',
  ]);
});

test('changes are saved in order, and the last is never the one that is dropped', async () => {
  const outbox = new Outbox();
  const saved = [];
  const post = (key, text) => outbox.post(key, () => setImmediate().then(() => saved.push(text)));
  await Promise.all([post('notes', 'a'), post('notes', 'ab'), post('notes', 'abc')]);
  assert.deepEqual(saved, ['a', 'abc']);
});

test("an image's name has its run, its trace or slice, and its title", () => {
  const caption = ['Run 3: Try 2', 'line.sgy', 'traces 1:9', 'seed 1', 'trace 7'];
  assert.equal(imageName({ title: 'Data and fit', caption }), 'run-3-trace-7-data-and-fit');
  assert.equal(imageName({ title: 'λ', caption: [] }), 'figure');
});
