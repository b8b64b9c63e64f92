/** The sbatch scripts. No text of the user's goes in a directive or a comment, only in quotes. */
import { shellWord } from '../../src-core/settings/command-line.ts';
import type { Forecast } from './forecast.ts';
import type { ClusterPlan } from './job-folder.ts';

/** A node may be several times slower than the machine that made the forecast. */
const TIME_MARGIN = 4;
const SPARE_MINUTES = 10;
const WAVELET_MINUTES = 30;

/** What a script is to run, and on which folder, as far as that is known when it is written. */
export interface Launch {
  folder?: string;
  /** Node, and the script that it runs. */
  program?: [string, string];
}

function preamble({ folder, program }: Launch): string {
  const found = program?.map(shellWord);
  return `set -eu

# Anything that the nodes need, such as "module load", goes here.

folder=${shellWord(folder ?? '.')}
[ $# -eq 0 ] || folder=$1

spikelet_cluster() {
${found ? `  [ ! -f ${found[1]} ] || exec ${found.join(' ')} cluster "$@"\n` : ''}  exec spikelet cluster "$@"
}`;
}

export function waveletScript({ label }: ClusterPlan, launch: Launch): string {
  return `#!/bin/sh
# Samples the wavelet that every shard needs. Usage: sbatch wavelet.sbatch [FOLDER]
#SBATCH --job-name=${label}-wavelet
#SBATCH --time=${WAVELET_MINUTES}
#SBATCH --requeue
#SBATCH --open-mode=append
${preamble(launch)}

spikelet_cluster wavelet "$folder"
`;
}

export function shardScript(
  { label, shards }: ClusterPlan,
  forecast: Forecast,
  launch: Launch,
): string {
  const minutes =
    Math.ceil((TIME_MARGIN * 60 * forecast.coreHours) / shards.length) + SPARE_MINUTES;
  return `#!/bin/sh
# Deconvolves one shard in each task of an array. Usage: sbatch shards.sbatch [FOLDER [OFFSET]]
# "spikelet cluster submit" does that for the shards that are missing, within the site's limit.
#SBATCH --job-name=${label}
#SBATCH --array=1-${shards.length}
#SBATCH --cpus-per-task=1
#SBATCH --time=${minutes}
#SBATCH --requeue
#SBATCH --open-mode=append
${preamble(launch)}

# The offset reaches shards beyond the site's largest array index.
spikelet_cluster work "$folder" "$((SLURM_ARRAY_TASK_ID + \${2:-0}))"
`;
}
