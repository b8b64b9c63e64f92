import { join } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../../src-core/errors.ts';
import { withFileSource } from '../../files/trace-source.ts';
import { childProcessWorkers } from '../../jobs/child-process-worker.ts';
import { loadPage } from '../../workbench/page.ts';
import { onInterrupt } from '../interrupt.ts';
import { addOpeningFlags, openingFrom, type OpeningFlags } from '../opening-flags.ts';
import type { Installation } from '../project-flags.ts';

export function addServeCommand(program: Command, { root, workerEntry }: Installation): void {
  const command = program
    .command('serve')
    .description('open the workbench in a browser, on this machine only')
    .option('--port <n>', 'the port to listen on (default: any free one)');
  addOpeningFlags(command).action(async (file: string | undefined, flags: OpeningFlags) => {
    if (file !== undefined) withFileSource(file, () => {});
    // Node's HTTP takes a tenth of every other command's start to load.
    const { serve } = await import('../../serve/server.ts');
    const server = await serve({
      ...openingFrom(file, flags),
      port: parsePort(String(flags.port ?? 0)),
      page: loadPage(join(root, 'out', 'renderer')),
      spawnWorker: childProcessWorkers(workerEntry),
    });
    process.stdout.write(`${server.url}\n`);
    process.stderr.write(
      'Open that address in a browser, and keep it to yourself. Ctrl-C stops.\n',
    );
    onInterrupt(() => server.close());
  });
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InputError(`--port is "${text}". Give a number up to 65535, or leave it out.`);
}
