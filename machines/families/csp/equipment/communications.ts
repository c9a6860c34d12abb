// Channel 0, the general purpose communications channel. SIO's device byte is a line's position.
import type { Need } from '../../../core/adviser.ts';
import { arrayLike } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import { field, Fixed } from '../processor/storage.ts';
import { Answer, type Cable, type Channel, type Request } from './channel.ts';
import { breakWord, Detail, InterruptLists, statusWord } from './interrupt-lists.ts';
import { Bcw, LineService, Register, type Served } from './line-service.ts';
import { LineStatus, LineTerminal } from './line-terminal.ts';

/** Bits 8 to 10 of the channel address word. With bit 8 zero it is a command to the line. */
const Format = { REGISTER: 4, INTERRUPT: 5, SET_BITS: 6, CHANGE_DISCIPLINE: 7 } as const;
const POSITIONS = 64;
const REGISTER_MASKS: Readonly<Record<number, number>> = { 1: 0x7f, 2: 0x0f, 3: 0x7f };

export class CommunicationsChannel implements Channel {
  readonly units: Channel['units'];
  readonly terminals: readonly LineTerminal[];
  private readonly registers = new Uint8Array(32);
  private readonly state = stateOf({ registers: arrayLike(this.registers) });
  private readonly lists: InterruptLists;

  constructor(private readonly cable: Cable) {
    this.lists = new InterruptLists(cable.storage, () => this.registers[Register.CIW]! * 0x400);
    this.terminals = [1, 2].map(
      (line) => new LineTerminal(cable, this, `terminal${line}`, 2 * line - 2),
    );
    this.units = Object.fromEntries(
      this.terminals.map(({ name, typewriter }) => [name, typewriter]),
    );
  }

  get isActive(): boolean {
    return this.terminals.some(({ state }) => state.isSending || state.isReceiving);
  }

  get needs(): Need[] {
    return this.terminals.flatMap(({ needs }) => needs);
  }

  get canResume(): boolean {
    return this.terminals.some(({ canResume }) => canResume);
  }

  isTest(): boolean {
    return false;
  }

  start(position: number): Answer {
    const caw = this.cable.storage.word(Fixed.CAW);
    const [value, format] = [field(caw, 0, 8), field(caw, 8, 3)];
    if (position >= POSITIONS) return Answer.Unavailable;
    if (format < Format.REGISTER) return this.command(position, caw);
    const line = this.line(position);
    if (format === Format.REGISTER) {
      const register = field(caw, 11, 5);
      this.registers[register] = value & (REGISTER_MASKS[register] ?? 0xff);
    } else if (format === Format.INTERRUPT) {
      this.lists.add(field(caw, 12, 2), statusWord(position, 0, field(caw, 14, 2) << 9));
    } else if (format === Format.SET_BITS) {
      const first = 8 * field(caw, 14, 2);
      line.withControl(() =>
        line.set(first, (line.get(first, 8) & ~value) | (field(caw, 13) * value), 8),
      );
    } else {
      line.withControl(() => {
        if (line.get(Bcw.AllowsChange) && !line.get(Bcw.Case)) line.set(Bcw.X, value, 7);
        else line.report(Detail.REFUSED);
      });
    }
    return Answer.Accepted;
  }

  serve(position: number, incoming?: number): Served {
    return this.line(position).serve(incoming);
  }

  /** A line terminal's status. Until the program has said where its tables are, it is lost. */
  present(position: number, status: number): void {
    if (this.registers[Register.BCW] === 0) return;
    const line = this.line(position);
    const timer = this.cable.storage.word(Fixed.TIMER);
    line.withControl(() => {
      if (status !== LineStatus.BREAK) line.report(status);
      else line.table(line.get(Bcw.List, 2), breakWord(position, line.x, timer));
    });
  }

  takeRequest(): Request | undefined {
    const { request: status } = this.lists.state;
    this.lists.state.request = null;
    return status === null ? undefined : { code: 0, status };
  }

  resume(): void {
    for (const terminal of this.terminals) terminal.settle();
  }

  clear(): void {
    this.registers.fill(0);
    this.lists.state.request = null;
    for (const terminal of this.terminals) terminal.clear();
  }

  parts(): PartStates {
    const own = { communications: this.state, lists: this.lists.state };
    return Object.assign(own, ...this.terminals.map((terminal) => terminal.parts()));
  }

  private line(position: number): LineService {
    const { cable, lists, registers } = this;
    return new LineService({ storage: cable.storage, lists, registers }, position);
  }

  /** A full-duplex line is commanded at its even position, and ignores the odd one. */
  private command(position: number, caw: number): Answer {
    const terminal = this.terminals[position >> 1];
    if (!terminal) return Answer.Unavailable;
    if (position % 2 === 0) terminal.obey(field(caw, 10, 3), field(caw, 13, 3));
    return Answer.Accepted;
  }
}
