import { defineConfig } from 'electron-vite';

export default defineConfig({
  main: {
    build: {
      rolldownOptions: {
        input: {
          spikelet: 'src-main/cli/launcher.ts',
          cli: 'src-main/cli/main.ts',
          worker: 'src-main/jobs/worker.ts',
        },
      },
    },
  },
});
