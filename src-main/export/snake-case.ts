/** Data with every key, at any depth, spelled as in the exported files. */
export function snakeCasedDeep(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(snakeCasedDeep);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [
      key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
      snakeCasedDeep(inner),
    ]),
  );
}
