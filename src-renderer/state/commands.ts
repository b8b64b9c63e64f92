import type { MenuCommand, RunRecord, SessionEvent } from '../../src-main/workbench/api.ts';
import { call, chooseFile, inBrowser } from '../bridge/calls.svelte.ts';
import { connection } from '../bridge/connection.svelte.ts';
import { activities, receiveActivity } from './activities.svelte.ts';
import { go, navigation } from './navigation.svelte.ts';
import { attempt, notices, reporting } from './notices.svelte.ts';
import { project } from './project.svelte.ts';
import { runs } from './runs.svelte.ts';
import { setup } from './setup.svelte.ts';
import { sources } from './sources.svelte.ts';

/** What a menu item, a shortcut or a button asks for. */
export function perform(command: MenuCommand): Promise<void> {
  return attempt(async () => {
    if (navigation.dialog) return;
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
        return press('Control+Enter', 'There is nothing to start here. Runs are set up in Data.');
      case 'exportCsv':
        return press('Control+E', 'There is nothing to export here. Open a finished run first.');
      case 'shortcuts':
        return (navigation.dialog = command);
      default:
        return go(command);
    }
  });
}

/** Such a command is for the button in view that bears its keys, never for something out of sight. */
function press(keys: string, otherwise: string): void {
  const button = document.querySelector<HTMLElement>(`main [aria-keyshortcuts="${keys}"]`);
  if (button) button.click();
  else notices.show({ text: otherwise });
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
    if (!connection.lost) void reporting(() => project.refresh());
  } else if (event.type === 'activity') receiveActivity(event);
  else runs.receive(event);
}
