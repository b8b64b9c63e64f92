import type { Command } from 'commander';
import { InputError } from '../../../src-core/errors.ts';
import { JobFolder } from '../../cluster/job-folder.ts';
import { shardFault } from '../../cluster/shard-file.ts';
import { ShardWork } from '../../cluster/work.ts';
import type { Installation } from '../project-flags.ts';
import { withMachine } from './machine.ts';

export function addWorkCommand(cluster: Command, installation: Installation): void {
  cluster
    .command('work')
    .description('run one shard, or what is left of it')
    .argument('<folder>', 'the job folder')
    .argument('<shard>', "the shard's number, from 1")
    .option('--workers <n>', 'processes to work in (default: the cores that Slurm gave, or all)')
    .action(async (path: string, text: string, flags: { workers?: string }) => {
      const folder = new JobFolder(path);
      const shard = Number(text);
      if (!/^\d+$/.test(text) || shard < 1 || shard > folder.shards.length) {
        throw new InputError(
          `There is no shard "${text}". Choose from 1 to ${folder.shards.length}.`,
        );
      }
      if (!shardFault(folder, shard, true)) {
        process.stderr.write(`Shard ${shard} was already done.\n`);
        return;
      }
      const work = new ShardWork(folder, shard);
      const outcome = await withMachine(installation, flags, work, async (machine) => {
        const salvaged = await work.run(machine);
        return `Workers: ${machine.workers}. Traces: ${folder.tracesOf(shard).length}, of which ${salvaged} were saved earlier.`;
      });
      process.stderr.write(`Shard ${shard} is done. ${outcome}\n`);
    });
}
