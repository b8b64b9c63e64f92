import type { MenuCommand, RunRecord, SessionEvent } from '../../src-main/workbench/api.ts';
import { call, chooseFile, inBrowser } from '../bridge/calls.svelte.ts';
import { activities, receiveActivity } from './activities.svelte.ts';
import { deliver } from './exports.ts';
import { go, navigation } from './navigation.svelte.ts';
import { attempt, notices } from './notices.svelte.ts';
import { project } from './project.svelte.ts';
import { runs } from './runs.svelte.ts';
import { setup } from './setup.svelte.ts';
import { sources } from './sources.svelte.ts';

/** What a menu item, a shortcut or a button asks for. */
export function perform(command: MenuCommand): Promise<void> {
  return attempt(async () => {
    switch (command) {
      case 'open':
        return project.open(await chooseFile('traces'));
      case 'openProject': {
        const file = await chooseFile('project');
        return project.adopt(file && (await call('openProject', { file: file.token })));
      }
      case 'newProject':
      case 'saveProjectAs':
        // On the desktop the system's dialog asks for the name.
        if (inBrowser) return (navigation.dialog = command);
        return project.adopt(await call(command, { name: 'untitled' }));
      case 'run':
        go('data');
        return sources.open && setup.start();
      case 'exportCsv':
        return exportCsv();
      case 'shortcuts':
        return (navigation.dialog = command);
      default:
        return go(command);
    }
  });
}

function exportCsv(): unknown {
  const { open } = runs;
  if (!open) return notices.show({ text: 'Open a finished run first, to export it.' });
  return deliver(() => call('exportRun', { run: open.run, format: 'csv' }));
}

/** Puts a run's settings back in the form, on its own data. */
export async function duplicate({ source, settings, name }: RunRecord): Promise<void> {
  await sources.reopen(source);
  if (sources.open) setup.fill(settings, name && `${name} (copy)`);
}

export function receive(event: SessionEvent): void {
  if (event.type === 'command') void perform(event.command);
  else if (event.type === 'open') void attempt(() => project.open(event.file));
  else if (event.type === 'stale') {
    // An end may have been missed, and those still under way soon report again.
    activities.clear();
    void attempt(() => project.refresh());
  } else if (event.type === 'activity') receiveActivity(event);
  else runs.receive(event);
}
