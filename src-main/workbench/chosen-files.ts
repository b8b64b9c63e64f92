import { randomUUID } from 'node:crypto';
import { basename, resolve } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import { noteInput } from '../files/inputs.ts';
import type { ChosenFile } from './api.ts';

/** The files that the user has chosen: the only ones that the renderer can have read. */
export class ChosenFiles {
  private readonly paths = new Map<string, string>();

  grant(path: string): ChosenFile {
    const token = randomUUID();
    noteInput(path);
    this.paths.set(token, resolve(path));
    return { token, name: basename(path) };
  }

  path(token: string): string {
    const path = this.paths.get(token);
    if (path === undefined) throw new InputError('That file was not chosen here. Choose it again.');
    return path;
  }
}
