/**
 * The second click of a double click is no new wish: it would repeat an act, or fall on whatever
 * the first has put under the pointer. Nor is Enter held down. A control marked `data-repeats`
 * takes them all.
 */
export function ignoreRepeats(event: MouseEvent | KeyboardEvent): void {
  const repeated = 'key' in event ? event.repeat && event.key === 'Enter' : event.detail > 1;
  if (!repeated || !(event.target instanceof Element)) return;
  if (!event.target.closest('button:not([data-repeats]), a')) return;
  event.preventDefault();
  event.stopPropagation();
}
