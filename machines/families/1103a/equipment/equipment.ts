// All the input-output equipment, as the five external instructions see it.
import type { Need } from '../../../core/adviser.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { CODES } from '../processor/repertoire.ts';
import { hasBit } from '../processor/word.ts';
import {
  BufferRegister,
  type Cables,
  type Device,
  type SelectedDevice,
} from './buffer-register.ts';
import { CardUnit } from './card-unit.ts';
import { Flexowriter } from './flexowriter.ts';
import { HighSpeedPunch, PhotoelectricReader } from './paper-tape.ts';
import { Uniservos } from './uniservos.ts';
import { WheelPrinter } from './wheel-printer.ts';

const [EF, PR, PU, ER, EW] = ['EF', 'PR', 'PU', 'ER', 'EW'].map((name) => CODES.get(name));

export class Equipment {
  readonly ioa: BufferRegister;
  readonly iob: BufferRegister;
  readonly paperReader: PhotoelectricReader;
  readonly paperPunch: HighSpeedPunch;
  readonly typewriter: Flexowriter;
  readonly cards: CardUnit;
  readonly printer: WheelPrinter;
  readonly tapes: Uniservos;
  private readonly devices: readonly Device[];
  /** The first whose bit is set is selected. The manual's own loader sets bit 31 along with 33. */
  private readonly selections: readonly (readonly [number, SelectedDevice])[];

  constructor(wiring: Omit<Cables, 'ioa' | 'iob'>, tapeUnits: number) {
    this.ioa = new BufferRegister('ioa', wiring.complain);
    this.iob = new BufferRegister('iob', wiring.complain);
    const cables = { ...wiring, ioa: this.ioa, iob: this.iob };
    this.paperReader = new PhotoelectricReader(cables);
    this.paperPunch = new HighSpeedPunch(cables);
    this.typewriter = new Flexowriter(cables);
    this.cards = new CardUnit(cables);
    this.printer = new WheelPrinter(cables);
    this.tapes = new Uniservos(cables, tapeUnits);
    const { paperReader, paperPunch, typewriter, cards, printer, tapes } = this;
    this.devices = [paperReader, paperPunch, typewriter, cards, printer, tapes];
    this.selections = [
      [33, paperReader],
      [35, cards],
      [34, printer],
      [31, tapes],
    ];
  }

  get need(): Need | undefined {
    return this.devices.map((device) => device.need).find(Boolean);
  }

  /** True if `service` has something to set going. */
  get canBegin(): boolean {
    return this.canDeliver || this.devices.some((device) => device.canBegin);
  }

  locksOut(code: number, j: number): boolean {
    if (code === EF) return this.iob.isOutgoing;
    if (code === EW) return this.register(j).isOutgoing;
    if (code === ER) return this.register(j).state.holds !== 'input';
    if (code === PR) return this.typewriter.isFull;
    return code === PU && this.paperPunch.state.isFull;
  }

  command(word: number): void {
    this.iob.put(word, 'command');
    this.service();
  }

  write(j: number, word: number): void {
    this.register(j).put(j & 1 ? word : word % 256, 'output');
    this.service();
  }

  read(j: number): number {
    const word = this.register(j).take();
    this.service();
    return word;
  }

  /** A unit that starts a cycle can take another command, which may start a unit in turn. */
  service(): void {
    do for (const device of this.devices) device.service();
    while (this.deliverCommand());
  }

  /** After a B fault the mechanisms run down, and the typewriter and punch finish what they have. */
  dropSelections(): void {
    for (const [, device] of this.selections) device.reset();
    if (this.iob.state.holds === 'command') this.iob.take();
  }

  masterClear(): void {
    for (const device of this.devices) device.reset();
    this.ioa.take();
    this.iob.take();
  }

  parts(): PartStates {
    const registers = { ioa: this.ioa.state, iob: this.iob.state };
    return Object.assign(registers, ...this.devices.map((device) => device.parts()));
  }

  private register(j: number): BufferRegister {
    return j & 1 ? this.iob : this.ioa;
  }

  private selectedBy(command: number): SelectedDevice | undefined {
    return this.selections.find(([bit]) => hasBit(command, bit))?.[1];
  }

  private get canDeliver(): boolean {
    const { holds, value } = this.iob.state;
    return holds === 'command' && (this.selectedBy(value)?.canAccept(value) ?? true);
  }

  /** A command that selects nothing is dropped. */
  private deliverCommand(): boolean {
    if (!this.canDeliver) return false;
    const { value } = this.iob.state;
    this.selectedBy(value)?.accept(value);
    this.iob.take();
    return true;
  }
}
