import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeSegy } from '../../../src-core/formats/segy/writer.ts';
import { childProcessWorkers } from '../../../src-main/jobs/child-process-worker.ts';
import { answer } from '../../../src-main/workbench/answer.ts';
import { Session } from '../../../src-main/workbench/session.ts';
import { scratchFolder } from '../formats/scratch.ts';
import { ROOT } from './environment.ts';

export function sessionOptions(folder) {
  return {
    projectPath: join(folder, 'first.spikelet'),
    dataFolder: folder,
    workers: 1,
    spawnWorker: childProcessWorkers(join(ROOT, 'src-main', 'jobs', 'worker.ts')),
  };
}

/** A SEG-Y line at 4 ms whose samples are `value(trace, sample)`, both counted from 0. */
export function writeLine(path, count, samples, value) {
  function* traces() {
    for (let trace = 0; trace < count; trace++) {
      const values = new Float64Array(samples).map((_, sample) => value(trace, sample));
      yield { samples: values, t0: 0, position: { cdp: 101 + trace } };
    }
  }
  writeFileSync(
    path,
    Buffer.concat([...writeSegy({ traces: traces(), count, samples, dt: 0.004, description: [] })]),
  );
  return path;
}

/** A session with no window, spoken to as the renderer would. Its exports go to its folder. */
export function scratchSession(context) {
  context.after(() => session.close());
  const folder = scratchFolder(context);
  const events = new EventTarget();
  const session = new Session({
    ...sessionOptions(folder),
    emit: () => events.dispatchEvent(new Event('news')),
    destinations: {
      saveFolder: async (write) => (await write(join(folder, 'out')), { savedTo: folder }),
      newProjectPath: async (name) => join(folder, `${name}.spikelet`),
    },
  });
  async function ask(name, input = {}) {
    const reply = await answer(session, { name, input });
    assert.equal(reply.failure, undefined);
    return reply.value;
  }
  async function refusal(name, input = {}) {
    const { failure } = await answer(session, { name, input });
    assert.equal(failure?.kind, 'input', failure?.message);
    return failure.message;
  }
  async function finish(requests) {
    const records = await ask('startRuns', { requests });
    while (session.view().runs.some(({ status }) => ['queued', 'running'].includes(status))) {
      await new Promise((done) => events.addEventListener('news', done, { once: true }));
    }
    return records.map(({ run }) => run);
  }
  const choose = (path) => session.files.grant(path).token;
  const open = (path) => ask('importFile', { file: choose(path), readOptions: {} });
  return {
    session,
    ask,
    refusal,
    finish,
    choose,
    open,
    path: (...parts) => join(folder, ...parts),
  };
}
