const underWay = new Set<string>();

/** Does nothing while the same act is still under way, as when its button is pressed again. */
export async function oneAtATime(act: string, work: () => Promise<unknown>): Promise<void> {
  if (underWay.has(act)) return;
  underWay.add(act);
  try {
    await work();
  } finally {
    underWay.delete(act);
  }
}
