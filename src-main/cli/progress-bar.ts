import { Presets, SingleBar } from 'cli-progress';
import type { Progress } from '../../src-core/run/host.ts';
import type { WorkbenchEvent } from '../workbench/api.ts';

/** A log shows that the work is alive, and stays short. */
const LOG_INTERVAL_MS = 10_000;

/** Shows progress on standard error: a bar on a terminal, else a line every ten seconds. */
export class ProgressBar {
  private readonly bar = new SingleBar(
    { format: '{bar} {percentage}%  {detail}', barsize: 24, clearOnComplete: true },
    Presets.shades_classic,
  );
  private lastLog = performance.now();

  show({ stage, done, total, fraction }: Progress, secondsLeft: number | null): void {
    this.draw(fraction, `${stage} ${done}/${total}${timeLeft(secondsLeft)}`);
  }

  draw(fraction: number, detail: string): void {
    if (process.stderr.isTTY) {
      if (this.bar.isActive) this.bar.update(fraction, { detail });
      else this.bar.start(1, fraction, { detail });
      if (fraction === 1) this.stop();
    } else if (performance.now() - this.lastLog > LOG_INTERVAL_MS) {
      this.lastLog = performance.now();
      process.stderr.write(`${Math.round(100 * fraction)}%  ${detail}\n`);
    }
  }

  stop(): void {
    this.bar.stop();
  }
}

/** The bar of whichever run, or other long work, is under way. */
export function progressDisplay(): (event: WorkbenchEvent) => void {
  const bar = new ProgressBar();
  return (event) => {
    if (event.type === 'progress') bar.show(event.progress, event.secondsLeft);
    else if (event.type === 'run' || event.fraction === null) bar.stop();
    else bar.draw(event.fraction, event.title);
  };
}

function timeLeft(seconds: number | null): string {
  if (seconds === null) return '';
  return `, about ${seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`} left`;
}
