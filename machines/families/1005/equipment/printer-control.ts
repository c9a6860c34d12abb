// Prints, clears the print area, then moves the paper (Programmers Reference, "Print - Space").
import { MILLISECOND } from '../../../core/scheduler.ts';
import { FLAG } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { insist, stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import { LinePrinter } from '../../../devices/line-printer.ts';
import { HOME_CODE } from '../../../media/paper/loop.ts';
import { PRINT_AREA } from '../processor/addresses.ts';
import { textOf } from '../processor/characters.ts';
import { Comparison } from '../processor/indicators.ts';
import {
  type Cabling,
  FORMS_ORDER,
  type FormsOrder,
  type Order,
  type Trouble,
  type UnitControl,
} from './order.ts';

// A strike and a single space take 100 ms, for 600 lines a minute.
const STRIKE_TIME = 82 * MILLISECOND;
const FIRST_LINE_TIME = 18 * MILLISECOND;
const FURTHER_LINE_TIME = 8 * MILLISECOND;

export class PrinterControl implements UnitControl {
  readonly printer: LinePrinter;
  readonly units: Readonly<Record<string, Unit>>;
  readonly state = stateOf(
    { forms: FORMS_ORDER.orNull(), isStriking: FLAG, hasRunAway: FLAG },
    ({ forms, isStriking }) => {
      insist(
        isStriking === (this.printer.view().phase !== null),
        'it is out of step with the printer',
      );
      insist(!isStriking || forms !== null, 'it is printing with no order');
    },
  );

  constructor(private readonly cabling: Cabling) {
    this.printer = new LinePrinter(cabling.scheduler, {
      name: 'printer',
      moveTime: (lines) => FIRST_LINE_TIME + (lines - 1) * FURTHER_LINE_TIME,
      onStruck: () => {
        this.state.isStriking = false;
        this.movePaper(this.state.forms!);
        cabling.onRest();
      },
      onPaperStopped: cabling.onRest,
    });
    this.units = { printer: this.printer };
  }

  get isWorking(): boolean {
    return this.state.isStriking || this.printer.isPaperMoving;
  }

  delays({ forms }: Order): boolean {
    return forms !== undefined && this.isWorking;
  }

  troubleWith({ forms }: Order): Trouble | undefined {
    if (!forms || !this.printer.isPaperLow) return undefined;
    const hint = 'Tear off the listing, which also loads a new box.';
    return { reason: 'the printer is out of paper', hint };
  }

  begin({ forms }: Order): void {
    if (!forms) return;
    this.state.forms = forms;
    if (forms.positions === 0) return this.movePaper(forms);
    const { storage } = this.cabling;
    this.state.isStriking = true;
    this.printer.strike(textOf(storage.read(PRINT_AREA, forms.positions)), STRIKE_TIME);
    storage.clear(PRINT_AREA, forms.positions);
  }

  holds({ forms }: Order): boolean {
    return forms !== undefined && this.state.isStriking;
  }

  parts(): PartStates {
    return { ...this.printer.parts(), 'printer control': this.state };
  }

  private movePaper({ lines, skip, ejectsOnOverflow }: FormsOrder): void {
    const { indicators } = this.cabling;
    if (skip !== 0) return this.skipTo(skip);
    if (!this.printer.space(lines)) return;
    indicators.hasFormOverflowed = true;
    if (!ejectsOnOverflow) return;
    indicators.comparison = Comparison.LESS;
    this.skipTo(HOME_CODE);
  }

  private skipTo(code: number): void {
    this.state.hasRunAway = !this.printer.skipTo(code);
  }
}
