// The DLT-3, and at the far end of its line a typewriter of our own that speaks its format.
import { MILLISECOND, SECOND, type Timer } from '../../../core/scheduler.ts';
import { oneOf, text, type ValueOf } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import { RETURN, RUB_OUT, Typewriter } from '../../../devices/typewriter.ts';
import { Area, BANK_LENGTH, cellOf } from '../processor/addresses.ts';
import { CARD_COLUMNS, codeFor, codesOf, GLYPHS, textOf } from '../processor/characters.ts';
import type { Cabling, Order, Trouble, UnitControl } from './order.ts';

const PREAMBLE = 'SSSS ';
const END_OF_MESSAGE = 'B';
const SENTINEL_GLYPH = ')';
const LONGEST_MESSAGE = 953;
/** Seven bits at 2,400 a second. */
const LINE_CHARACTER_TIME = (7 * SECOND) / 2400;
const TIME_LIMIT = 15 * SECOND;
const LINE_SWITCH = 'terminal-line';

const PHASE = oneOf('idle', 'sending', 'printing', 'listening', 'receiving', 'timing out');
type Phase = ValueOf<typeof PHASE>;

/** The buffer wraps round within bank 1. */
function bufferCell(offset: number): number {
  return cellOf(((Area.LINE - 1 + offset) % BANK_LENGTH) + 1);
}

export class LineTerminal implements UnitControl {
  readonly units: Readonly<Record<string, Unit>>;
  private readonly state = stateOf({ phase: PHASE, message: text(BANK_LENGTH) });
  private readonly typewriter: Typewriter;
  private readonly line: Timer;

  constructor(private readonly cabling: Cabling) {
    this.line = cabling.scheduler.timer('line', () => this.endTransmission());
    this.typewriter = new Typewriter(cabling.scheduler, {
      name: 'terminal',
      columns: CARD_COLUMNS,
      characterTime: SECOND / 20,
      returnTime: 200 * MILLISECOND,
      keyFor: (character) => GLYPHS[codeFor(character) ?? -1],
      onKey: (key) => this.takeKey(key),
      onIdle: () => this.state.phase === 'printing' && this.rest(),
    });
    this.units = { terminal: this.typewriter };
    const act = (): void => {
      if (this.state.phase === 'listening' || this.state.phase === 'timing out') this.receive();
    };
    cabling.controls.add(LINE_SWITCH, { label: 'terminal LINE', kind: 'switch', act }, 1);
  }

  /** True if nothing more will happen on the line until someone types. */
  get awaitsTyping(): boolean {
    return this.state.phase === 'listening' && !this.typewriter.isPrinting;
  }

  reset(): void {
    if (this.state.phase === 'listening' && this.state.message) this.typewriter.print(RETURN);
    this.typewriter.listen(false);
    this.line.cancel();
    Object.assign(this.state, { phase: 'idle', message: '' });
  }

  delays({ line, pauses }: Order): boolean {
    return (line !== undefined || pauses === true) && this.state.phase !== 'idle';
  }

  troubleWith({ line }: Order): Trouble | undefined {
    if (!line || !this.typewriter.isOutOfPaper) return undefined;
    const hint = 'Tear off its paper, which also loads a new roll.';
    return { reason: 'the terminal is out of paper', hint };
  }

  begin({ line }: Order): void {
    if (!line) return;
    Object.assign(this.cabling.indicators, { hasParityError: false, isEndOfTape: false });
    this.state.message = '';
    if (line === 'receive') this.receive();
    else this.send(line === 'send 80');
  }

  holds(): boolean {
    return false;
  }

  parts(): PartStates {
    return { ...this.typewriter.parts(), 'line terminal': this.state };
  }

  private get isConnected(): boolean {
    return this.cabling.controls.valueOf(LINE_SWITCH) === 1;
  }

  private transmit(phase: Phase, duration: number): void {
    this.state.phase = phase;
    this.line.start(duration);
  }

  private send(isFixedLength: boolean): void {
    const { storage, indicators } = this.cabling;
    const characterAt = (_: unknown, offset: number): number => storage.cells[bufferCell(offset)]!;
    const buffer = textOf(Array.from({ length: BANK_LENGTH }, characterAt));
    const end = isFixedLength ? PREAMBLE.length + CARD_COLUMNS : buffer.indexOf(SENTINEL_GLYPH);
    const ending = isFixedLength ? END_OF_MESSAGE : SENTINEL_GLYPH + END_OF_MESSAGE;
    if (!this.isConnected) return this.transmit('timing out', TIME_LIMIT);
    indicators.hasParityError =
      !buffer.startsWith(PREAMBLE) || end < 0 || !buffer.startsWith(ending, end);
    if (indicators.hasParityError) return;
    this.state.message = buffer.slice(PREAMBLE.length, end);
    this.transmit('sending', (end + ending.length + 1) * LINE_CHARACTER_TIME);
  }

  /** A typist is given as long as they like: the time limit runs only with the line switched off. */
  private receive(): void {
    this.line.cancel();
    this.state.phase = 'listening';
    this.typewriter.listen(this.isConnected);
    if (!this.isConnected) this.transmit('timing out', TIME_LIMIT);
  }

  private takeKey(key: string): void {
    const { state, typewriter } = this;
    if (key === RUB_OUT && state.message === '') return;
    typewriter.print(key);
    if (key === RUB_OUT) state.message = state.message.slice(0, -1);
    else if (key !== RETURN) state.message += key;
    if (key !== RETURN && state.message.length < LONGEST_MESSAGE) return;
    if (key !== RETURN) typewriter.print(RETURN);
    typewriter.listen(false);
    this.transmit('receiving', (PREAMBLE.length + state.message.length) * LINE_CHARACTER_TIME);
  }

  private endTransmission(): void {
    const { state, cabling } = this;
    if (state.phase === 'sending') {
      state.phase = 'printing';
      return this.typewriter.print(state.message.trimEnd() + RETURN);
    }
    if (state.phase === 'receiving') {
      const codes = codesOf(state.message + SENTINEL_GLYPH + END_OF_MESSAGE);
      codes.push(codes.reduce((parity, code) => parity ^ code));
      codes.forEach((code, offset) => cabling.storage.set(bufferCell(offset), code));
    } else {
      cabling.indicators.isEndOfTape = true;
    }
    this.rest();
  }

  private rest(): void {
    this.state.phase = 'idle';
    this.cabling.onRest();
  }
}
