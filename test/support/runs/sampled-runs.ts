import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { simulateLine } from '../../../src-core/simulation/line.ts';
import { exportSimulation } from '../../../src-main/export/simulation-files.ts';
import { childProcessWorkers } from '../../../src-main/jobs/child-process-worker.ts';
import { Workbench } from '../../../src-main/workbench/workbench.ts';
import { scratchFolder } from '../formats/scratch.ts';

const WORKER = fileURLToPath(new URL('../../../src-main/jobs/worker.ts', import.meta.url));

/** A workbench with a small simulated line, and a function that runs it to the end. */
export function simulatedWorkbench(context, simulation, readOptions = {}) {
  context.after(() => workbench.close());
  const folder = scratchFolder(context);
  const line = simulateLine({ sites: 80, snrDb: 20, seed: 3, ...simulation });
  exportSimulation(line, folder, false);
  const projectPath = join(folder, 'project.spikelet');
  const workbench = new Workbench({
    projectPath,
    spawnWorker: childProcessWorkers(WORKER),
    workers: 1,
  });
  const { source } = workbench.importFile(join(folder, 'data.sgy'), readOptions);
  async function run(settings, name) {
    const [started] = await workbench.startRuns([{ source, settings, name }]);
    await started.ended;
    return started.run;
  }
  return { workbench, project: workbench.project, folder, line, run };
}
