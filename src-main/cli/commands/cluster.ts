import type { Command } from 'commander';
import { addMergeCommand } from '../cluster/merge.ts';
import { addPlanCommands } from '../cluster/plan.ts';
import { addQueueCommands } from '../cluster/queue.ts';
import { addWorkCommand } from '../cluster/work.ts';
import type { Installation } from '../project-flags.ts';

export function addClusterCommand(program: Command, installation: Installation): void {
  const cluster = program.command('cluster').description('run a whole survey in shards, on Slurm');
  addPlanCommands(cluster, installation);
  addQueueCommands(cluster);
  addWorkCommand(cluster, installation);
  addMergeCommand(cluster, installation);
}
