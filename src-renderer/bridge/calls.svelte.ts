import { InputError } from '../../src-core/errors.ts';
import type {
  Bridge,
  ChosenFile,
  FilePurpose,
  InputOf,
  OperationName,
  OutputOf,
  Reply,
} from '../../src-main/workbench/api.ts';
import { httpBridge, mainFile } from './http.ts';

const { spikelet: preload } = window as { spikelet?: Bridge<File> };
const bridge = preload ?? httpBridge;

export const inBrowser = preload === undefined;
export const listen = bridge.listen;

async function valueOf<T>(asked: Promise<Reply<T>>): Promise<T> {
  const reply = await asked;
  if ('value' in reply) return reply.value;
  const { kind, message, settings } = reply.failure;
  if (kind === 'input') throw new InputError(message, { settings });
  throw new Error(`Something went wrong in Spikelet: ${message} Saved runs are safe.`);
}

/** Asks the main process. A refusal is thrown, and `messageOf` makes it fit to show. */
export function call<Name extends OperationName>(
  name: Name,
  input: InputOf<Name>,
): Promise<OutputOf<Name>> {
  // Reactive proxies cannot cross to another process.
  return valueOf(bridge.call(name, $state.snapshot(input) as InputOf<Name>));
}

export function chooseFile(purpose: FilePurpose): Promise<ChosenFile | null> {
  return valueOf(bridge.chooseFile(purpose));
}

export function takeDropped(files: File[]): Promise<ChosenFile> {
  return valueOf(bridge.takeDropped(mainFile(files), files));
}
