// The units of the installation, on their channels. The channel numbers are our own.
import type { PartStates } from '../../../../core/snapshot.ts';
import type { Unit } from '../../../../core/unit.ts';
import { CardControl } from './card-control.ts';
import { ConsoleControl } from './console-control.ts';
import type { Cabling, ControlUnit } from './control-unit.ts';
import { DrumControl } from './drum-control.ts';
import { PaperTapeControl } from './paper-tape-control.ts';
import { PrinterControl } from './printer-control.ts';
import { TapeControl, UNISERVO_IIA, UNISERVO_IIIA } from './tape-control.ts';

/** The units that can give an initial load. A tape control reads its first unit. */
export const LOAD_CHANNELS = { drum: 0, tape1: 1, tape5: 2, reader: 4, 'paper-reader': 5 } as const;

export class Equipment {
  /** By channel. */
  readonly controlUnits: readonly ControlUnit[];
  readonly cards: CardControl;
  readonly console: ConsoleControl;
  readonly units: Readonly<Record<string, Unit>>;
  readonly parts: PartStates;

  constructor(cabling: Cabling) {
    const drum = new DrumControl(cabling, LOAD_CHANNELS.drum);
    const tapes = [
      new TapeControl(cabling, LOAD_CHANNELS.tape1, UNISERVO_IIA, [
        'tape1',
        'tape2',
        'tape3',
        'tape4',
      ]),
      new TapeControl(cabling, LOAD_CHANNELS.tape5, UNISERVO_IIIA, ['tape5', 'tape6']),
    ];
    const printer = new PrinterControl(cabling, 3);
    const cards = new CardControl(cabling, LOAD_CHANNELS.reader);
    const paperTape = new PaperTapeControl(cabling, LOAD_CHANNELS['paper-reader']);
    const drives = tapes.flatMap((each) => each.drives);
    this.cards = cards;
    this.console = new ConsoleControl(cabling, paperTape);
    this.controlUnits = [drum, ...tapes, printer, cards, paperTape];
    this.units = {
      reader: cards.reader,
      punch: cards.punch,
      'punch-select': { output: cards.punch.selectStacker, view: () => ({ kind: 'none' }) },
      printer: printer.printer,
      typewriter: this.console.typewriter,
      ...Object.fromEntries(drives.map((drive, index) => [`tape${index + 1}`, drive])),
      drum: drum.drum,
      'paper-reader': paperTape.reader,
      'paper-punch': paperTape.punch,
    };
    const mechanisms = [drum.drum, ...drives, printer.printer, paperTape.reader, paperTape.punch];
    const owners = [...this.controlUnits, this.console, ...mechanisms];
    this.parts = Object.assign({}, ...owners.map((each) => each.parts()));
  }

  service(): void {
    for (const unit of this.controlUnits) unit.service();
    this.console.service();
  }

  masterClear(): void {
    for (const unit of this.controlUnits) unit.masterClear();
    this.cards.resetModes();
    this.console.service();
  }
}
