import { html } from 'lit';
import { TAPE_WIDTH, tapeSpot } from '../../peripherals/tape-unit.ts';
import type { RoomPlan } from '../../room/fixture.ts';
import { shelfSpot } from '../../room/furniture.ts';
import { Stand } from '../../room/perspective.ts';
import { WALL_DEPTH } from '../../room/scenery.ts';
import { floorMarks } from '../../room/shapes.ts';
import { CARD_UNIT_WIDTH, cardUnitSpots } from './card-unit.ts';
import { CONSOLE_HALF_WIDTH, consoleSpots, supervisoryConsole } from './console.ts';
import { flexowriterSpot } from './flexowriter.ts';
import { hall, table } from './hall.ts';
import { paperTapeSpot } from './paper-tape-units.ts';
import { PRINTER_X, printerSpot } from './printer.ts';
import './uniservo.ts';

/** The table stands far enough forward that what is on it hides none of the panels. */
const TABLE = { height: 25.5, front: -64 };
const TAPE_PUNCH = new Stand(-31, TABLE.front + 5);
const TYPEWRITER = new Stand(-10, TABLE.front + 2);
const TAPE_READER = new Stand(21, TABLE.front + 5);
const CARD_UNIT = new Stand(-94, 6);
const PRINTER = new Stand(-135, 6);
const SHELF = new Stand(-176, WALL_DEPTH - 22);

export function room1103A(_model: string, units: readonly string[]): RoomPlan {
  const tapes = units
    .filter((unit) => unit.startsWith('tape'))
    .map((unit, index) => ({ unit, stand: new Stand(82 + index * (TAPE_WIDTH + 0.4), 72) }));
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
      flexowriterSpot(TYPEWRITER, TABLE.height),
      paperTapeSpot(TAPE_READER, TABLE.height, 'paper-reader'),
      paperTapeSpot(TAPE_PUNCH, TABLE.height, 'paper-punch'),
      printerSpot(PRINTER),
      ...cardUnitSpots(CARD_UNIT),
      ...tapes.map(({ stand, unit }) => tapeSpot(stand, unit)),
      { ...shelfSpot(SHELF), area: SHELF.cover([0, 46], [58, 86]) },
    ],
    // Outer cabinets come first, because each hides the side of its outer neighbour.
    contents: html`${hall(onFloor)}
      <univac-shelf-unit .stand=${SHELF}></univac-shelf-unit>
      ${tapes.toReversed().map(({ stand, unit }) => html`<univac-1103a-uniservo .stand=${stand} unit=${unit}></univac-1103a-uniservo>`)}
      <univac-1103a-printer .stand=${PRINTER} unit="printer"></univac-1103a-printer>
      <univac-1103a-card-unit .stand=${CARD_UNIT} unit="reader"></univac-1103a-card-unit>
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
      <univac-flexowriter .stand=${TYPEWRITER} .table=${TABLE.height}></univac-flexowriter>`,
  };
}
