import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge, SessionEvent } from '../workbench/api.ts';
import { CHANNELS } from './channels.ts';

const bridge: Bridge<File> = {
  call: (name, input) => ipcRenderer.invoke(CHANNELS.call, { name, input }),
  chooseFile: (purpose) => ipcRenderer.invoke(CHANNELS.choose, purpose),
  // Only a File that the user really dropped has a path, so the page cannot make one up.
  takeDropped: (file) => ipcRenderer.invoke(CHANNELS.dropped, webUtils.getPathForFile(file)),
  listen(listener) {
    ipcRenderer.on(CHANNELS.event, (_, event: SessionEvent) => listener(event));
  },
};

contextBridge.exposeInMainWorld('spikelet', bridge);
