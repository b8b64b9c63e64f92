/** A spreadsheet runs a cell that starts with one of these, even after white space. */
const FORMULA = /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

const ROWS_A_PIECE = 4096;

function csvName(name: string): string {
  const safe = FORMULA.test(name) ? `'${name}` : name;
  // Semicolons and tabs are quoted too: some spreadsheets would start a new cell at them.
  return /[",;\t\r\n]|^[#%]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** The header row, with its line feed. No name can act as a spreadsheet formula. */
export function csvHeader(names: string[]): string {
  return `${names.map(csvName).join(',')}\n`;
}

/** A row for each entry of the longest column, in the fewest digits that read back exactly. */
export function csvRows(columns: ArrayLike<number>[]): string {
  return [...csvRowsInPieces(columns)].join('');
}

/** The same, for a table too long to hold as text. */
export function* csvRowsInPieces(columns: ArrayLike<number>[]): Generator<string> {
  const rows = columns.reduce((longest, column) => Math.max(longest, column.length), 0);
  for (let first = 0; first < rows; first += ROWS_A_PIECE) {
    let text = '';
    for (let row = first; row < Math.min(rows, first + ROWS_A_PIECE); row++) {
      text += `${columns.map((column) => (Number.isFinite(column[row]) ? column[row] : NaN)).join(',')}\n`;
    }
    yield text;
  }
}
