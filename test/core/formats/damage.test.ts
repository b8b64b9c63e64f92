/** Whatever the bytes, a reader gives a result in proportion to them, or an InputError. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { InputError } from '../../../src-core/errors.ts';
import { openTraceFile } from '../../../src-core/formats/open.ts';
import { readWavelet } from '../../../src-core/formats/side-files/wavelet.ts';
import { readCheckshots } from '../../../src-core/formats/wells/checkshots.ts';
import { elasticLogs } from '../../../src-core/formats/wells/elastic-logs.ts';
import { readLas } from '../../../src-core/formats/wells/las.ts';
import { readTops } from '../../../src-core/formats/wells/tops.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { lasText } from '../../support/formats/las.ts';
import { block, segyBytes, suBytes } from '../../support/formats/segy.ts';
import {
  miniseed2,
  miniseed3,
  npyBytes,
  sacBytes,
  sacText,
} from '../../support/formats/seismology.ts';
import {
  assertRefused,
  open,
  sourceOf,
  tracesOf,
  wholeTraces,
} from '../../support/formats/traces.ts';

const TRIALS = Number(process.env.SPIKELET_DAMAGE_TRIALS ?? 150);
const TRACES = wholeTraces(3, 12);
const [A, B] = TRACES;

function readTraces(bytes, options = {}) {
  const file = open(bytes, options);
  const { traces, samples, dt, t0 } = file.info;
  assert.ok(traces >= 1 && samples >= 1 && Number.isFinite(t0));
  assert.ok(dt === null || (dt > 0 && dt < Infinity));
  const lengths = tracesOf(file).map((trace) => trace.samples.length);
  assert.equal(lengths[0], samples);
  assert.ok(lengths.reduce((sum, length) => sum + length) <= 2 * bytes.length);
  return file.info;
}

const REV2 = {
  binary: { '3501:i1': 2, '3507:i2': 1, '3269:i4': 12, '3273:f8': 4000 },
  extra: () => [block(240, { '233:text': 'SEG00001' })],
};
const BINARY = {
  'SEG-Y': ['segy', segyBytes(TRACES, { code: 1 })],
  'SEG-Y revision 2': ['segy', segyBytes(TRACES, REV2)],
  SU: ['su', suBytes(TRACES, { little: true })],
  SAC: ['sac', sacBytes(A)],
  'miniSEED 2': [
    'miniseed',
    Buffer.concat([miniseed2(A, { encoding: 11 }), miniseed2(B, { encoding: 10 })]),
  ],
  'miniSEED 3': ['miniseed', Buffer.concat([miniseed3(A, { encoding: 11 }), miniseed3(B)])],
  NumPy: ['npy', npyBytes(TRACES.flat(), [3, 12], { descr: '<i2' })],
};
const COLUMNS = `# note\ntime_s,a,b\n${A.map((value, i) => `${i / 250},${value}.5,${B[i]}`).join('\n')}`;
const TEXT = {
  'alphanumeric SAC': [readTraces, sacText(A)],
  'a table of columns': [readTraces, COLUMNS],
  'a table of rows': [
    readTraces,
    TRACES.map((trace, i) => [7, 1 + i, ...trace].join('\t')).join('\n'),
  ],
  'a table in long form': [readTraces, 'trace;t;data\n1;0;1,5\n1;4;2\n2;0;3\n2;4;"4,25"\n'],
  'a wavelet': [(bytes) => readWavelet(sourceOf(bytes), 0.003), COLUMNS],
  LAS: [(bytes) => elasticLogs(readLas(sourceOf(bytes))), lasText()],
  checkshots: [(bytes) => readCheckshots(sourceOf(bytes)), 'MD TWT\n0 0\n500 0.5\n900 0.8\n'],
  tops: [(bytes) => readTops(sourceOf(bytes)), 'Name,MD\nUpper Sand,304.8\nFS 3,914.4\n'],
};

/** The result, or undefined for a clear refusal. */
function attempt(read, bytes) {
  try {
    return read(bytes);
  } catch (error) {
    if (!(error instanceof InputError)) {
      throw new Error(`Crashed on ${JSON.stringify(bytes.toString('latin1'))}`, { cause: error });
    }
    assert.doesNotMatch(error.message, /undefined|\p{Cc}/u);
    return undefined;
  }
}

function* damaged(original, alphabet) {
  const random = Random.stream(7, original.length);
  // A SEG-Y text header would otherwise soak up most of the damage.
  const place = () => original.length - 1 - random.below(Math.min(original.length, 1900));
  for (let trial = 0; trial < TRIALS; trial++) {
    yield original.subarray(0, place());
    const [flipped, overwritten] = [Buffer.from(original), Buffer.from(original)];
    for (let count = 1 + random.below(12); count > 0; count--) {
      flipped[place()] ^= 1 << random.below(8);
      overwritten[place()] = alphabet[random.below(alphabet.length)];
    }
    yield* [flipped, overwritten];
    yield Buffer.from(
      Array.from({ length: random.below(40) }, () => alphabet[random.below(alphabet.length)]),
    );
  }
}

for (const [name, [inputFormat, original]] of Object.entries(BINARY)) {
  test(`${name}, damaged`, () => {
    assert.deepEqual(readTraces(original).format, inputFormat);
    let forced = false;
    for (const bytes of damaged(original, [0, 0, 1, 2, 0x7f, 0x80, 0xff])) {
      forced = !forced;
      attempt((content) => readTraces(content, forced ? { inputFormat } : {}), bytes);
    }
  });

  test(`${name}, cut inside its last samples, is never read in silence`, () => {
    for (let lost = 1; lost <= 20; lost++) {
      const info = attempt(readTraces, original.subarray(0, -lost));
      assert.ok(info === undefined || /cut off/.test(info.warnings.join()), `${lost} bytes lost`);
    }
  });
}

for (const [name, [read, text]] of Object.entries(TEXT)) {
  test(`${name}, damaged`, () => {
    assert.ok(read(Buffer.from(text)));
    for (const bytes of damaged(Buffer.from(text), Buffer.from('0019.,;-e"#~: \t\n\nt')))
      attempt(read, bytes);
  });
}

test('random bytes are refused', () => {
  const random = Random.stream(11);
  for (let trial = 0; trial < TRIALS; trial++) {
    const bytes = Buffer.from(
      Array.from({ length: 50 + random.below(8000) }, () => random.below(256)),
    );
    assert.equal(attempt(readTraces, bytes), undefined);
  }
});

test('text above the limit is refused unread', () => {
  const read = (_, length) => {
    assert.ok(length < 1e5);
    return Buffer.alloc(length, '1.5\n');
  };
  assertRefused(() => openTraceFile({ size: 2 ** 30, read }), /limit of 268,435,456/);
});
