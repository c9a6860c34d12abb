import { contextBridge, ipcRenderer } from 'electron';
import type { Desktop } from '../../machines/protocol/desktop.ts';
import { EXHIBIT_CHANNEL, HOST_CHANNEL, PRINT_CHANNEL } from './channels.ts';

const desktop: Desktop = {
  send: (message) => ipcRenderer.send(HOST_CHANNEL, message),
  // The event object stays here: it would hand the page the whole of ipcRenderer.
  listen: (receive) => {
    ipcRenderer.on(HOST_CHANNEL, (_event, message: Uint8Array) => receive(message));
  },
  setExhibiting: (isOn) => ipcRenderer.send(EXHIBIT_CHANNEL, isOn),
  print: () => ipcRenderer.invoke(PRINT_CHANNEL),
};

contextBridge.exposeInMainWorld('univacHost', desktop);
