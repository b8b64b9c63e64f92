const DRAWS = 15;

/**
 * Neal's ordered overrelaxation: among some fresh draws and the current value, returns the one
 * whose rank mirrors the current value's. It leaves the law of `draw` invariant, and keeps a
 * quantity that is tightly coupled to others moving one way for longer than a Gibbs step does.
 */
export function overrelax(current: number, draw: () => number): number {
  const values = new Float64Array(DRAWS + 1);
  for (let i = 0; i < DRAWS; i++) values[i] = draw();
  values[DRAWS] = current;
  values.sort();
  return values[DRAWS - values.indexOf(current)];
}
