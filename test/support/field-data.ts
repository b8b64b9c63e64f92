import assert from 'node:assert/strict';
import { join } from 'node:path';
import { withTraceFile } from '../../src-main/files/trace-source.ts';

assert.ok(process.env.SPIKELET_SHARED, 'Set SPIKELET_SHARED to the folder that holds data/.');

export const fieldPath = (path) => join(process.env.SPIKELET_SHARED, 'data', 'field', path);

export const LINES = {
  Penobscot: fieldPath('penobscot/penobscot_xl1155.sgy'),
  NPRA: fieldPath('npra/31_81_PR.sgy'),
};

/** Traces by their numbers from 1, given the line's count. */
export const readTraces = (path, choose) =>
  withTraceFile(path, {}, (file) =>
    choose(file.info.traces).map((trace) => file.readTrace(trace - 1).samples),
  );

/** A column of estimates.csv, trace by trace. */
export const byTrace = (columns, name) => [
  ...Map.groupBy(columns[name], (_, row) => columns.trace[row]).values(),
];
