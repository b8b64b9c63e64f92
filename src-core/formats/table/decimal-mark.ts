import { InputError } from '../../errors.ts';
import { quoted, type Findings } from '../findings.ts';
import type { DecimalMark, Delimiter } from '../read-options.ts';
import type { WrittenNumber } from '../text/number.ts';

/** A cell, and where it is in the file and among the table's values. */
export interface CellPlace {
  line: number;
  column: number;
  index: number;
  text: string;
}

function cite({ text, line }: CellPlace): string {
  return `${quoted(text)} on line ${line}`;
}

/**
 * Gathers what a table's cells say of its decimal mark. "1,234" says nothing, so such cells are
 * read as decimals and put right once the rest of the table has spoken.
 */
export class DecimalEvidence {
  private readonly proof: Partial<Record<DecimalMark, CellPlace>> = {};
  private readonly firstDoubt: Partial<Record<DecimalMark, CellPlace>> = {};
  private readonly doubtful: Record<DecimalMark, number[]> = { point: [], comma: [] };
  private readonly doubtfulColumns = new Set<number>();
  private readonly wholeColumns = new Set<number>();
  private readonly ungroupedColumns = new Set<number>();

  add({ value, mark, mayBeGrouped }: WrittenNumber, place: CellPlace): void {
    if (mark === undefined) {
      if (value)
        (Math.abs(value) < 1000 ? this.wholeColumns : this.ungroupedColumns).add(place.column);
    } else if (mayBeGrouped) {
      this.firstDoubt[mark] ??= place;
      this.doubtful[mark].push(place.index);
      this.doubtfulColumns.add(place.column);
    } else this.proof[mark] ??= place;
  }

  /** Settles the mark, and corrects the values whose mark turns out to part thousands. */
  settle(values: Float64Array, delimiter: Delimiter, findings: Findings): void {
    const mark = findings.options.decimal ?? this.infer(delimiter);
    const other = mark === 'point' ? 'comma' : 'point';
    const dissent = this.proof[other];
    if (dissent !== undefined) {
      const proof = this.proof[mark];
      throw new InputError(
        `${cite(dissent)} has a decimal ${other}, but ${proof ? cite(proof) : '--decimal'} has a ` +
          `${mark}. Use one decimal mark throughout.`,
      );
    }
    findings.guess('decimal', mark);
    for (const index of this.doubtful[other]) values[index] = Math.round(values[index] * 1000);
    const grouped = this.firstDoubt[other];
    if (grouped !== undefined && findings.options.decimal === undefined) {
      findings.warn(`The ${other} in ${cite(grouped)} is read as a thousands separator.`);
    }
  }

  private infer(delimiter: Delimiter): DecimalMark {
    if (this.proof.point) return 'point';
    if (this.proof.comma) return 'comma';
    const { point, comma } = this.firstDoubt;
    const doubt = comma ?? point;
    if (doubt === undefined || (comma === undefined && delimiter === 'comma')) return 'point';
    // Three decimals would be shown on every number, but a separator only on the large ones.
    const looksGrouped = [...this.doubtfulColumns].some(
      (column) => this.wholeColumns.has(column) && !this.ungroupedColumns.has(column),
    );
    if (!looksGrouped && comma === undefined) return 'point';
    if (!looksGrouped && point === undefined && delimiter === 'semicolon') return 'comma';
    throw new InputError(
      `${cite(doubt)} could have a decimal mark or a thousands separator. Give --decimal point ` +
        'or --decimal comma.',
    );
  }
}
