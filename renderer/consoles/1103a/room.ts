import { html } from 'lit';
import { cardMachine, cardSpot } from '../../peripherals/card-machine.ts';
import { keyboardSpot, keyboardUnit } from '../../peripherals/keyboard.ts';
import { linePrinter, printerSpot } from '../../peripherals/line-printer.ts';
import { TAPE_WIDTH, tapeRow, tapeSpot } from '../../peripherals/tape-unit.ts';
import type { RoomPlan } from '../../room/fixture.ts';
import { shelfSpot } from '../../room/furniture.ts';
import { Stand } from '../../room/perspective.ts';
import { WALL_DEPTH } from '../../room/scenery.ts';
import { floorMarks } from '../../room/shapes.ts';
import { CARD_UNIT_WIDTH, cardUnitCabinet, PUNCH_CHANNEL, READ_CHANNEL } from './card-unit.ts';
import { CONSOLE_HALF_WIDTH, consoleSpots, supervisoryConsole } from './console.ts';
import { flexowriter } from './flexowriter.ts';
import { hall, table } from './hall.ts';
import { paperTapeSpot } from './paper-tape-units.ts';
import { PRINTER_1103A, PRINTER_X } from './printer.ts';
import './uniservo.ts';

/** The table stands far enough forward that what is on it hides none of the panels. */
const TABLE = { height: 25.5, front: -64 };
const TAPE_PUNCH = new Stand(-31, TABLE.front + 5);
const TYPEWRITER = new Stand(-10, TABLE.front + 2);
const FLEXOWRITER = flexowriter(TABLE.height);
const TAPE_READER = new Stand(21, TABLE.front + 5);
const CARD_UNIT = new Stand(-94, 6);
const PRINTER = new Stand(-135, 6);
const SHELF = new Stand(-176, WALL_DEPTH - 22);

export function room1103A(_model: string, units: readonly string[]): RoomPlan {
  const tapes = tapeRow(units, new Stand(82, 72), 0.4);
  const onFloor = [
    floorMarks(new Stand(-CONSOLE_HALF_WIDTH, 0), 2 * CONSOLE_HALF_WIDTH, 30),
    floorMarks(CARD_UNIT, CARD_UNIT_WIDTH, 22),
    floorMarks(new Stand(PRINTER.x + PRINTER_X[0], PRINTER.depth), PRINTER_X[1] - PRINTER_X[0], 24),
    tapes.map(({ stand }) => floorMarks(stand, TAPE_WIDTH, 24)),
  ];
  return {
    whole: { x: -124, y: -27, width: 248, height: 114 },
    spots: [
      ...consoleSpots(),
      keyboardSpot(TYPEWRITER, FLEXOWRITER, 'typewriter', 'Typewriter'),
      paperTapeSpot(TAPE_READER, TABLE.height, 'paper-reader'),
      paperTapeSpot(TAPE_PUNCH, TABLE.height, 'paper-punch'),
      printerSpot(PRINTER, PRINTER_1103A),
      cardSpot(CARD_UNIT, READ_CHANNEL, 'reader', 'Card reader'),
      cardSpot(CARD_UNIT, PUNCH_CHANNEL, 'punch', 'Card punch'),
      ...tapes.map(({ stand, unit }) => tapeSpot(stand, unit)),
      { ...shelfSpot(SHELF), area: SHELF.cover([0, 46], [58, 86]) },
    ],
    // Outer cabinets come first, because each hides the side of its outer neighbour.
    contents: html`${hall(onFloor)}
      <univac-shelf-unit .stand=${SHELF}></univac-shelf-unit>
      ${tapes.toReversed().map(({ stand, unit }) => html`<univac-1103a-uniservo .stand=${stand} unit=${unit}></univac-1103a-uniservo>`)}
      ${linePrinter(PRINTER, PRINTER_1103A)}
      ${cardUnitCabinet(CARD_UNIT)}${cardMachine(CARD_UNIT, PUNCH_CHANNEL, 'punch')}${cardMachine(CARD_UNIT, READ_CHANNEL, 'reader')}
      ${supervisoryConsole()} ${table([-42, 42], TABLE.height, [TABLE.front, TABLE.front + 24])}
      <univac-1103a-tape-punch
        .stand=${TAPE_PUNCH}
        .table=${TABLE.height}
        unit="paper-punch"
      ></univac-1103a-tape-punch>
      <univac-1103a-tape-reader
        .stand=${TAPE_READER}
        .table=${TABLE.height}
        unit="paper-reader"
      ></univac-1103a-tape-reader>
      ${keyboardUnit(TYPEWRITER, FLEXOWRITER, 'typewriter')}`,
  };
}
