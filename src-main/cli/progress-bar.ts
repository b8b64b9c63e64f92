import { Presets, SingleBar } from 'cli-progress';
import type { WorkbenchEvent } from '../workbench/api.ts';

const LOG_INTERVAL_MS = 10_000;

/** Shows a run's progress on standard error: a bar on a terminal, else a line every ten seconds. */
export function progressDisplay(): (event: WorkbenchEvent) => void {
  const terminal = process.stderr.isTTY;
  const bar = new SingleBar(
    { format: '{bar} {percentage}%  {detail}', barsize: 24, clearOnComplete: true },
    Presets.shades_classic,
  );
  let lastLog = performance.now();

  return (event) => {
    if (event.type === 'run') {
      if (event.record.status === 'running') bar.start(1, 0, { detail: 'starting' });
      else bar.stop();
      return;
    }
    const { stage, done, total, fraction } = event.progress;
    const detail = `${stage} ${done}/${total}${timeLeft(event.secondsLeft)}`;
    if (terminal) bar.update(fraction, { detail });
    else if (performance.now() - lastLog > LOG_INTERVAL_MS) {
      lastLog = performance.now();
      process.stderr.write(`${Math.round(100 * fraction)}%  ${detail}\n`);
    }
  };
}

function timeLeft(seconds: number | null): string {
  if (seconds === null) return '';
  return `, about ${seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`} left`;
}
