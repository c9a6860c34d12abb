// The host behind a loopback server. The page and its socket need the token of this launch.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type WebSocket, WebSocketServer } from 'ws';
import { InputError, messageOf } from '../../machines/basics/errors.ts';
import { REEL_LIMIT } from '../../machines/basics/limits.ts';
import { errorCode } from '../files/disk.ts';
import { Connection } from '../host/connection.ts';
import type { Host } from '../host/host.ts';
import { pageAt } from '../host/pages.ts';

const LOOPBACK = '127.0.0.1';
/** The largest reel, and room for its wrapping. */
const LARGEST_MESSAGE = REEL_LIMIT.bytes + 1024 * 1024;
const LAST_WORDS_MS = 1000;

export interface Server {
  readonly url: string;
  close(): Promise<void>;
}

function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}

/** A page answers a close behind whatever it has already sent, such as a last keystroke. */
async function hearOut(socket: WebSocket): Promise<void> {
  socket.close();
  await once(socket, 'close', { signal: AbortSignal.timeout(LAST_WORDS_MS) }).catch(() => {});
}

export async function startServer(host: Host, port: number): Promise<Server> {
  const token = Buffer.from(randomBytes(24).toString('hex'));
  const server = createServer();
  const authority = (): string => `${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  const isAddressedToUs = ({ headers }: IncomingMessage): boolean => headers.host === authority();
  const hasToken = ({ url = '' }: IncomingMessage): boolean => {
    const given = Buffer.from(new URLSearchParams(url.split('?')[1]).get('token') ?? '');
    return given.length === token.length && timingSafeEqual(given, token);
  };

  server.on('request', (request, response) => {
    const path = request.url?.split('?')[0] ?? '/';
    const page = pageAt(path, `ws://${authority()}`);
    const isDocument = page?.headers['Content-Type']?.startsWith('text/html');
    if (!isAddressedToUs(request) || (isDocument && !hasToken(request))) {
      return refuse(response, 403, 'Open the whole address that "univac serve" printed.');
    }
    if (!page) return refuse(response, 404, 'There is no such page.');
    response.writeHead(200, page.headers).end(page.body);
  });

  const sockets = new WebSocketServer({
    server,
    maxPayload: LARGEST_MESSAGE,
    verifyClient: ({ req, origin }: { req: IncomingMessage; origin: string }) =>
      isAddressedToUs(req) && origin === `http://${authority()}` && hasToken(req),
  });
  // The same errors reach `listen` below, and a socket's own end in its `close`.
  sockets.on('error', () => {});
  sockets.on('connection', (socket) => {
    const connection = new Connection(host, (message) => socket.send(message));
    socket.on('message', (message) => connection.receive(message));
    socket.on('error', () => {});
    socket.on('close', () => connection.close());
  });

  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const cause = errorCode(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
    throw new InputError(`cannot listen on port ${port}: ${cause}`);
  }
  return {
    url: `http://${authority()}/?token=${token}`,
    async close() {
      await Promise.all([...sockets.clients].map(hearOut));
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
    },
  };
}
