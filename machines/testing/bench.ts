// A machine on the test bench, worked through the operator language as a user would.
import { readFileSync } from 'node:fs';
import { InputError } from '../basics/errors.ts';
import { SECOND } from '../core/scheduler.ts';
import { readCardFile } from '../media/cards/card-file.ts';
import { deckOf } from '../media/medium.ts';
import { runLinkedDeck } from '../operator/linked-run.ts';
import { parseCommand } from '../operator/parse.ts';
import { assembleToLoad } from '../operator/sources.ts';
import { loadCommand } from '../operator/loading.ts';
import { prepare } from '../operator/prepare.ts';
import { Station } from '../operator/station.ts';

export const encode = (text: string) => new TextEncoder().encode(text);
export const fromHex = (text: string) =>
  new Uint8Array(Buffer.from(text.replace(/\s/g, ''), 'hex'));
export const textCards = (text: string) => readCardFile('test.txt', encode(text)).cards;
export const fileCards = (path: string) =>
  readCardFile(path, new Uint8Array(readFileSync(path))).cards;

export const tree = {
  list: () => undefined,
  read(path) {
    try {
      return new Uint8Array(readFileSync(path));
    } catch {
      throw new InputError('there is no such file');
    }
  },
};

export class Bench {
  said = [];
  halts = [];
  saved = [];
  setAside = [];
  station;
  /** Gives each span of emulated time to run for. */
  pace = () => 10 * SECOND;

  constructor(model = '9300', options = {}, isAttended = false) {
    const listener = {
      say: (text) => this.said.push(text),
      stopped: ({ haltCode }) => haltCode !== undefined && this.halts.push(haltCode),
      save: (file, medium) => this.saved.push({ file, medium }),
      setAside: (_holder, medium) => this.setAside.push(medium),
      askLinked: runLinkedDeck,
    };
    this.station = new Station(model, options, listener, isAttended);
  }

  get machine() {
    return this.station.machine;
  }

  get strikes() {
    return this.machine.units.printer.output.contents().strikes;
  }

  get lines() {
    return this.strikes.map(({ text }) => text);
  }

  get punched() {
    return this.machine.units.punch.output.contents().cards;
  }

  /** Takes commands as text, with files relative to `folder`, or ready made. */
  begin(commands, folder = '') {
    const files = { tree, folder, warn: () => {} };
    const ready = commands.flatMap((command) => {
      const parsed = typeof command === 'string' ? parseCommand(command) : command;
      return parsed ? [{ place: '', command: prepare(parsed, this.station.model, files) }] : [];
    });
    this.station.begin(ready);
    return this;
  }

  finish() {
    for (let turns = 0; this.station.hasJob; turns++) {
      if (turns > 1_000_000) throw new Error('the job never ended');
      this.station.advance(this.pace());
    }
    return this;
  }

  do(...commands) {
    return this.begin(commands).finish();
  }

  stack(...decks) {
    return this.do(loadCommand('reader', 'deck', deckOf(decks.flat())));
  }

  /** Assembles statements at 0400 with direct addressing, and puts them in the reader. */
  program(statements: string) {
    const source = textCards(`TEST START 1024\n USING *,0\n${statements}\n END`);
    return this.do(assembleToLoad(this.station.model, [{ name: 'test', cards: source }], () => {}));
  }

  /** Storage, as hexadecimal digits. */
  read(address: number, length: number) {
    const bytes = this.machine.system.storage.bytes.subarray(address, address + length);
    return Buffer.from(bytes).toString('hex').toUpperCase();
  }
}
