/** What Spikelet writes, as segyio and NumPy read it. Needs Debian's python3-segyio. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { csvHeader, csvRows } from '../../src-core/formats/csv-writer.ts';
import { writeNpy } from '../../src-core/formats/npy/writer.ts';
import { writeSegy } from '../../src-core/formats/segy/writer.ts';
import { withTraceFile } from '../../src-main/files/trace-source.ts';
import { writeFiles } from '../../src-main/files/write-files.ts';
import { dataPath } from '../public-data/location.ts';
import { scratchFolder } from '../support/formats/scratch.ts';
import { tracesOf } from '../support/formats/traces.ts';

const COMPARE = `
import json, sys, numpy, segyio
source_path, endian, stem = sys.argv[1:]
source = segyio.open(source_path, ignore_geometry=True, endian=endian)
window = segyio.open(stem + ".sgy", ignore_geometry=True)
samples = window.trace.raw[:]
print(json.dumps({
    "changed": sorted({int(key) for i in range(window.tracecount)
                       for key, value in window.header[i].items() if source.header[5 + i][key] != value}),
    "times": window.samples[[0, 1, -1]].tolist(),
    "text": bytes(window.text[0][:16]).decode(),
    "equal": [numpy.array_equal(samples, other) for other in (
        source.trace.raw[5:25][:, 30:71],
        numpy.loadtxt(stem + ".csv", delimiter=",", skiprows=1).T,
        numpy.load(stem + ".npy"))],
}))`;

const SOURCES = [
  ['field/penobscot/penobscot_xl1155.sgy', 'big', 120],
  ['field/npra/31_81_PR.sgy', 'big', 120],
  ['formats/segy/f3-lsb.sgy', 'little', 124],
];

for (const [name, endian, start] of SOURCES) {
  test(`a window of ${name}`, (t) => {
    const path = dataPath(name);
    const stem = join(scratchFolder(t), 'window');
    withTraceFile(path, {}, (file) => {
      const { dt } = file.info;
      const traces = tracesOf(file)
        .slice(5, 25)
        .map((trace) => ({
          ...trace,
          samples: trace.samples.slice(30, 71),
          t0: trace.t0 + 30 * dt,
        }));
      const section = { traces, count: 20, samples: 41, dt, fileHeader: file.fileHeader };
      const table = [
        csvHeader(traces.map((_, i) => `trace_${i}`)),
        csvRows(traces.map((one) => one.samples)),
      ];
      const files = [
        { path: `${stem}.sgy`, content: writeSegy({ ...section, description: ['A test window'] }) },
        { path: `${stem}.npy`, content: writeNpy(section) },
        { path: `${stem}.csv`, content: table },
      ];
      writeFiles(files, false);
    });
    const seen = JSON.parse(execFileSync('/usr/bin/python3', ['-c', COMPARE, path, endian, stem]));
    assert.deepEqual(seen, {
      changed: [109, 115],
      times: [start, start + 4, start + 160],
      text: 'C 1 A test windo',
      equal: [true, true, true],
    });
  });
}
