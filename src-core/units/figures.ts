/** Numbers for people to read. */

/** Three significant digits. */
export function figure(value: number | null): string {
  return value === null ? 'n/a' : String(Number(value.toPrecision(3)));
}

export function milliseconds(seconds: number): string {
  return `${Number((seconds * 1e3).toPrecision(4))} ms`;
}

/** "1 to 1.5 s" */
export function timeSpan({ start, end }: { start: number; end: number }): string {
  return `${Number(start.toPrecision(4))} to ${Number(end.toPrecision(4))} s`;
}
