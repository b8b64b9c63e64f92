import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readCheckshots } from '../../../src-core/formats/wells/checkshots.ts';
import { elasticLogs } from '../../../src-core/formats/wells/elastic-logs.ts';
import { readLas } from '../../../src-core/formats/wells/las.ts';
import { readTops } from '../../../src-core/formats/wells/tops.ts';
import { readWell } from '../../../src-core/formats/wells/well.ts';
import { lasText } from '../../support/formats/las.ts';
import { assertRefused, assertWarning, sourceOf } from '../../support/formats/traces.ts';

const las = (parts) => readLas(sourceOf(typeof parts === 'string' ? parts : lasText(parts)));
const rounded = (values) => [...values].map((value) => Number(value.toPrecision(6)));

describe('LAS', () => {
  const VALUES = [
    [100, 100.5, 101],
    [400.5, NaN, 300],
    [2100, 2200, 2300.5],
  ];
  const WRAPPED = '100.0\n400.5\n2100.0\n100.5\n-999.25 2200.0\n101.0\n300.0 2300.5';
  const oddities = {
    'version 2.0': [{}],
    'version 1.2, values after the colon': [
      { version: 'VERS. 1.2:\nWRAP. NO:', well: 'NULL. -999.25:\nWELL. WELL: Tern 1' },
    ],
    'version 3.0, with other sections': [
      [
        '~Version\nVERS. 3.0 :\nDLM . COMMA :\n~Well\nNULL. -999.25 :\nWELL. Tern 1 :',
        '~Core_Definition\nTOP.M :\n~Core_Data | Core_Definition\n5',
        '~Log_Definition\nDEPT.M : {F}\nDT.US/M : {F}\nRHOB.K/M3 : {F}',
        '~Log_Data | Log_Definition\n100,400.5,2100\n100.5,,2200\n101, 300, 2300.5',
      ].join('\r\n'),
    ],
    wrapped: [{ version: 'VERS. 2.0 :\nWRAP. YES :', data: WRAPPED }],
    'wrapped in name only': [{ version: 'VERS. 2.0 :\nWRAP. YES :' }],
    'wrapped without saying so': [{ data: WRAPPED.replace('400.5\n', '400.5 ') }],
    'undeclared commas': [{ data: '100, 400.5, 2100\n100.5, -999.25, 2200\n101, 300, 2300.5' }],
    'bracketed units': [{ curves: 'DEPT.[M] :\nDT.[US/M]:\nRHOB.(K/M3) :' }],
    'no NULL entry': [{ well: 'WELL. Tern 1 :' }, /-999.25 is read as missing/],
    'decimal commas': [lasText().replace('400.5', '400,5'), /decimal marks/],
    'an overflowed field': [
      lasText().replace(' -999.25 2200', ' ****** 2200'),
      /DT has 1 value in text/,
    ],
    'columns that run together': [
      { data: '100.0  400.50 2100.0\n100.5 -999.2502200.0\n101.0  300.00 2300.5' },
      /run together/,
    ],
    'a cut-off last row': [`${lasText()}101.5 20`, /cut off/],
    'STOP beyond the data': [lasText().replace('101 :', '900 :'), /STOP is 900/],
  };
  for (const [name, [parts, warning]] of Object.entries(oddities)) {
    test(name, () => {
      const log = las(parts);
      assert.deepEqual(
        log.curves.map((curve) => [...curve.values]),
        VALUES,
      );
      assert.deepEqual(
        log.curves.map(({ name, unit }) => `${name} ${unit}`),
        ['DEPT M', 'DT US/M', 'RHOB K/M3'],
      );
      assert.equal(log.name, 'Tern 1');
      assertWarning(log, warning);
    });
  }

  test('another null than the declared one is missing, unless it lies among the readings', () => {
    const log = las({ data: '100 -9999 -998\n100.5 400 -999\n101 9999.25 -1000' });
    assert.deepEqual(
      log.curves.slice(1).map(({ values }) => [...values]),
      [
        [NaN, 400, NaN],
        [-998, -999, -1000],
      ],
    );
    assertWarning(log, /-9999 is read as missing/);
  });

  test('a time of day stays whole', () => {
    assert.equal(las({ well: 'TIME. 12:51:22 : logged: late' }).well[0].value, '12:51:22');
  });

  test('a row that has lost a value is refused, not shifted', () => {
    assertRefused(
      () => las({ data: '100 400 2100\n100.5 2200\n101 300 2300' }),
      /Line 15 has 2 values/,
    );
    const slipped = { version: 'WRAP. YES :', data: '100\n400\n100.5\n410 2200\n101\n300 2300' };
    assertRefused(() => las(slipped), /wrapped row/);
    assertRefused(() => las({ data: '' }), /no log data/);
  });
});

describe('sonic and density in SI', () => {
  const logs = (curves, data, choice = {}) => elasticLogs(las({ well: '', curves, data }), choice);

  test('feet, µs/ft and g/cc, logged upwards', () => {
    const { depth, slowness, density, notes } = logs(
      'DEPT.F :\nDTCO.US/F :\nRHOZ.G/C3 :',
      '2000 76.2 2.5\n1000 152.4 0',
    );
    assert.deepEqual([depth, slowness.values, density.values].map(rounded), [
      [304.8, 609.6],
      [5e-4, 2.5e-4],
      [NaN, 2500],
    ]);
    assert.deepEqual(notes, []);
  });

  test('every spelling of 4000 m/s', () => {
    const spellings = {
      'DT.usec/ft': 76.2,
      'AC.µs/m': 250,
      'DT.USPF': 76.2,
      'VP.km/s': 4,
      'VP.FT/S': 13123.36,
      'DT.': 76.2,
    };
    for (const [curve, value] of Object.entries(spellings)) {
      assert.deepEqual(
        rounded(logs(`DEPT.M :\n${curve} :`, `1 ${value}`).slowness.values),
        [2.5e-4],
        curve,
      );
    }
  });

  test('a shear sonic is not taken for the sonic, but any curve can be named', () => {
    assert.equal(logs('DEPT.M :\nDTS.US/M :', '1 500').slowness, undefined);
    assert.equal(logs('DEPT.M :\nDTS.US/M :', '1 500', { sonic: 'dts' }).slowness.curve, 'DTS');
  });

  test('Cyrillic units, in UTF-8 and in Windows-1251', () => {
    const text = lasText({ curves: 'DEPT.м :\nDT.мкс/м :\nRHOB.кг/м3 :' });
    const narrow = Uint8Array.from(
      text,
      (letter) => letter.charCodeAt(0) - (letter > '~' ? 0x350 : 0),
    );
    for (const content of [text, narrow]) {
      const { depth, slowness, density } = readWell(sourceOf(content)).logs;
      assert.deepEqual(
        rounded([depth[0], slowness.values[2], density.values[0]]),
        [100, 3e-4, 2100],
      );
    }
  });

  test('a unit that the file lacks can be given', () => {
    const source = sourceOf(
      lasText({ well: 'EKB.FT 100 :', curves: 'DEPT. :\nDT. :', data: '1000 160' }),
    );
    assertRefused(() => readWell(source), /no unit.*--las-depth-unit/);
    assertRefused(() => readWell(source, { depthUnit: 'ft' }), /--las-sonic-unit/);
    const { logs, datum } = readWell(source, { depthUnit: 'ft', sonicUnit: 'us/m' });
    assert.deepEqual(
      rounded([logs.depth[0], logs.slowness.values[0], datum]),
      [304.8, 1.6e-4, 30.48],
    );
  });

  test('a doubtful unit is refused or noted', () => {
    assertRefused(() => logs('DEPT.M :\nDT. :', '1 160'), /DT has no unit/);
    assertRefused(() => logs('TIME.S :\nDT.US/M :', '1 160'), /not by depth/);
    assert.match(logs('DEPT.M :\nRHOB.K/M3 :', '1 2.3').notes[0], /Check its unit/);
  });
});

describe('checkshots', () => {
  const tables = {
    'bare seconds': '0\t0\n304.8\t0.3\n914.4\t0.8\n',
    'bare milliseconds': '  0.0  0.0\n304.8  300\n914.4  800\n',
    'bare seconds first': '0 0\n0.3 304.8\n0.8 914.4\n',
    'feet and one-way time among other columns':
      'TVD (ft),MD (ft),OWT (ms)\n0,0,0\n990,1000,150\n2900,3000,400\n',
    Petrel: `# Unit in depth: ft\nVERSION 1\nBEGIN HEADER\nX\nZ\nTWT auto\nTWT picked\nMD\nWell\nEND HEADER\n${[
      '5e5 80 -999 0 0 "Tern 1"',
      '5e5 -920 -999 -300 1000 "Tern 1"',
      '5e5 -1920 -999 -999 2000 "Tern 1"',
      '5e5 -2920 -999 -800 3000 "Tern 1"',
    ].join('\n')}`,
    'Petrel, one-way':
      'BEGIN HEADER\nMD\nOWT\nWell name\nEND HEADER\n0 0 T-1\n304.8 150 T-1\n914.4 400 T-1\n',
    'one-way by its title': 'Survey, one-way times\nDepth,Time\n0,0\n304.8,150\n914.4,400\n',
    'two sets of columns, all commented':
      '# Survey\n#\tDepth\tTVD SS\tOWT(sec)\tDepth\tTVD SS\tOWT(sec)\n#\t0\t-20\t0\t304.8\t284.8\t0.15\n#\t914.4\t894.4\t0.4\t\t\t\n',
    'a level shot twice': '0 0\n304.8 299\n304.8 301\n914.4 800\n',
    'after a row count': '1 0 0\n2 304.8 0.3\n3 914.4 0.8\n',
    'upwards, negative, with a repeat and a null':
      'TWT [s];Tiefe [m]\n-0,8;914,4\n-0,5;-999,25\n-0,3;304,8\n-0,3;304,8\n0;0\n',
  };
  for (const [name, text] of Object.entries(tables)) {
    test(name, () => {
      const { depth, time } = readCheckshots(sourceOf(text));
      assert.deepEqual(
        [rounded(depth), rounded(time)],
        [
          [0, 304.8, 914.4],
          [0, 0.3, 0.8],
        ],
      );
    });
  }

  const depths = (text, options = {}, log = {}) =>
    rounded(readCheckshots(sourceOf(text), options, log).depth);

  test("of several wells, the log's own is read", () => {
    const text = 'Well,MD (m),TWT (ms)\nL-30,400,470\n,1000,1020\nB-41,500,600\nB-41,1200,1250\n';
    assert.deepEqual(depths(text, {}, { name: 'PENOBSCOT L-30' }), [400, 1000]);
    assert.deepEqual(depths(text, { well: 'b41' }, { name: 'L-30' }), [500, 1200]);
    assertRefused(() => depths(text, {}, { name: 'L-3' }), /"L-30", "B-41".*--checkshots-well/);
    assert.deepEqual(
      depths('Well,MD,TWT\n7,400,470\n7,900,990\n8,500,600\n8,950,999\n', { well: '8' }),
      [500, 950],
    );
  });

  test('depths below sea level are raised to the datum, or draw a warning', () => {
    const text = 'TVDSS (m),TWT (ms)\n75,100\n875,624.8\n';
    assert.match(
      readCheckshots(sourceOf(text)).notes.join(),
      /below sea level.*--checkshots-datum/,
    );
    assert.deepEqual(depths(text, {}, { datum: 25 }), [100, 900]);
    assert.deepEqual(depths(text, { datum: 30 }, { datum: 25 }), [105, 905]);
    assert.deepEqual(depths(text, { depthKind: 'measured' }, { datum: 25 }), [75, 875]);
  });

  test('every guess names the flag that overrides it', () => {
    const source = sourceOf('0 0 0\n1000 990 150\n');
    const options = { depthColumn: '1', timeColumn: '3', depthUnit: 'ft', travel: 'one-way' };
    const { depth, time, guesses } = readCheckshots(source, options);
    assert.deepEqual([depth[1], time[1]], [304.8, 0.3]);
    assert.ok(guesses.every(({ option }) => option.startsWith('--checkshots-')));
    assert.equal(guesses.find(({ option }) => option.endsWith('time-unit')).value, 'ms');
  });

  test('faults are refused', () => {
    assertRefused(() => readCheckshots(sourceOf('0 0\n500 0.6\n900 0.5\n')), /line 3/);
    assertRefused(() => readCheckshots(sourceOf('0 0 0\n500 480 0.6\n')), /unclear/);
    assertRefused(() => readCheckshots(sourceOf('MD,TWT (s)\n0,0\n500,480\n')), /average speed/);
  });
});

describe('tops', () => {
  const lists = {
    'depth, tab, name': '304.8\tUpper Sand\r\n914.4\tFS 3\r\n',
    'depth, then a name with spaces and digits': '304.8 Upper Sand\n914.4 FS 3\n',
    'a name with spaces and digits, then depth': 'Name MD\nUpper Sand 304.8\nFS 3   914.4\n',
    'decimal commas among spaces': '304,8 Upper Sand\n914,4 FS 3\n',
    'a commented header': '# TVD(m)\tMD(m)\tName\n300\t304.8\tUpper Sand\n900\t914.4\tFS 3\n',
    'feet, under a title, with the well on each row':
      'Tops 2024\nWell,Top,MD (ft)\nTern,Upper Sand,1000\nTern,FS 3,3000\n',
    Petrel:
      '# Unit in depth: ft\nVERSION 2\nBEGIN HEADER\nX\nZ\nTWT picked\nMD\nType\nSurface\nWell\nEND HEADER\n' +
      '5e5 -920 -999 1000 Horizon "Upper Sand" "T 1"\n5e5 -999 -999 -999 Fault "" "T 1"\n5e5 -2920 -999 3000 Horizon "FS 3" "T 1"\n',
    'coordinates before the depth': 'Upper Sand,500000,6200000,304.8\nFS 3,500001,6200000,914.4\n',
    'a top without a depth': 'Top;MD\nUpper Sand;304,8\nLost;\nFS 3;914,4\n',
  };
  for (const [name, text] of Object.entries(lists)) {
    test(name, () => {
      const { tops } = readTops(sourceOf(text));
      assert.deepEqual(
        tops.map((top) => top.name),
        ['Upper Sand', 'FS 3'],
      );
      assert.deepEqual(rounded(tops.map((top) => top.depth)), [304.8, 914.4]);
    });
  }

  test("of several wells, the log's own is read", () => {
    const rows = ['T-1,Top A,250', 'T-1,Top B,480', 'T-2,Top A,310', 'T-2,Top B,540'].join('\n');
    const headed = `Well,Surface,MD\n${rows}`;
    for (const text of [headed, rows, headed.replaceAll(',', ' ')]) {
      assert.deepEqual(readTops(sourceOf(text), {}, { name: 't-2' }).tops, [
        { name: 'Top A', depth: 310 },
        { name: 'Top B', depth: 540 },
      ]);
      assertRefused(() => readTops(sourceOf(text)), /2 wells.*--tops-well/);
    }
  });

  test('elevations become measured depths', () => {
    assert.deepEqual(readTops(sourceOf('Top,Z (m)\nA,-225\n'), { datum: 25 }).tops, [
      { name: 'A', depth: 250 },
    ]);
  });

  test('a spoilt depth is refused', () => {
    assertRefused(() => readTops(sourceOf('A,100\nB,2oo\nC,300\n')), /Line 2/);
    assertRefused(() => readTops(sourceOf('Top,MD\nA,about 100\nB,200\nC,300\n')), /Line 2/);
  });
});
