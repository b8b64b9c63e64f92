/** More than a line's traces ask for again and again, and few enough to hold at any length. */
const MOST_REMEMBERED = 16;

/** For tables that follow from a few numbers. Callers share what it gives, and must not change it. */
export function remembering<Numbers extends number[], Table>(
  make: (...numbers: Numbers) => Table,
): (...numbers: Numbers) => Table {
  const tables = new Map<string, Table>();
  return (...numbers) => {
    const key = numbers.join();
    const known = tables.get(key);
    if (known) return known;
    if (tables.size === MOST_REMEMBERED) tables.clear();
    const table = make(...numbers);
    tables.set(key, table);
    return table;
  };
}
