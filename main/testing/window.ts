// Stands in for a window: speaks the room's protocol to a host, directly or over its socket.
import { once } from 'node:events';
import { vi } from 'vitest';
import { WebSocket } from 'ws';
import { fromBytes, toBytes } from '../../machines/protocol/codec.ts';
import { Connection } from '../host/connection.ts';

export class Window {
  frame;
  shelf = [];
  notices = [];
  trouble = null;
  receipt;
  machine = '9300';
  isStalled = false;
  send;
  #pending = new Map();
  #nextId = 0;

  static onHost(host) {
    return Window.through((send) => new Connection(host, send));
  }

  static async through(connect) {
    const window = new Window();
    const connection = connect((bytes) => window.#receive(bytes));
    window.send = (bytes) => connection.receive(bytes);
    return window.show('9300');
  }

  static async onServer(url) {
    const window = new Window();
    const socket = new WebSocket(url.replace('http', 'ws'), { origin: new URL(url).origin });
    socket.on('message', (bytes) => window.#receive(bytes)).on('error', () => {});
    await once(socket, 'open');
    window.send = (bytes) => socket.send(bytes);
    return window.show('9300');
  }

  async show(machine) {
    this.machine = machine;
    await this.ask('watch');
    await this.until(() => this.frame?.model === machine);
    return this;
  }

  ask(name, request = {}) {
    const id = this.#nextId++;
    const reply = new Promise((resolve, reject) => this.#pending.set(id, { resolve, reject }));
    this.send(toBytes({ id, name, request: { machine: this.machine, ...request } }));
    return reply;
  }

  until(isSo) {
    return vi.waitUntil(isSo, { timeout: 60_000, interval: 10 });
  }

  unit(unit, side = 'output') {
    return { machine: this.machine, unit, side };
  }

  async read(place) {
    return (await this.ask('read', { place, from: 0, to: 1e9 })).medium;
  }

  async demonstrate(speed = 'max') {
    await this.ask('setSpeed', { speed });
    await this.ask('demonstrate', { isOn: true });
  }

  async finish() {
    await this.demonstrate();
    await this.until(() => !this.frame.isDemonstrating && this.frame.status.state === 'halted');
  }

  #receive(bytes) {
    const message = fromBytes(bytes);
    const { resolve, reject } = this.#pending.get(message.id) ?? {};
    if (message.push === 'frame') {
      this.frame = message.frame;
      if (!this.isStalled) void this.ask('frameShown');
    }
    if (message.push === 'shelf') this.shelf = message.items;
    if (message.push === 'notice') this.notices.push(message.notice.text);
    if (message.push === 'saving') this.trouble = message.trouble;
    if (message.push === 'opened') this.receipt = message.receipt;
    if (message.error) reject(new Error(message.error));
    else resolve?.(message.result);
  }
}
