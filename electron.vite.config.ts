import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';

/** The notices of the libraries that are bundled, which must travel with them. */
const license = { fileName: 'licences.md' };

export default defineConfig({
  main: {
    // The PNG encoder's compressor. Its Node entry declares a `require`, as electron-vite does too.
    resolve: { alias: { fflate: 'fflate/browser' } },
    build: {
      license,
      rolldownOptions: {
        input: {
          spikelet: 'src-main/cli/launcher.ts',
          cli: 'src-main/cli/main.ts',
          desktop: 'src-main/desktop/main.ts',
          library: 'src-main/library/index.ts',
          worker: 'src-main/jobs/worker.ts',
        },
      },
    },
  },
  preload: {
    build: {
      rolldownOptions: {
        input: { preload: 'src-main/desktop/preload.ts' },
        // A sandboxed preload cannot be an ES module.
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [svelte()],
    build: {
      license,
      minify: true,
      chunkSizeWarningLimit: 1000,
      rolldownOptions: { input: 'src-renderer/index.html' },
    },
  },
});
