import { csvHeader } from '../../src-core/formats/csv-writer.ts';
import type { Cell, Table } from '../../src-core/studies/study.ts';

export function studyCsv(table: Table): string[] {
  const field = (cell: Cell): string =>
    typeof cell === 'string' ? csvHeader([cell]).trimEnd() : String(cell ?? NaN);
  const rows = table.map((row) => `${Object.values(row).map(field).join(',')}\n`);
  return [csvHeader(Object.keys(table[0])), ...rows];
}
