/** Turns the rows of a table into numbers, refusing any cell or row that does not belong. */
import { InputError } from '../../errors.ts';
import { counted, quoted, type Findings } from '../findings.ts';
import { checkLimit, MAX_TABLE_CELLS } from '../limits.ts';
import { isNumber, readNumber } from '../text/number.ts';

import { filledWidth, rowsOf, type Line } from './cells.ts';
import { DecimalEvidence } from './decimal-mark.ts';
import type { RowShape } from './row-shape.ts';

export interface Values {
  /** Column after column, each `stride` long, of which `rows` are used. */
  values: Float64Array;
  stride: number;
  rows: number;
  /** Columns up to the last that holds anything. */
  filled: number;
  /** The cells of each column of text, by its index. */
  labels: Map<number, string[]>;
}

function raggedRow(line: Line, cells: number, usual: number, shape: RowShape): InputError {
  const commas = shape.delimiter === 'comma' ? ' Decimal commas need another delimiter.' : '';
  return new InputError(
    `Line ${line.number} has ${counted(cells, 'value')} where other rows have ${usual}. Mend it, ` +
      `writing NaN for a missing value.${commas}`,
  );
}

export function readValues(body: Line[], shape: RowShape, findings: Findings): Values {
  const { width, textColumns, delimiter } = shape;
  const stride = body.length;
  checkLimit(stride * width, MAX_TABLE_CELLS, 'cells', 'Split the table, or save it as SEG-Y.');
  // A row far shorter than the usual cannot be whole, and must not cost a whole row of memory.
  const stub = body.slice(0, -1).find((line) => line.text.length < shape.filled - 1);
  if (stub) throw raggedRow(stub, [...rowsOf([stub], delimiter)][0][1].length, shape.filled, shape);

  const values = new Float64Array(stride * width).fill(NaN);
  const evidence = new DecimalEvidence();
  const labels = new Map([...textColumns].map((column) => [column, [] as string[]]));
  let shortest = { line: body[0], cells: Infinity };
  let filled = 0;
  let rows = 0;
  for (const [line, cells] of rowsOf(body, delimiter)) {
    if (cells.length < filled && rows === stride - 1) {
      findings.warn(`The last row, line ${line.number}, is cut off (truncated) and is left out.`);
      break;
    }
    if (cells.length > width && filledWidth(cells) > width) {
      if (cells.slice(width).some(isNumber))
        throw raggedRow(line, filledWidth(cells), width, shape);
      findings.warn('Text to the right of the table is left out.');
    }
    if (cells.length < shortest.cells) shortest = { line, cells: cells.length };
    for (const [column, texts] of labels) texts.push((cells[column] ?? '').trim());
    for (let column = 0; column < Math.min(width, cells.length); column++) {
      if (textColumns.has(column)) continue;
      const text = cells[column];
      const number = readNumber(text);
      if (number === undefined) {
        throw new InputError(
          `Line ${line.number}, column ${column + 1}: ${quoted(text)} is not a number. Mend it, ` +
            'writing NaN for a missing value, or give --header-rows if the data start below it.',
        );
      }
      if (column >= filled && text.trim() !== '') filled = column + 1;
      const index = column * stride + rows;
      values[index] = number.value;
      evidence.add(number, { line: line.number, column, index, text });
    }
    rows++;
  }
  if (shortest.cells < filled) throw raggedRow(shortest.line, shortest.cells, filled, shape);
  evidence.settle(values, delimiter, findings);
  return { values, stride, rows, filled, labels };
}
