import { messageOf } from '../text/runs.ts';

/**
 * An answer from the main process, asked for again whenever the state that `ask` reads changes.
 * The last answer stays until the next has come. Make one while a component initialises.
 */
export class Resource<T> {
  value = $state.raw<T>();
  problem = $state<string>();
  loading = $state(true);
  private attempts = $state(0);

  constructor(ask: () => Promise<T> | undefined) {
    $effect(() => {
      void this.attempts;
      let wanted = true;
      const settle = (value?: T, problem?: string): void => {
        if (wanted) [this.value, this.problem, this.loading] = [value, problem, false];
      };
      this.loading = true;
      Promise.resolve(ask()).then(settle, (error) => settle(undefined, messageOf(error)));
      return () => (wanted = false);
    });
  }

  retry(): void {
    this.attempts++;
  }
}

/** Follows a value once it has stopped changing, so that typing does not flood the main process. */
export function settled<T>(read: () => T, delayMs = 200): { readonly value: T } {
  let value = $state.raw(read());
  $effect(() => {
    const latest = read();
    const timer = setTimeout(() => (value = latest), delayMs);
    return () => clearTimeout(timer);
  });
  return {
    get value() {
      return value;
    },
  };
}
