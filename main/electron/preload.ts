import { contextBridge, ipcRenderer } from 'electron';
import { HOST_CHANNEL } from './channels.ts';

contextBridge.exposeInMainWorld('univacHost', {
  send: (message: Uint8Array): void => ipcRenderer.send(HOST_CHANNEL, message),
  // The event object stays here: it would hand the page the whole of ipcRenderer.
  listen: (receive: (message: Uint8Array) => void): void => {
    ipcRenderer.on(HOST_CHANNEL, (_event, message: Uint8Array) => receive(message));
  },
});
