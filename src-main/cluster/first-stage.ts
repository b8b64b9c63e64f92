/** The wavelet that a job's shards share: sampling it, and reading it back. */
import { existsSync, readFileSync } from 'node:fs';
import * as z from 'zod';
import type { DrawChunk } from '../../src-core/draws/chunk.ts';
import { InputError } from '../../src-core/errors.ts';
import type { Job } from '../../src-core/planning/job.ts';
import { sampleFirstStage, type FirstStage } from '../../src-core/run/deconvolve.ts';
import type { Host, Saved } from '../../src-core/run/host.ts';
import { explainingRefusal } from '../files/system-error.ts';
import { writeFiles } from '../files/write-files.ts';
import { DamagedRecord, fromBlob, toBlob } from '../store/stored.ts';
import type { JobFolder } from './job-folder.ts';

const CHECKPOINT_MS = 30_000;

interface Contents {
  chains: Pick<Saved, 'plan' | 'rounds'> & { job: Omit<Job, 'traces'>; seconds: number };
  wavelet: Omit<FirstStage, 'plan'>;
}

/** Undefined if the file is missing, damaged or another plan's. */
function readIfSound<File extends keyof Contents>(
  folder: JobFolder,
  file: File,
): Contents[File] | undefined {
  const path = folder.path(file);
  if (!existsSync(path)) return undefined;
  const bytes = explainingRefusal('read', path, () => readFileSync(path));
  try {
    return fromBlob(z.object({ id: z.literal(folder.plan.id) }), bytes);
  } catch (error) {
    if (error instanceof DamagedRecord) return undefined;
    throw error;
  }
}

function write<File extends keyof Contents>(
  folder: JobFolder,
  file: File,
  content: Contents[File],
): void {
  const blob = toBlob({ id: folder.plan.id, ...content });
  writeFiles([{ path: folder.path(file), content: [blob] }], true);
}

export function hasWavelet(folder: JobFolder): boolean {
  return readIfSound(folder, 'wavelet') !== undefined;
}

export function readFirstStage<File extends keyof Contents>(
  folder: JobFolder,
  file: File,
): Contents[File] {
  const content = readIfSound(folder, file);
  if (content) return content;
  const path = folder.path(file);
  const trouble = existsSync(path)
    ? `${path} is damaged, or of another plan`
    : `${path} is missing`;
  throw new InputError(`${trouble}. Sample the wavelet with "spikelet cluster wavelet".`);
}

/** Samples what is left of the first stage. `checkpoint` may be called at any time meanwhile. */
export class WaveletSampling {
  private readonly folder: JobFolder;
  private readonly job: Job;
  private readonly chains: Contents['chains'];
  private savedAt = performance.now();

  constructor(folder: JobFolder, job: Job) {
    this.folder = folder;
    this.job = job;
    const { settings, waveletWindows, surveyTraces, twoStages, taps, calibration } = job;
    const kept = { settings, waveletWindows, surveyTraces, twoStages, taps, calibration };
    this.chains = readIfSound(folder, 'chains') ?? { job: kept, seconds: 0 };
  }

  async run(host: Pick<Host, 'execute' | 'report' | 'surroundings'>): Promise<Contents['wavelet']> {
    const { chains } = this;
    const { conclusion, settings } = await sampleFirstStage(
      this.job,
      {
        ...host,
        saved: { plan: chains.plan, rounds: chains.rounds },
        savePlan: (plan) => (chains.plan = plan),
        saveRound: (checkpoint, added) => {
          const earlier = chains.rounds?.chunks ?? [];
          const extended = (chunk: DrawChunk, chain: number): DrawChunk[] =>
            (earlier[chain] ?? []).concat(chunk.iterations.length > 0 ? chunk : []);
          chains.rounds = { checkpoint, chunks: added.map(extended) };
          if (performance.now() - this.savedAt > CHECKPOINT_MS) this.checkpoint();
        },
      },
      true,
    );
    this.checkpoint();
    write(this.folder, 'wavelet', { conclusion, settings });
    return { conclusion, settings };
  }

  checkpoint(): void {
    this.chains.seconds += (performance.now() - this.savedAt) / 1000;
    this.savedAt = performance.now();
    write(this.folder, 'chains', this.chains);
  }
}
