// The built Electron shell, running over the stand-in for Electron's API in a process of its own.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { vi } from 'vitest';
import { fromBytes } from '../../machines/protocol/codec.ts';
import { ROOT } from './processes.ts';
import { Window } from './window.ts';

export class Desktop {
  /** The menu commands that have reached the page. */
  commands = [];
  errors = '';
  #reports = [];
  #pending = [];
  #receive;

  constructor(workspace, words = [], { cwd = ROOT, ...system } = {}) {
    this.process = fork(join(ROOT, 'main', 'testing', 'electron-stand-in.mjs'), words, {
      cwd,
      env: { ...process.env, UNIVAC_WORKSPACE: workspace, STAND_IN: JSON.stringify(system) },
      execArgv: [],
      serialization: 'advanced',
      silent: true,
    });
    this.exited = once(this.process, 'close').then(([status, signal]) => signal ?? status);
    this.process.stderr.on('data', (text) => (this.errors += text));
    this.process.on('message', (report) => this.#note(report));
  }

  /** The details of each such call that the shell has made. */
  calls(name) {
    return this.#reports.filter(({ call }) => call === name).map(({ details }) => details);
  }

  async called(name, times = 1) {
    await vi.waitUntil(() => this.calls(name).length >= times, { timeout: 30_000, interval: 10 });
    return this.calls(name)[times - 1];
  }

  /** An order that ends the process may never be answered. */
  order(order, ...details) {
    return new Promise((resolve) => {
      this.process.send({ id: this.#pending.push(resolve) - 1, order, details }, () => {});
    });
  }

  /** Waits for a page to load, and plays its part through the preload's bridge. */
  async page(number = 1) {
    await this.called('loaded', number);
    return Window.through((receive) => {
      this.#receive = receive;
      return { receive: (bytes) => this.order('page', 'send', bytes) };
    });
  }

  #note(report) {
    if ('id' in report) return this.#pending[report.id](report.result);
    if (report.call !== 'message') return this.#reports.push(report);
    const [bytes] = report.details;
    const { command } = fromBytes(bytes);
    if (command) this.commands.push(command);
    this.#receive(bytes);
  }
}
