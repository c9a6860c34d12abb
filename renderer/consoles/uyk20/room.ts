import { html } from 'lit';
import { BAR_PRINTER } from '../../peripherals/bar-printer.ts';
import { cardMachine, cardSpot } from '../../peripherals/card-machine.ts';
import { PUNCH_WIDTH, SERIAL_PUNCH } from '../../peripherals/card-punch.ts';
import { READER_WIDTH, SERIAL_READER } from '../../peripherals/card-reader.ts';
import { keyboardSpot, keyboardUnit } from '../../peripherals/keyboard.ts';
import { linePrinter, printerSpot } from '../../peripherals/line-printer.ts';
import { PRINTER_WIDTH } from '../../peripherals/paper-path.ts';
import { PAPER_TAPE_WIDTH, paperTapeSpots } from '../../peripherals/paper-tape-unit.ts';
import { tapeRow, tapeSpot } from '../../peripherals/tape-unit.ts';
import { teleprinter, TYPEWRITER_WIDTH } from '../../peripherals/typewriter.ts';
import type { RoomPlan } from '../../room/fixture.ts';
import { shelfSpot } from '../../room/furniture.ts';
import { Stand } from '../../room/perspective.ts';
import { floorMarks } from '../../room/shapes.ts';
import { BULKHEAD, compartment } from './compartment.ts';
import { computer, COMPUTER_DEPTH, COMPUTER_WIDTH, computerSpot } from './computer.ts';
import { NAVY_PAINTS, plate } from './livery.ts';
import { collars } from './panel.ts';

const COMPUTER = new Stand(-17, -18);
const PRINTER = new Stand(-74, 0);
const TELETYPEWRITER = new Stand(-101, -2);
const READER = new Stand(24, 0);
const PUNCH = new Stand(READER.x + READER_WIDTH + 0.4, 0);
const PAPER_TAPE = new Stand(31, 48);
const TAPES = tapeRow(['tape1', 'tape2'], new Stand(70, 48), 0.3);
const KEYBOARD = teleprinter(plate);
const SHELF = new Stand(-146, BULKHEAD - 14);

/** The computer stands in front, between what prints and what reads. */
export function roomUyk20(): RoomPlan {
  const onDeck = [
    floorMarks(COMPUTER, COMPUTER_WIDTH, COMPUTER_DEPTH),
    floorMarks(PRINTER, PRINTER_WIDTH, 24),
    floorMarks(TELETYPEWRITER, TYPEWRITER_WIDTH, 20),
    floorMarks(READER, READER_WIDTH + PUNCH_WIDTH, 22),
    floorMarks(PAPER_TAPE, PAPER_TAPE_WIDTH, 22),
  ];
  return {
    whole: { x: -108, y: -25, width: 214, height: 112 },
    spots: [
      computerSpot(COMPUTER),
      printerSpot(PRINTER, BAR_PRINTER),
      keyboardSpot(TELETYPEWRITER, KEYBOARD, 'typewriter', 'Teletypewriter'),
      ...paperTapeSpots(PAPER_TAPE),
      ...TAPES.map(({ stand, unit }) => tapeSpot(stand, unit)),
      cardSpot(READER, SERIAL_READER, 'reader', 'Reader'),
      cardSpot(PUNCH, SERIAL_PUNCH, 'punch', 'Punch'),
      shelfSpot(SHELF),
    ],
    // Outer cabinets come first, because each hides the side of its outer neighbour.
    contents: html`${NAVY_PAINTS.definitions}${compartment(onDeck)}
      <univac-shelf-unit .stand=${SHELF}></univac-shelf-unit>
      <div class="navy">
        ${TAPES.toReversed().map(({ stand, unit }) => html`<univac-tape-unit .stand=${stand} unit=${unit} .badge=${plate}></univac-tape-unit>`)}
        <univac-paper-tape-unit .stand=${PAPER_TAPE} .badge=${plate}></univac-paper-tape-unit>
        ${keyboardUnit(TELETYPEWRITER, KEYBOARD, 'typewriter')} ${linePrinter(PRINTER, BAR_PRINTER)}
        ${cardMachine(PUNCH, SERIAL_PUNCH, 'punch')} ${cardMachine(READER, SERIAL_READER, 'reader')}
      </div>
      ${computer(COMPUTER, collars())}
      <univac-uyk20-panel .stand=${COMPUTER}></univac-uyk20-panel>`,
  };
}
