import type { MenuCommand, ViewName } from '../../src-main/workbench/api.ts';
import { VIEWS } from '../state/navigation.svelte.ts';

/** Ctrl stands for Cmd too. */
export const SHORTCUTS: { keys: string; command: MenuCommand; does: string }[] = [
  { keys: 'Ctrl+O', command: 'open', does: 'Open traces' },
  { keys: 'Ctrl+Shift+O', command: 'openProject', does: 'Open a project' },
  { keys: 'Ctrl+Shift+S', command: 'saveProjectAs', does: 'Save the project under a new name' },
  { keys: 'Ctrl+Enter', command: 'run', does: 'Start what the form in view sets up' },
  { keys: 'Ctrl+E', command: 'exportCsv', does: 'Export what is in view' },
  { keys: 'F1', command: 'shortcuts', does: 'Show this list' },
];

export function commandOf(event: KeyboardEvent): MenuCommand | undefined {
  const { ctrlKey, metaKey, shiftKey, altKey, key, code } = event;
  if (altKey) {
    // With Ctrl too it is AltGr, and on a Mac Alt and a digit types a sign: leave those to a field.
    if (ctrlKey || (event.target instanceof HTMLInputElement && !/^\d$/.test(key)))
      return undefined;
    return (Object.keys(VIEWS) as ViewName[]).find((_, index) => code === `Digit${index + 1}`);
  }
  const name = key?.length === 1 ? key.toUpperCase() : key;
  const keys = [(ctrlKey || metaKey) && 'Ctrl', shiftKey && 'Shift', name]
    .filter(Boolean)
    .join('+');
  return SHORTCUTS.find((shortcut) => shortcut.keys === keys)?.command;
}
