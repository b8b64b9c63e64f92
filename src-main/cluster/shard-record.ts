/** A block of a shard: its rows as a project will hold them, and the tally of its traces. */
import * as z from 'zod';
import { TABLES, type Cell, type Rows } from '../store/rows.ts';
import { fromBlob, readingRecord, toBlob } from '../store/stored.ts';
import type { StoredBlock } from '../tasks/row-tasks.ts';

const traces = z.array(z.int());
const schema = z.object({
  tally: z.strictObject({
    count: z.int().min(1),
    dead: traces,
    unconverged: traces,
    fitted: z.int(),
    totals: z.strictObject({ explained: z.number(), explainable: z.number(), excess: z.number() }),
  }),
  cells: z.instanceof(Uint8Array),
  blobs: z.instanceof(Uint8Array),
});

/** A blob stands among the cells as its length, in a list. */
type Written = Partial<Record<keyof Rows, (Exclude<Cell, Uint8Array> | [number])[][]>>;

/** The cells are a JSON text of their own, which is read several times faster than a packed one. */
export function blockToBlob({ rows, tally }: StoredBlock): Buffer {
  const blobs: Uint8Array[] = [];
  const written: Written = {};
  for (const table of TABLES) {
    written[table] = rows[table]?.map((row) =>
      row.map((cell) => (cell instanceof Uint8Array ? (blobs.push(cell), [cell.length]) : cell)),
    );
  }
  const cells = Buffer.from(JSON.stringify(written));
  return toBlob({ tally, cells, blobs: Buffer.concat(blobs) });
}

/** The project's own tables refuse a row of another shape. */
export function blockFromBlob(blob: Buffer): StoredBlock {
  const { tally, cells, blobs } = fromBlob<z.infer<typeof schema>>(schema, blob);
  return readingRecord(() => {
    const written = JSON.parse(new TextDecoder().decode(cells)) as Written;
    const rows: Rows = {};
    let end = 0;
    for (const table of TABLES) {
      rows[table] = written[table]?.map((row) =>
        row.map((cell) => (Array.isArray(cell) ? blobs.subarray(end, (end += cell[0])) : cell)),
      );
    }
    return { rows, tally };
  });
}
