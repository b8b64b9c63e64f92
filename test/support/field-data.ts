import { withTraceFile } from '../../src-main/files/trace-source.ts';
import { dataPath } from '../public-data/location.ts';

export const fieldPath = (path) => dataPath(`field/${path}`);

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
