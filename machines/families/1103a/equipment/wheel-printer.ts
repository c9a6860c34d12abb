// The line printer and its format switchboard (PX 18, "Input and Output Systems", 6).
import type { Need } from '../../../core/adviser.ts';
import { MILLISECOND, type Timer } from '../../../core/scheduler.ts';
import { below, bits, listOf, whole } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import { LinePrinter } from '../../../devices/line-printer.ts';
import { IMAGE_ROWS, textOfImage, WORDS_IN_A_ROW } from './print-image.ts';
import type { Cables, SelectedDevice } from './buffer-register.ts';
import { RowExchange, type Transfer } from './row-exchange.ts';

const POINTS = 15;
const POINT_TIME = (400 * MILLISECOND) / POINTS;
const JUMP_LINES = 9;
const FORMAT_POSITIONS = 10;
const Select = {
  STOP_PAPER: 0o1000,
  PRINT: 0o2000,
  INTERRUPT: 0o4000,
  SKIP: 0o10000,
  JUMP: 0o20000,
} as const;
const SELECTIONS = below(2 * Select.JUMP);
const Format = { HOLD: 0, ADVANCE: 1, CLEAR: 2 } as const;
const ROW: readonly Transfer[] = Array.from({ length: WORDS_IN_A_ROW }, () => ({
  register: 'iob',
}));

export class WheelPrinter implements SelectedDevice {
  readonly unit: Unit;
  readonly state = stateOf({
    selections: SELECTIONS,
    queued: SELECTIONS.orNull(),
    point: whole(0, POINTS),
    image: listOf(bits(36), IMAGE_ROWS * WORDS_IN_A_ROW),
    /** The switchboard's position, counted from 0 at home. */
    formatCount: below(FORMAT_POSITIONS),
  });
  private readonly printer: LinePrinter;
  private readonly exchange: RowExchange;
  private readonly shaft: Timer;

  constructor(private readonly cables: Cables) {
    const idle = (): void => {};
    const printer = new LinePrinter(cables.scheduler, {
      name: 'printer',
      moveTime: () => 3 * POINT_TIME,
      onStruck: idle,
      onPaperStopped: idle,
    });
    this.printer = printer;
    // The switchboard does the work of a paper loop, so none can be fitted.
    this.unit = { output: printer, view: () => printer.view() };
    this.shaft = cables.scheduler.timer('printer shaft', () => this.endPoint());
    this.exchange = new RowExchange(cables, 'printer', () => this.late());
    this.addControls();
  }

  get need(): Need | undefined {
    const need = { reason: 'The printer is out of paper.', hint: 'Tear off the listing.' };
    return this.printer.isPaperLow ? need : undefined;
  }

  get canBegin(): boolean {
    if (this.shaft.isPending || this.printer.isPaperLow) return false;
    return this.state.queued !== null || this.setting('control') === Format.ADVANCE;
  }

  canAccept(): boolean {
    return this.state.queued === null;
  }

  accept(command: number): void {
    this.state.queued = command % (2 * Select.JUMP);
  }

  service(): void {
    if (this.canBegin) {
      if (this.setting('control') === Format.ADVANCE) this.spaceByFormat();
      else this.obey(this.state.queued!);
    }
    this.exchange.service();
  }

  reset(): void {
    Object.assign(this.state, { selections: 0, queued: null });
    this.exchange.begin([]);
  }

  parts(): PartStates {
    return {
      ...this.printer.parts(),
      'printer control': this.state,
      'printer row': this.exchange.state,
    };
  }

  private addControls(): void {
    const { controls } = this.cables;
    for (let position = 1; position <= FORMAT_POSITIONS; position++) {
      const [name, label] = [`format${position}`, `format position ${position}`];
      const usual = position === 1 ? Format.HOLD : Format.CLEAR;
      controls.add(`${name}-control`, { label: `${label} CONTROL`, kind: 'field', bits: 2 }, usual);
      controls.add(`${name}-space`, { label: `${label} SPACE`, kind: 'field', bits: 2 }, 1);
      controls.add(`${name}-multiply`, { label: `${label} MULTIPLY`, kind: 'switch' });
    }
    controls.add('printer-interrupt', { label: 'printer INTERRUPT', kind: 'switch' });
    const act = (): void => void (this.state.formatCount = 0);
    controls.add('printer-clear', { label: 'printer CLEAR CONTROL', kind: 'button', act });
  }

  /** The home position holds, wherever its switch stands. */
  private setting(row: 'control' | 'space' | 'multiply', count = this.state.formatCount): number {
    const position = count % FORMAT_POSITIONS;
    if (row === 'control' && position === 0) return Format.HOLD;
    return this.cables.controls.valueOf(`format${position + 1}-${row}`);
  }

  private advanceFormat(): void {
    do this.state.formatCount = (this.state.formatCount + 1) % FORMAT_POSITIONS;
    while (this.setting('control') >= Format.CLEAR);
  }

  private obey(command: number): void {
    const { state } = this;
    const moves = command & (Select.SKIP | Select.JUMP);
    Object.assign(state, { selections: moves ? command & ~Select.PRINT : command, queued: null });
    const spacing = command & Select.STOP_PAPER ? 0 : this.setting('space');
    this.beginCycle(command & Select.JUMP ? JUMP_LINES : spacing);
    const canSkip = this.setting('control', state.formatCount + 1) === Format.ADVANCE;
    if (command & Select.SKIP && canSkip) this.advanceFormat();
  }

  /** A Stop Paper bit in the skip holds back only the spacing that is not multiplied. */
  private spaceByFormat(): void {
    const { state } = this;
    const single = state.selections & Select.STOP_PAPER ? 0 : 1;
    state.selections &= ~Select.PRINT;
    this.beginCycle(this.setting('space') * (this.setting('multiply') ? 3 : single));
    this.advanceFormat();
  }

  private beginCycle(lines: number): void {
    Object.assign(this.state, { point: 0, image: [] });
    this.printer.space(lines);
    this.beginPoint();
  }

  private beginPoint(): void {
    const { selections, point, image } = this.state;
    const isPrinting = (selections & Select.PRINT) !== 0;
    const wantsRow = isPrinting && point < IMAGE_ROWS;
    this.shaft.start(POINT_TIME);
    this.exchange.begin(wantsRow ? ROW : []);
    if (
      wantsRow &&
      (selections & Select.INTERRUPT || this.cables.controls.valueOf('printer-interrupt'))
    )
      this.cables.interrupt();
    if (isPrinting && point === IMAGE_ROWS) this.printer.strike(textOfImage(image), 3 * POINT_TIME);
  }

  private endPoint(): void {
    const { state, exchange } = this;
    if (!exchange.isComplete) this.late();
    state.image = [...state.image, ...exchange.state.taken];
    if (++state.point < POINTS) this.beginPoint();
  }

  private late(): void {
    this.cables.complain({
      lamp: 'io',
      cause: 'the program was too late for a row of a print line',
    });
  }
}
