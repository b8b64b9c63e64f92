import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readHorizon } from '../../../src-core/formats/side-files/horizon.ts';
import { layHorizon } from '../../../src-core/survey/horizon.ts';
import { segyBytes } from '../../support/formats/segy.ts';
import { assertRefused, open, sourceOf, wholeTraces } from '../../support/formats/traces.ts';

/** Three inlines of three traces, 25 m apart, under a plane. */
const BINS = Array.from({ length: 9 }, (_, i) => {
  const [row, column] = [Math.floor(i / 3), i % 3];
  return {
    n: i + 1,
    cdp: 101 + i,
    il: 10 + row,
    xl: 20 + column,
    x: 5e5 + 25 * column,
    y: 62e5 + 25 * row,
    ms: 300 + 40 * row + 8 * column,
  };
});
const header = (i) => ({
  '181:i4': BINS[i].x,
  '185:i4': BINS[i].y,
  '189:i4': BINS[i].il,
  '193:i4': BINS[i].xl,
});
const CUBE = open(segyBytes(wholeTraces(9, 10), { header }));
const LINE = open(segyBytes(wholeTraces(9, 10)));
const PLANE = BINS.map(({ ms }) => ms);

const table = (top, row, bins = BINS) => `${top}\n${bins.map(row).join('\n')}\n`;
const lay = (text, file = CUBE, options = {}) =>
  layHorizon(readHorizon(sourceOf(text), options), file, options);
const milliseconds = ({ times }) => times.map((time) => Number((time * 1e3).toFixed(6)));

describe('each export gives the same plane', () => {
  const exports = {
    'by trace': table('Trace;TWT (s)', (b) => `${b.n};${b.ms / 1e3}`),
    'by CDP, after a row count': table('No,CDP,TWT (ms)', (b) => `${b.n},${b.cdp},${b.ms}`),
    'crossline first, backwards': table(
      'Xline Inline TWT',
      (b) => `${b.xl} ${b.il} ${b.ms}`,
      BINS.toReversed(),
    ),
    'negative times': table('trace,time', (b) => `${b.n},${-b.ms}`),
    'OpendTect 2-D': table(
      '# "Line name"\t"X"\t"Y"\t"TrcNr"\t"Z(ms)"\n#---',
      (b) => `  L1  ${b.x}  ${b.y}  ${b.n + 700}  ${b.ms}`,
    ),
    'OpendTect 3-D': table(
      '# 1: Inline\n# 2: Crossline\n# 3: Z\n# - - -',
      (b) => `${b.il}\t${b.xl}\t${b.ms}`,
    ),
    'Petrel points': table(
      '# Unit in depth: m\nVERSION 1\nBEGIN HEADER\nX\nY\nZ\nFLOAT,Amp\nEND HEADER',
      (b) => `${b.x + 3}.5 ${b.y - 4} ${-b.ms} 0.7`,
    ),
    'Petrel as Charisma': table(
      '',
      (b) => `INLINE :  ${b.il} XLINE :  ${b.xl}  ${b.x}.00  ${b.y}.00  ${b.ms}.00`,
    ),
    Kingdom: table(
      'X,Y,Line,Trace,Time,Amplitude',
      (b) => `${b.x},${b.y},${b.il},${b.xl},${b.ms / 1e3},-512.5`,
    ),
    'Kingdom, bare': table('', (b) => `${b.x} ${b.y} ${b.il}.0 ${b.xl}.0 ${b.ms / 1e3} -512.5`),
    'bare lines, then coordinates': table('', (b) => `${b.il} ${b.xl} ${b.x} ${b.y} ${b.ms}`),
    'bare XYZ': table('', (b) => `${b.x} ${b.y} ${b.ms}`),
    'depth beside time': table('CDP,Depth (m),TWT (ms)', (b) => `${b.cdp},${2 * b.ms},${b.ms}`),
  };
  for (const [name, text] of Object.entries(exports)) {
    test(name, () => {
      const laid = lay(text);
      assert.deepEqual([milliseconds(laid), laid.covered], [PLANE, 9]);
    });
  }
});

test('gaps in a volume are filled along its lines, and counted', () => {
  const corners = (b) => (b.il === 11 || b.xl === 21 ? [-999.25, 1e30, 9999][b.n % 3] : b.ms);
  const laid = lay(table('Inline Crossline TWT', (b) => `${b.il} ${b.xl} ${corners(b)}`));
  assert.deepEqual(milliseconds(laid), PLANE);
  assert.match(laid.notes.join(), /covers 4 of 9 traces/);
});

test('picks on a coarser grid than the traces still reach them', () => {
  assert.equal(
    lay('X Y TWT\n499950 6199950 300\n500100 6199950 300\n500100 6200100 300\n499950 6200100 300\n')
      .covered,
    9,
  );
});

test('a horizon that is not on the data is refused', () => {
  assertRefused(
    () => lay('trace,TWT\n101,300\n102,308\n', LINE),
    /No pick.*101 to 102.*1 to 9.*--horizon-key/,
  );
  assertRefused(
    () => lay(table('X Y Trace TWT', (b) => `${b.x + 900} ${b.y} ${b.n} ${b.ms}`)),
    /No pick.*X and Y/,
  );
  assertRefused(
    () => lay('Inline Crossline TWT\n10 20 300\n10 21 308\n', LINE),
    /the data do not give/,
  );
  assertRefused(() => lay('CDP,TWT\n101,300\n101,308\n'), /two times/);
  assertRefused(() => lay('1.5 1\n1.6 9\n'), /no trace number/);
});

test('trace numbers that could be CDPs draw a note', () => {
  const long = open(segyBytes(wholeTraces(120, 10)));
  assert.match(lay('TrcNr,TWT\n101,300\n150,308\n', long).notes.join(), /--horizon-key cdp/);
});

test('a horizon in depth is refused', () => {
  for (const top of [
    'CDP,Depth',
    'CDP,Z (m)',
    'CDP,TVDSS',
    '# "CDP"\t"Z(ft)"\n#-----',
    '# Domain: depth\nCDP,Z',
  ]) {
    assertRefused(() => lay(table(top, (b) => `${b.cdp},${b.ms}`)), /in depth/);
  }
});

test('of several lines or horizons, one must be chosen', () => {
  for (const [heading, option] of [
    ['Line', 'line'],
    ['Horizon', 'name'],
  ]) {
    const text = table(`${heading},CDP,TWT`, (b) => `Red,${b.cdp},9\nBlue,${b.cdp},${b.ms}`);
    assertRefused(() => lay(text, LINE), new RegExp(`"Red", "Blue".*--horizon-${option}`));
    assert.deepEqual(milliseconds(lay(text, LINE, { [option]: 'blue' })), PLANE);
  }
});

test('each guess is told, and can be overridden', () => {
  const text = table('', (b) => `${b.cdp} ${b.ms}`);
  const guessed = Object.fromEntries(
    readHorizon(sourceOf(text)).guesses.map(({ option, value }) => [option, value]),
  );
  assert.deepEqual(
    [guessed['--horizon-columns'], guessed['--horizon-time-unit']],
    ['trace,time', 'ms'],
  );
  assert.deepEqual(milliseconds(lay(text, LINE, { key: 'cdp' })), PLANE);
  assert.equal(
    lay(text, LINE, { columns: 'cdp,time', timeUnit: 'ns', timeSign: 'reversed' }).times[0],
    -3e-7,
  );
  assert.deepEqual(milliseconds(lay('1 1.5\n9 1.6\n')), [1500, 1600]);
});
