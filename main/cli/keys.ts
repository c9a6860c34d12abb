// Standard input as a keyboard, for programs that answer each key and not each line.
import { at, InputError, JobFailure } from '../../machines/basics/errors.ts';
import type { Machine } from '../../machines/core/machine.ts';
import { MINUTE } from '../../machines/core/scheduler.ts';
import { RETURN, RUB_OUT, Typewriter } from '../../machines/devices/typewriter.ts';
import { plainPunctuation } from '../../machines/media/text.ts';
import type { Runner } from './runner.ts';
import { inputText, warn } from './terminal.ts';

const CONTROL_C = '\x03';
const CONTROL_D = '\x04';
const DELETE = '\x7f';
const BELL = '\x07';
const ESCAPE = '\x1b';
const LOOK_INTERVAL_MS = 20;
/** A program that listens for this long without ever waiting is given its keys as it runs. */
const LONGEST_LISTENING = 10 * MINUTE;

function typewritersOf({ units }: Machine): Typewriter[] {
  return Object.values(units).filter((unit) => unit instanceof Typewriter);
}

export class Keys {
  private readonly isTerminal = process.stdin.isTTY === true;
  private input: AsyncGenerator<string> | undefined;
  private reading: Promise<void> | undefined;
  /** Read, but not yet typed. */
  private ahead = '';
  private endsInReturn = false;
  private hasEnded = false;
  private failure: unknown;
  private lastKeys: string;
  private line = 1;
  private listeningSince = 0;

  static areWantedBy(machine: Machine): boolean {
    return typewritersOf(machine).some(({ isKeyByKey }) => isKeyByKey);
  }

  /** A `terminal` takes keys even while nothing asks for them, and `logOut` when they end. */
  constructor(
    private readonly runner: Runner,
    private readonly terminal?: { readonly unit: string; readonly logOut: string },
  ) {
    this.lastKeys = terminal ? terminal.logOut + RETURN : '';
  }

  /** Standard input is left alone until the program asks for a key. */
  async attend(boot: () => Promise<void>): Promise<void> {
    const looking = setInterval(() => this.typeWhileRunning(), LOOK_INTERVAL_MS).unref();
    try {
      await boot();
      while (this.machine.status().awaitsTyping && !this.failure) {
        if (this.ahead === '' && this.hasEnded) [this.ahead, this.lastKeys] = [this.lastKeys, ''];
        if (this.ahead === '' && this.hasEnded)
          return warn('Standard input has ended, with the program waiting for a key.');
        if (this.ahead === '') await this.runner.unlessInterrupted(this.read());
        else await this.typeAndRun();
      }
    } catch (error) {
      this.failure ??= error;
    } finally {
      clearInterval(looking);
      this.letGo();
    }
    if (this.failure) throw this.failure;
  }

  private get machine(): Machine {
    return this.runner.station.machine;
  }

  private get listener(): Typewriter | undefined {
    const all = typewritersOf(this.machine);
    return (
      all.find((each) => each.view().isListening) ??
      all.find(({ label }) => label === this.terminal?.unit)
    );
  }

  private async typeAndRun(): Promise<void> {
    this.typeLine(this.listener!);
    await this.runner.perform([{ place: '', command: { verb: 'go' } }]);
  }

  private typeWhileRunning(): void {
    const { listener, machine } = this;
    if (this.input && this.isTerminal) void this.read();
    if (!listener || listener.hasKeysAhead) this.listeningSince = machine.now;
    const isDue = this.isTerminal || machine.now - this.listeningSince > LONGEST_LISTENING;
    if (!listener || !isDue || machine.status().state !== 'running') return;
    if (this.ahead === '') return void this.read();
    try {
      this.typeLine(listener);
    } catch (error) {
      this.giveUp(error);
    }
  }

  /** At a terminal, a key that the machine lacks only rings the bell. */
  private typeLine(typewriter: Typewriter): void {
    const length = this.isTerminal ? 1 : this.ahead.indexOf(RETURN) + 1 || this.ahead.length;
    const text = this.ahead.slice(0, length);
    this.ahead = this.ahead.slice(length);
    this.listeningSince = this.machine.now;
    try {
      at(`standard input:${this.line}`, () =>
        this.runner.station.handle(() => typewriter.type(text)),
      );
    } catch (error) {
      if (!this.isTerminal || !(error instanceof InputError)) throw error;
      process.stderr.write(BELL);
    }
    if (text.endsWith(RETURN)) this.line++;
  }

  private async read(): Promise<void> {
    if (this.hasEnded) return;
    if (!this.input && this.isTerminal) process.stdin.setRawMode(true);
    this.input ??= inputText();
    this.reading ??= this.input
      .next()
      .then(({ done, value }) => (done ? void (this.hasEnded = true) : this.take(value)))
      .catch(() => void (this.hasEnded = true))
      .finally(() => (this.reading = undefined));
    return this.reading;
  }

  private take(given: string): void {
    const text = this.endsInReturn ? given.replace(/^\n/, '') : given;
    const [keys = '', afterEnd] = text.split(CONTROL_D);
    this.endsInReturn = given.endsWith('\r');
    this.hasEnded = afterEnd !== undefined;
    if (this.isTerminal && text.includes(CONTROL_C)) this.giveUp(new JobFailure('Interrupted.'));
    // An arrow or function key comes as an escape and some letters, which are not meant as keys.
    else if (!this.isTerminal || !text.startsWith(ESCAPE))
      this.ahead += plainPunctuation(keys).replace(/\r\n?/g, RETURN).replaceAll(DELETE, RUB_OUT);
  }

  private giveUp(error: unknown): void {
    this.failure ??= error;
    this.runner.interrupt();
  }

  private letGo(): void {
    if (!this.input) return;
    // A terminal that has hung up cannot be set back.
    process.stdin.on('error', () => {});
    if (this.isTerminal && !process.stdin.destroyed) process.stdin.setRawMode(false);
    process.stdin.destroy();
  }
}
