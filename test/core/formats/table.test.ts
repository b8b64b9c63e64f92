import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import {
  assertRefused,
  assertWarning,
  open,
  samplesOf,
  tracesOf,
  wholeTraces,
} from '../../support/formats/traces.ts';

const TRACES = wholeTraces(2, 20, 200_000).map((trace) => trace.map((value) => value / 100));
const [FIRST, SECOND] = TRACES;
const seconds = (row) => (0.1 + 0.004 * row).toFixed(3);

/** A table whose rows are `cells(row)`. */
function table(heading, cells = (row) => [seconds(row), FIRST[row], SECOND[row]], delimiter = ',') {
  const rows = FIRST.map((_, row) => cells(row).join(delimiter));
  return `${[...(heading === '' ? [] : [heading]), ...rows].join('\n')}\n`;
}
const timed = (time) => (row) => [time(row), FIRST[row], SECOND[row]];
const indexed = (row) => [row, seconds(row), FIRST[row], SECOND[row]];
const untimed = (row) => [FIRST[row], SECOND[row]];
const CLEAN = table('time_s,near,far');

describe('the ways of saving a table combine', () => {
  const delimiters = {
    commas: ',',
    'commas and spaces': ', ',
    semicolons: ';',
    tabs: '\t',
    spaces: '   ',
  };
  const numbers = {
    plain: String,
    'decimal commas': (text) => text.replace('.', ','),
    'Unicode minus': (text) => text.replace('-', '−'),
    'D exponents': (text) => Number(text).toExponential(8).replace('e', 'D'),
    quoted: (text) => `"${text}"`,
  };
  const tops = {
    'no header': () => [],
    header: (delimiter) => [['Zeit [s]', 'Spur_ä', 'Spur_ö'].join(delimiter)],
    title: (delimiter) => ['Line 31, stack; 2 traces', '', ['t', 'a', 'b'].join(delimiter)],
    comments: (delimiter) => ['# made in 2024, by hand', `# ${['time', 'a', 'b'].join(delimiter)}`],
  };
  const endings = {
    LF: (lines) => lines.join('\n'),
    CR: (lines) => `${lines.join('\r')}\r`,
    'CRLF with empty rows': (lines) => `\r\n${lines.join('\r\n\r\n')}\r\n\r\n`,
    'trailing separators': (lines, delimiter) => [...lines, delimiter].join(`${delimiter}\n`),
  };
  for (const [parted, delimiter] of Object.entries(delimiters)) {
    for (const [spelled, spell] of Object.entries(numbers)) {
      const quote = delimiter[0] === ',' && spelled === 'decimal commas' ? '"' : '';
      test(`${parted}, ${spelled}, under any top and line ending`, () => {
        const cells = (row) => timed(seconds)(row).map((cell) => quote + spell(`${cell}`) + quote);
        const rows = FIRST.map((_, row) => cells(row).join(delimiter));
        for (const top of Object.values(tops)) {
          for (const end of Object.values(endings)) {
            const text = end([...top(delimiter), ...rows], delimiter);
            const file = open(text);
            const { dt, t0, warnings } = file.info;
            assert.deepEqual([samplesOf(file), dt, t0, warnings], [TRACES, 0.004, 0.1, []], text);
          }
        }
      });
    }
  }
});

describe('a trace a column', () => {
  const micro = table(
    'Zeit [µs],a,b',
    timed((row) => 100_000 + 4000 * row),
  );
  const inMs = timed((row) => 100 + 4 * row);
  const withTimes = {
    'UTF-8 with a mark': `\ufeff${micro}`,
    'UTF-16 LE with a mark': Buffer.from(`\ufeff${micro}`, 'utf16le'),
    'UTF-16 BE without': Buffer.from(micro, 'utf16le').swap16(),
    'Windows-1252, with its dash for a minus': Buffer.from(micro.replaceAll('-', '\x96'), 'latin1'),
    'Ctrl-Z at the end': `${CLEAN}\x1a`,
    "Excel's sep= line": `sep=;\n${CLEAN.replaceAll(',', ';').replaceAll('.', ',')}`,
    'a padded title': `Survey 12,,\n,,\n${CLEAN}`,
    'settings above the header': `dt,0.004\nsamples,20\n${CLEAN}`,
    'a line break in a name': table('"TWT\n(ms)",a,b', inMs),
    'a row of units': table(
      'time,a,b\nus,mV,mV',
      timed((row) => 100_000 + 4000 * row),
    ),
    'TWT (ms)': table('TWT (ms),a,b', inMs),
    'a bracketed unit among spaces': table(
      'Time (us) trace 1 trace 2',
      timed((row) => 1e5 + 4e3 * row),
      ' ',
    ),
    'milliseconds with no unit': table('', inMs),
    'times under any name': table('zaman,a,b'),
    'time in the last column': table('a,b,time_s', (row) => [...untimed(row), seconds(row)]),
    'times printed from float32': table(
      't,a,b',
      timed((row) => Math.fround(0.1 + 0.004 * row)),
    ),
    "pandas' index": table(',time_s,a,b', indexed),
    "pandas' index, saved twice": table(',Unnamed: 0,time_s,a,b', (row) => [row, ...indexed(row)]),
    "pandas' index and numbered columns": table(',0,1,2', indexed),
    "pandas' numbered columns": table('0,1,2'),
    "pandas' index among spaces": table(' time a b', indexed, ' '),
    'whole rows in quotation marks': CLEAN.replace(/.+/g, '"$&"'),
    'a title that is a number': `1155,,\n${CLEAN}`,
    'a title that names a line': table('Inline 1177', undefined, ' '),
    'times as the index': table(',a,b'),
    'CDP numbers as names': table('TWT,1001,1002', inMs),
    "R's row names": table(
      '"time" "a" "b"',
      (row) => [`"${row + 1}"`, ...timed(seconds)(row)],
      ' ',
    ),
    'a margin': table(',time_s,a,b', (row) => ['', ...timed(seconds)(row)]),
    'a Markdown table': table(
      '| t | a | b |\n|---|---|---|',
      (row) => ['', ...timed(seconds)(row), ''],
      '|',
    ),
    'a footer': `${CLEAN}Total,1,2\n`,
    'a column of remarks': table('t,a,b,note', (row) => [...timed(seconds)(row), 'ok']),
    'thousands separators': table(
      't;a;b',
      (row) =>
        timed(seconds)(row).map((x, i) => (i ? x.toLocaleString('de') : x.replace('.', ','))),
      ';',
    ),
    'fixed widths that run together': table(
      '',
      (row) =>
        timed(seconds)(row).map((x) =>
          Number(x)
            .toFixed(3)
            .replace(/^(?!-)/, ' '),
        ),
      '',
    ),
  };
  for (const [name, content] of Object.entries(withTimes)) {
    test(name, () => {
      const file = open(content);
      assert.deepEqual([samplesOf(file), file.info.dt, file.info.t0], [TRACES, 0.004, 0.1]);
    });
  }

  const commas = FIRST.map((value) => `${value}`.replace('.', ','));
  const withoutTimes = {
    'no time column': [table('', untimed), TRACES],
    "pandas' index and no time": [table(',a,b', (row) => [row, ...untimed(row)]), TRACES],
    'sample numbers': [table('sample,a,b', (row) => [row + 1, ...untimed(row)]), TRACES],
    'x and y as names of traces': [table('x,y', untimed), TRACES],
    'one column': [FIRST.join('\n'), [FIRST]],
    'one column under a title': [
      `Export, March 2024\nSurvey 7\n""\namplitude\n${FIRST.join('\n')}`,
      [FIRST],
    ],
    'one column with decimal commas': [`Amplitude\n${commas.join('\n')}`, [FIRST]],
    'one column with decimal commas and no header': ['0,05\n-1,5\n2,25\n', [[0.05, -1.5, 2.25]]],
    'one column that rises evenly': ['1\n2\n3\n4\n', [[1, 2, 3, 4]]],
    'one row': [FIRST.join(','), [FIRST]],
    'two rows': [TRACES.map((trace) => trace.join(' ')).join('\n'), TRACES],
  };
  for (const [name, [text, traces]] of Object.entries(withoutTimes)) {
    test(name, () => {
      const file = open(text);
      assert.deepEqual([samplesOf(file), file.info.dt], [traces, null]);
    });
  }

  test('rounded times give the interval that they stand for', () => {
    const interval = (dt, places) =>
      open(
        table(
          't_s,a,b',
          timed((row) => (row * dt).toFixed(places)),
        ),
      ).info.dt;
    assert.deepEqual([interval(1 / 3000, 6), interval(0.0025, 3)], [1 / 3000, 0.0025]);
  });

  test('a stated unit outranks the size of the step, and a guessed one can be overridden', () => {
    const slow = timed((row) => row / 2);
    assert.equal(open(table('time (s),a,b', slow)).info.dt, 0.5);
    const { dt, guesses } = open(table('time,a,b', slow)).info;
    assert.deepEqual(
      [dt, guesses.find(({ option }) => option === '--time-unit').value],
      [0.0005, 'ms'],
    );
    assert.equal(open(table('time,a,b', slow), { timeUnit: 's' }).info.dt, 0.5);
  });

  test('missing samples keep their place', () => {
    const file = open('t,a,b\n0,1,\n4,NaN,2\n8,#N/A,-999.25\n12,3,4\n');
    assert.deepEqual(samplesOf(file), [
      [1, NaN, NaN, 3],
      [NaN, 2, NaN, 4],
    ]);
    assertWarning(file.info, /4 missing samples/);
    assert.deepEqual(samplesOf(open('a\n1.5\n""\n2\n')), [[1.5, NaN, 2]]);
  });

  test('a column headed "trace" may hold the samples', () => {
    assert.deepEqual(samplesOf(open('time_s,trace,b\n0,0,1\n0.004,0,2\n0.008,5,3\n')), [
      [0, 0, 5],
      [1, 2, 3],
    ]);
  });

  test('a reading that is likely but not certain draws a warning', () => {
    const numbered = wholeTraces(20, 40).map((trace, i) => [100 + 2 * i, ...trace]);
    assertWarning(open(numbered.join('\n')).info, /numbers traces, give --layout rows/);
    assert.deepEqual(samplesOf(open(numbered.join('\n'), { layout: 'rows' })), wholeTraces(20, 40));
    assertWarning(open(wholeTraces(50, 40).join('\n')).info, /each row is one/);
    assertWarning(open(table('', timed(Number))).info, /steps of 1/);
    assertWarning(open(table('', (row) => [FIRST[row], 4 * row])).info, /--time-column 2/);
    assertWarning(open('1.5\n\n2.5\n-1\n').info, /Empty rows/);
  });

  test('estimates.csv gives back its traces', () => {
    const rows = TRACES.flatMap((trace, i) =>
      trace.map((x, row) => [178 + i, seconds(row), x, -x, 1155 + i]),
    );
    const text = `trace,time_s,data,fit,cdp\n${rows.join('\n')}\n`;
    const file = open(text);
    assert.deepEqual([samplesOf(file), file.info.dt, file.info.t0], [TRACES, 0.004, 0.1]);
    assert.deepEqual(file.readTrace(1).position, { cdp: 1156 });
    assert.deepEqual(
      samplesOf(open(text, { column: 'fit' }))[0],
      FIRST.map((x) => -x),
    );
    assert.deepEqual(samplesOf(open(text.split('\n179')[0])), [FIRST]);
  });
});

describe('a trace a row', () => {
  const traces = wholeTraces(6, 12, 3000).map((trace) => [0, ...trace]);
  const rows = (labels, count = 6) =>
    traces
      .slice(0, count)
      .map((trace, i) => [...labels(i), ...trace].join('\t'))
      .join('\n');
  const exports = {
    'an inline': (i) => ({ inline: 362, crossline: 300 + i }),
    'a crossline, whose first column rises evenly': (i) => ({
      inline: 100 + 2 * i,
      crossline: 700,
    }),
    'a random line': (i) => ({ inline: 100 + i * Number(i > 1), crossline: 300 + 3 * i }),
    'a volume': (i) => ({ inline: 100 + Math.floor(i / 3), crossline: 300 + (i % 3) }),
    coordinates: (i) => ({ x: 605835.5 + 25 * i, y: 6073556.5 + i }),
    'line numbers and coordinates': (i) => ({
      inline: 5,
      crossline: 9 + i,
      x: 605835 + 25 * i,
      y: 6073556,
    }),
  };
  for (const [name, position] of Object.entries(exports)) {
    test(name, () => {
      for (const count of [1, 2, 6]) {
        const file = open(rows((i) => Object.values(position(i)), count));
        assert.deepEqual([samplesOf(file), file.info.dt], [traces.slice(0, count), null]);
        assert.deepEqual(tracesOf(file).at(-1).position, position(count - 1));
      }
    });
  }

  test('times come from a sampling line or from the header', () => {
    const body = rows((i) => [362, 300 + i]);
    const times = traces[0].map((_, i) => 500 + 4 * i).join('\t');
    for (const top of ['500\t4\t13', '0.5\t0.004\t13', `Inline\tCrossline\t${times}`]) {
      const file = open(`${top}\n${body}`);
      assert.deepEqual(
        [samplesOf(file), file.info.dt, file.info.t0, file.info.warnings],
        [traces, 0.004, 0.5, []],
      );
    }
  });
});

describe('what is unclear names the option that settles it', () => {
  const square = wholeTraces(20, 30);
  const cases = [
    [
      '3,25\n7,5\n1,75\n',
      /--decimal comma or --delimiter comma/,
      { decimal: 'comma' },
      [[3.25, 7.5, 1.75]],
    ],
    [
      '3,25\n7,5\n1,75\n',
      /--decimal comma or --delimiter comma/,
      { delimiter: 'comma' },
      [
        [3, 7, 1],
        [25, 5, 75],
      ],
    ],
    ['t\ta\n0\t1,234\n4\t-56\n', /thousands.*--decimal/, { decimal: 'point' }, [[1234, -56]]],
    [square.join('\n'), /--layout/, { layout: 'rows' }, square],
    ['5 9 3 -2 7 1 -8', /--label-columns/, { labelColumns: 0 }, [[5, 9, 3, -2, 7, 1, -8]]],
    ['depth,a\n0,1\n5,7\n10,2\n', /depth.*--time-column 1/, { timeColumn: 1 }, [[1, 7, 2]]],
    ['time (min),a\n0,1\n5,7\n', /--time-unit/, { timeUnit: 's' }, [[1, 7]]],
  ];
  for (const [text, message, options, traces] of cases) {
    test(JSON.stringify(options), () => {
      assertRefused(() => open(text), message);
      assert.deepEqual(samplesOf(open(text, options)), traces);
    });
  }
});

describe('a faulty table is refused, naming the row', () => {
  const edited = (text, line, change) =>
    text
      .split('\n')
      .flatMap((row, i) => (i + 1 === line ? change(row) : row))
      .join('\n');
  const faults = {
    'a missing row': [edited(CLEAN, 9, () => []), /uneven at line 9 .*0.132 follows 0.124/],
    'a missing row and no header': [edited(table(''), 9, () => []), /uneven at line 9 /],
    'a repeated row': [edited(CLEAN, 9, (row) => [row, row]), /uneven at line 10 /],
    'one time off by a quarter step': [CLEAN.replace('0.128', '0.129'), /uneven at line 9 /],
    'falling times': [
      table(
        '',
        timed((row) => 100 - 4 * row),
      ),
      /do not rise/,
    ],
    'a missing time': [CLEAN.replace('0.128', ''), /missing at line 9 /],
    'a word among the samples': [edited(CLEAN, 5, (row) => `${row}x`), /Line 5, column 3/],
    'a word in the first row': [edited(CLEAN, 2, (row) => `${row}x`), /Line 2 has/],
    'a word in the first time': [edited(CLEAN, 2, (row) => `about ${row}`), /Line 2 has/],
    'a word in the last row': [edited(CLEAN, 21, (row) => `${row}x`), /Line 21, column 3/],
    'a short row': [edited(CLEAN, 5, () => '0.112,1'), /Line 5 has 2 values/],
    'a long row': [edited(CLEAN, 5, (row) => `${row},1`), /Line 5 has 4 values/],
    'an open quotation': [edited(CLEAN, 5, (row) => `"${row}`), /Line 5 opens/],
    'two decimal marks': ['t;a\n0;1.5\n4;2,5\n', /line 3.*line 2/],
    'commas in both roles': [CLEAN.replaceAll('.', ','), /commas both/],
    'units in the cells': [
      table(
        't,a,b',
        timed((row) => `${4 * row} ms`),
      ),
      /units or brackets/,
    ],
    'nothing but a header': ['time,amplitude\n', /no table of numbers/],
  };
  for (const [name, [text, message]] of Object.entries(faults)) {
    test(name, () => assertRefused(() => open(text), message));
  }

  test('but a cut-off last row is only left out', () => {
    const file = open(`${CLEAN}0.180,1`);
    assert.deepEqual(samplesOf(file), TRACES);
    assertWarning(file.info, /line 22, is cut off/);
  });
});

test('an undeclared null in a table is missing only if it stands far out', () => {
  assert.deepEqual(samplesOf(open('a\n0.5\n-9999\n-2\n')), [[0.5, NaN, -2]]);
  assert.deepEqual(samplesOf(open('a\n5000\n-9999\n-2\n')), [[5000, -9999, -2]]);
});

test('a first column that counts rows gives no interval, whatever it is called', () => {
  for (const name of ['Lfd. Nr.', 'Scan', '№', 'Muestra']) {
    const file = open(`${name};Amplitude\n1;0,5\n2;-1,5\n3;2\n4;1\n`);
    assert.deepEqual([file.info.dt, samplesOf(file)], [null, [[0.5, -1.5, 2, 1]]]);
  }
  assert.equal(open('Zeit (ms);a\n1;0,5\n2;-1,5\n3;2\n').info.dt, 0.001);
});
