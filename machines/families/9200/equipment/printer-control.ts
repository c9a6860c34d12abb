// The bar printer's control (UP-4122, pages 39-42). It prints, gives status, then moves the paper.
import type { Controls } from '../../../core/controls.ts';
import { MILLISECOND, type Scheduler, SECOND, type Timer } from '../../../core/scheduler.ts';
import { FLAG } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { LinePrinter } from '../../../devices/line-printer.ts';
import { HOME_CODE } from '../../../media/paper/loop.ts';
import { BasicControl } from './basic-control.ts';
import { Location, type Storage } from '../processor/storage.ts';

const Order = { ADVANCE_ONLY: 0x02, NUMERIC: 0x40, BAR_48: 0x80 } as const;
const Status = {
  NOT_READY: 0x80,
  RUNAWAY: 0x40,
  WRONG_BAR: 0x08,
  OVERFLOW: 0x02,
  PAPER_LOW: 0x01,
} as const;
const FormsControl = { SKIP: 0x08, LOOP_CODE: 0x07, LINES: 0x03 } as const;

/** By the low six bits of a byte. */
const BAR_63 = ' ABCDEFGHI¢.<(+|&JKLMNOPQR!$*);¬-/STUVWXYZ\\,%_>?0123456789:#@\'="';
export const BAR_48 = `ABCDEFGHIJKLMNOP${' '.repeat(16)}QRSTUVWXYZ+&%#@'0123456789.$*-/,`;
const BAR_48_NUMERICS = BAR_48.slice(48).padStart(64);

// A scan and a single space take 240 ms, for 250 lines a minute; numerics on the 48 bar, half.
const SCAN_TIME = 220 * MILLISECOND;
const NUMERIC_SCAN_TIME = 100 * MILLISECOND;
const FIRST_LINE_TIME = 20 * MILLISECOND;
/** 25 inches a second at six lines to the inch. */
const FURTHER_LINE_TIME = SECOND / 150;
const SPACE_REPEAT_TIME = SECOND / 5;

export interface PrinterOptions {
  readonly positions: number;
  readonly has48Bar: boolean;
}

export class PrinterControl extends BasicControl {
  readonly unit: LinePrinter;
  readonly forms = stateOf({ hasOverflowed: FLAG, hasRunAway: FLAG, isOrderHeld: FLAG });
  private readonly spaceRepeat: Timer;

  constructor(
    scheduler: Scheduler,
    private readonly storage: Storage,
    controls: Controls,
    private readonly options: PrinterOptions,
  ) {
    super('printer', controls);
    this.unit = new LinePrinter(scheduler, {
      name: 'printer',
      moveTime: (lines) => FIRST_LINE_TIME + (lines - 1) * FURTHER_LINE_TIME,
      onStruck: () => this.endScan(),
      onPaperStopped: () => this.forms.isOrderHeld && this.begin(this.state.order),
    });
    this.spaceRepeat = scheduler.timer('printer space', () => this.startSpacing());
  }

  notReadyStatus(): number {
    return this.isOffLine ? Status.NOT_READY : 0;
  }

  /** The HOME switch. */
  home(): void {
    if (this.isWorking || this.unit.isPaperLow) return;
    this.forms.hasOverflowed = false;
    this.forms.hasRunAway ||= !this.unit.skipTo(HOME_CODE);
    if (this.forms.hasRunAway) this.state.abnormal = Status.RUNAWAY;
  }

  /** The SPACE switch, which repeats while it is held. */
  startSpacing(): void {
    if (this.unit.isPaperLow) return;
    if (!this.isWorking) this.unit.space(1);
    this.spaceRepeat.start(SPACE_REPEAT_TIME);
  }

  stopSpacing(): void {
    this.spaceRepeat.cancel();
  }

  override clearAbnormal(): void {
    super.clearAbnormal();
    this.forms.hasRunAway = false;
  }

  override reset(): void {
    super.reset();
    Object.assign(this.forms, { hasOverflowed: false, isOrderHeld: false });
    this.storage.state.isPrintScanning = false;
  }

  /** What the last paper motion found is reported by aborting the next order, unprinted. */
  protected begin(order: number): void {
    const { forms, unit } = this;
    forms.isOrderHeld = unit.isPaperMoving;
    if (forms.isOrderHeld) return;
    if (forms.hasRunAway) return this.finish(Status.RUNAWAY, true);
    if (unit.isPaperLow) return this.finish(Status.PAPER_LOW, true);
    if (forms.hasOverflowed) {
      forms.hasOverflowed = false;
      return this.finish(Status.OVERFLOW);
    }
    if (order & Order.ADVANCE_ONLY) return this.endScan();
    if (((order & Order.BAR_48) !== 0) !== this.options.has48Bar) {
      return this.finish(Status.WRONG_BAR, true);
    }
    this.scan(this.options.has48Bar && (order & Order.NUMERIC) !== 0);
  }

  private scan(isNumeric: boolean): void {
    const fullBar = this.options.has48Bar ? BAR_48 : BAR_63;
    const bar = isNumeric ? BAR_48_NUMERICS : fullBar;
    const end = Location.PRINT_AREA + this.options.positions;
    const codes = this.storage.bytes.subarray(Location.PRINT_AREA, end);
    const letters: string[] = [];
    codes.forEach((code) => letters.push(bar[code & 0x3f]!));
    this.storage.state.isPrintScanning = true;
    this.unit.strike(letters.join(''), isNumeric ? NUMERIC_SCAN_TIME : SCAN_TIME);
  }

  private endScan(): void {
    this.storage.state.isPrintScanning = false;
    if (!this.isWorking) return;
    this.finish();
    const control = this.storage.bytes[Location.FORMS_CONTROL]!;
    if (control & FormsControl.SKIP) {
      this.forms.hasRunAway = !this.unit.skipTo(control & FormsControl.LOOP_CODE);
    } else {
      this.forms.hasOverflowed = this.unit.space(control & FormsControl.LINES);
    }
  }
}
