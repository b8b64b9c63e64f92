/** Up to `most` indices below `count`: the first few, the last, and an even spread. */
export function spread(count: number, most: number): number[] {
  if (count <= most) return Array.from({ length: count }, (_, index) => index);
  const run = Math.floor(most / 4);
  return Array.from({ length: most }, (_, i) =>
    i < run ? i : run + Math.round(((count - 1 - run) * (i - run)) / (most - 1 - run)),
  );
}
