import { join } from 'node:path';

/**
 * For `--test-global-setup`. The tests start hundreds of processes, each of which would strip and
 * compile the same modules. Node checks an entry against its source, so none goes stale.
 */
export function globalSetup() {
  process.env.NODE_COMPILE_CACHE ??= join(import.meta.dirname, '../../node_modules/.cache/tests');
}
