// The window's end of the message port: Electron's bridge if there is one, otherwise a socket.
import { BehaviorSubject, Subject } from 'rxjs';
import { fromBytes, toBytes } from '../../machines/protocol/codec.ts';
import type {
  Push,
  Reply,
  ReplyTo,
  RequestName,
  RequestOf,
} from '../../machines/protocol/messages.ts';
import { desktop } from './desktop.ts';

interface Port {
  send(message: Uint8Array<ArrayBuffer>): void;
  listen(receive: (message: Uint8Array) => void): void;
}

const HOST_GONE = 'The workstation has been shut down. Start it again and open its new address.';

/** True once the host can no longer be reached. */
export const isHostGone$ = new BehaviorSubject(false);
export const pushes$ = new Subject<Push>();
const pending = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
let nextId = 0;

function socketPort(): Port {
  const socket = new WebSocket(`ws://${location.host}/${location.search}`);
  const opened = new Promise((resolve) => socket.addEventListener('open', resolve));
  socket.binaryType = 'arraybuffer';
  socket.addEventListener('close', () => {
    isHostGone$.next(true);
    pushes$.next({ push: 'saving', trouble: HOST_GONE });
  });
  return {
    send: (message) => void opened.then(() => socket.send(message)),
    listen: (receive) =>
      socket.addEventListener('message', ({ data }) => receive(new Uint8Array(data))),
  };
}

const port: Port = desktop ?? socketPort();

port.listen((bytes) => {
  const message = fromBytes(bytes) as Push | Reply;
  if ('push' in message) return pushes$.next(message);
  const waiting = pending.get(message.id);
  pending.delete(message.id);
  if (message.error === undefined) waiting?.resolve(message.result as never);
  else waiting?.reject(new Error(message.error));
});

export function ask<Name extends RequestName>(
  name: Name,
  request: RequestOf<Name>,
): Promise<ReplyTo<Name>> {
  const id = nextId++;
  port.send(toBytes({ id, name, request }));
  return new Promise((resolve, reject) => pending.set(id, { resolve, reject }));
}
