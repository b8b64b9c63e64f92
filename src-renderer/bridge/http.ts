import { pack, unpack } from '../../src-core/pack.ts';
import type { Bridge, ChosenFile, OperationName, Reply } from '../../src-main/workbench/api.ts';
import { connection } from './connection.svelte.ts';

export const UNREACHABLE =
  'Spikelet cannot be reached. Start "spikelet serve" and open its new address.';
/** These are sent as the user types, and must arrive even if the page is closing. */
const OUTLIVE_THE_PAGE: OperationName[] = ['remember', 'describeRun'];
/** Browsers allow 64 kB in all for such messages. */
const MOST_OUTLIVING_BYTES = 16_000;

async function post<T>(address: string, body: BodyInit, keepalive = false): Promise<Reply<T>> {
  try {
    const response = await fetch(address, {
      method: 'POST',
      body,
      keepalive,
      referrerPolicy: 'same-origin',
    });
    if (response.ok) return unpack(new Uint8Array(await response.arrayBuffer()));
    return { failure: { kind: 'input', message: await response.text() } };
  } catch {
    return { failure: { kind: 'input', message: UNREACHABLE } };
  }
}

/** A pulseEKKO .HD describes the .DT1 beside it, and holds no traces. */
const isCompanion = ({ name }: File): boolean => /\.hd$/i.test(name);
const stemOf = ({ name }: File): string => name.replace(/\.[^.]*$/, '');

/** Of files that were chosen together, the one to open. */
export function mainFile(files: File[]): File {
  return files.find((file) => !isCompanion(file)) ?? files[0];
}

async function upload(file: File, others: File[] = []): Promise<Reply<ChosenFile>> {
  const companion = others.find(
    (other) => other !== file && isCompanion(other) && stemOf(other) === stemOf(file),
  );
  const sent = companion && (await upload(companion));
  if (sent && 'failure' in sent) return sent;
  const beside = sent ? `beside/${sent.value.token}/` : '';
  return post(`uploads/${beside}${encodeURIComponent(file.name)}`, file);
}

/** The way to `spikelet serve`. Addresses are relative, so that each carries the page's token. */
export const httpBridge: Bridge<File> = {
  call(name, input) {
    const body = pack({ name, input });
    return post(
      'call',
      body,
      OUTLIVE_THE_PAGE.includes(name) && body.length < MOST_OUTLIVING_BYTES,
    );
  },
  chooseFile: (purpose) =>
    new Promise((resolve) => {
      const picker = Object.assign(document.createElement('input'), {
        type: 'file',
        multiple: purpose === 'traces',
      });
      picker.oncancel = () => resolve({ value: null });
      picker.onchange = () => {
        const files = [...(picker.files ?? [])];
        resolve(files.length > 0 ? upload(mainFile(files), files) : { value: null });
      };
      picker.click();
    }),
  takeDropped: upload,
  listen(listener) {
    const events = new EventSource('events');
    events.onerror = () => (connection.lost = true);
    events.onopen = () => {
      connection.lost = false;
      listener({ type: 'stale' });
    };
    events.onmessage = ({ data }) =>
      listener(unpack(Uint8Array.from(atob(data), (character) => character.charCodeAt(0))));
  },
};
