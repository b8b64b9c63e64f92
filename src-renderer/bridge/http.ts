import { pack, unpack } from '../../src-core/pack.ts';
import type { Bridge, ChosenFile, Reply } from '../../src-main/workbench/api.ts';

const UNREACHABLE = 'Spikelet cannot be reached. Start "spikelet serve" and open its new address.';

async function post<T>(address: string, body: BodyInit): Promise<Reply<T>> {
  try {
    const response = await fetch(address, { method: 'POST', body, referrerPolicy: 'same-origin' });
    if (response.ok) return unpack(new Uint8Array(await response.arrayBuffer()));
    return { failure: { kind: 'input', message: await response.text() } };
  } catch {
    return { failure: { kind: 'input', message: UNREACHABLE } };
  }
}

function upload(file: File): Promise<Reply<ChosenFile>> {
  return post(`uploads/${encodeURIComponent(file.name)}`, file);
}

/** The way to `spikelet serve`. Addresses are relative, so that each carries the page's token. */
export const httpBridge: Bridge<File> = {
  call: (name, input) => post('call', pack({ name, input })),
  chooseFile: () =>
    new Promise((resolve) => {
      const picker = Object.assign(document.createElement('input'), { type: 'file' });
      picker.oncancel = () => resolve({ value: null });
      picker.onchange = () =>
        resolve(picker.files?.[0] ? upload(picker.files[0]) : { value: null });
      picker.click();
    }),
  takeDropped: upload,
  listen(listener) {
    const events = new EventSource('events');
    events.onopen = () => listener({ type: 'stale' });
    events.onmessage = ({ data }) =>
      listener(unpack(Uint8Array.from(atob(data), (character) => character.charCodeAt(0))));
  },
};
