// The operator's panel and keypad. What they do is from an operator's account; see the fidelity table.
import { OperatorPanel } from '../../../core/operator-panel.ts';
import { Register, WORD_TIME } from '../processor/storage.ts';
import {
  DIGIT_NAMES,
  DIGITS,
  digitsOf,
  isNegative,
  magnitudeOf,
  MINUS,
  type Word,
} from '../processor/word.ts';
import type { System } from '../system.ts';

const BIT_WEIGHTS = [5, 4, 2, 1];

export class Panel extends OperatorPanel<System> {
  private readonly state = this.system.state;
  private readonly processor = this.system.processor;
  private readonly storage = this.system.storage;
  private shownUntil = 0;

  constructor(system: System) {
    super(system);
    const { state, processor } = system;
    this.button('general-clear', 'GENERAL CLEAR', () => this.clear());
    this.button('run', 'RUN', () => system.start(state.isContinuous ? Infinity : 1));
    this.button('continuous', 'CONTINUOUS', () => (state.isContinuous = true));
    this.button('one-instruction', 'ONE INSTRUCTION', () => {
      state.isContinuous = false;
      system.stop();
    });
    for (const field of ['m', 'c'])
      this.button(
        `next-${field}`,
        `next address ${field.toUpperCase()}`,
        () => (processor.state.resumesAtM = field === 'm'),
      );
    for (const [name, register] of Object.entries(Register)) {
      const select = (): void => this.select(register);
      this.button(`select-${name.toLowerCase()}`, `register ${name}`, select, { isPassive: true });
    }
    this.addKeypad();
    this.toggle('dc', 'DC power', (isOn) => isOn || this.losePower(), true);
  }

  override get hasPower(): boolean {
    return this.isOn('dc');
  }

  lamps(): Record<string, number> {
    if (!this.hasPower) return {};
    const { stop, displayed, resumesAtM } = this.processor.state;
    const { reader, punch, printer } = this.system.equipment;
    const flags = {
      dc: true,
      run: stop === null,
      stop: stop !== null,
      fault: stop === 'fault',
      continuous: this.state.isContinuous,
      'one-instruction': !this.state.isContinuous,
      'next-m': resumesAtM,
      'next-c': !resumesAtM,
      'key-ready': this.state.keyed !== null,
      'reader-empty': reader.isEmpty,
      'reader-buffer': reader.state.buffer !== null,
      'punch-empty': punch.isEmpty,
      'punch-buffer': punch.state.buffer !== null,
      'printer-paper': printer.unit.isPaperLow,
      'printer-busy': !printer.isFree,
      ...Object.fromEntries(
        Object.entries(Register).map(([name, at]) => [
          `select-${name.toLowerCase()}`,
          at === displayed,
        ]),
      ),
    };
    return {
      ...Object.fromEntries(Object.entries(flags).map(([name, isLit]) => [name, Number(isLit)])),
      ...this.display(),
    };
  }

  /** The 42 lamps, weighted by how long each word stood in the register. */
  private display(): Record<string, number> {
    const { processor } = this;
    const steps = processor.state.stop === null ? processor.meter.steps(processor.state.time) : [];
    const recent = steps.filter(({ nextAt }) => nextAt * WORD_TIME > this.shownUntil);
    this.shownUntil = processor.state.time * WORD_TIME;
    const shown: [Word, number][] = recent.map((step) => [
      step.shown,
      step.nextAt - step.fetchedAt,
    ]);
    if (shown.length === 0) shown.push([this.storage.read(processor.state.displayed), 1]);
    const total = shown.reduce((sum, [, time]) => sum + time, 0);
    const lamps: Record<string, number> = {};
    const light = (name: string, time: number): void =>
      void (lamps[name] = (lamps[name] ?? 0) + time / total);
    for (const [word, time] of shown) {
      light(isNegative(word) ? 'minus' : 'plus', time);
      digitsOf(word).forEach((bits, place) =>
        BIT_WEIGHTS.forEach(
          (weight, bit) => bits & (8 >> bit) && light(`digit-${place + 1}-${weight}`, time),
        ),
      );
    }
    return lamps;
  }

  private addKeypad(): void {
    this.button('key-ready', 'keypad READY', () => {
      if (this.processor.state.stop === null) return;
      this.state.keyed = 0;
      this.enter(0);
    });
    Array.from(DIGIT_NAMES).forEach((name, bits) =>
      this.button(`key-${name.toLowerCase()}`, `key ${name}`, () => this.keyDigit(bits)),
    );
    this.button('key-plus', 'key +', () => this.keySign(0));
    this.button('key-minus', 'key -', () => this.keySign(MINUS));
  }

  private get selected(): Word {
    return magnitudeOf(this.storage.read(this.processor.state.displayed));
  }

  private keyDigit(bits: number): void {
    const { state } = this;
    if (state.keyed === null) return;
    state.keyed = Math.min(state.keyed + 1, DIGITS + 1);
    this.enter(((this.selected * 16) % MINUS) + bits);
  }

  private keySign(sign: number): void {
    if (this.state.keyed === null) return;
    this.enter(this.selected + sign);
    this.state.keyed = null;
  }

  private enter(word: Word): void {
    const { processor } = this;
    if (processor.state.displayed === Register.C) processor.keyInstruction(word);
    else this.storage.write(processor.state.displayed, word);
  }

  private select(register: number): void {
    this.processor.state.displayed = register;
    this.state.keyed = null;
  }

  /** A cleared rC is a jump to 0000. */
  private clear(): void {
    this.processor.keyInstruction(0);
    Object.assign(this.processor.state, { stop: 'cleared', resumesAtM: false });
    this.processor.meter.clear();
    this.system.equipment.reader.clear();
    this.system.equipment.punch.state.buffer = null;
    Object.assign(this.state, { keyed: null, stopsAt: Infinity });
  }

  /** The drum keeps its words; the registers do not. */
  private losePower(): void {
    this.clear();
    for (const register of Object.values(Register)) this.storage.write(register, 0);
    this.processor.state.index.fill(0);
  }
}
