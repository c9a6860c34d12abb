import { html } from 'lit';
import { BAR_PRINTER } from '../../peripherals/bar-printer.ts';
import { cardMachine, cardSpot } from '../../peripherals/card-machine.ts';
import { PUNCH_WIDTH, SERIAL_PUNCH } from '../../peripherals/card-punch.ts';
import { READER_WIDTH, SERIAL_READER } from '../../peripherals/card-reader.ts';
import { keypunchDesk, keypunchSpot } from '../../peripherals/keypunch-desk.ts';
import { linePrinter, printerSpot } from '../../peripherals/line-printer.ts';
import { PRINTER_WIDTH } from '../../peripherals/paper-path.ts';
import { TAPE_WIDTH, tapeRow, tapeSpot } from '../../peripherals/tape-unit.ts';
import type { RoomPlan } from '../../room/fixture.ts';
import { shelfSpot } from '../../room/furniture.ts';
import { Stand } from '../../room/perspective.ts';
import { scenery, WALL_DEPTH } from '../../room/scenery.ts';
import { floorMarks } from '../../room/shapes.ts';
import { panelSpot, PROCESSOR_WIDTH, processorCabinets } from './processor.ts';

const PRINTER = new Stand(-74, 0);
const PROCESSOR = new Stand(PRINTER.x + PRINTER_WIDTH + 0.3, 0);
const READER = new Stand(PROCESSOR.x + PROCESSOR_WIDTH + 0.3, 0);
const PUNCH = new Stand(READER.x + READER_WIDTH + 0.4, 0);
const KEYPUNCH = new Stand(-116, 6);
const CLOCK = new Stand(4, WALL_DEPTH);

/** Printer, processor, storage, reader and punch stand in a row, with the tape units behind. */
export function room9200(model: string, units: readonly string[]): RoomPlan {
  const tapes = tapeRow(units, new Stand(27, 66), 0.3);
  const shelf = new Stand(tapes.length > 0 ? -110 : 62, WALL_DEPTH - 14);
  const onFloor = [
    floorMarks(KEYPUNCH, 12, 26),
    floorMarks(PRINTER, PUNCH.x + PUNCH_WIDTH - PRINTER.x, 24),
    floorMarks(shelf, 46, 14),
    tapes.map(({ stand }) => floorMarks(stand, TAPE_WIDTH, 24)),
  ];
  return {
    whole: { x: -116, y: -27, width: 226, height: 114 },
    spots: [
      panelSpot(PROCESSOR),
      printerSpot(PRINTER, BAR_PRINTER),
      cardSpot(READER, SERIAL_READER, 'reader', 'Reader'),
      cardSpot(PUNCH, SERIAL_PUNCH, 'punch', 'Punch'),
      ...tapes.map(({ stand, unit }) => tapeSpot(stand, unit)),
      keypunchSpot(KEYPUNCH),
      shelfSpot(shelf),
    ],
    // Outer cabinets come first, because each hides the side of its outer neighbour.
    contents: html`
      ${scenery({ window: -176, picture: -58, onFloor })}
      <univac-wall-clock .stand=${CLOCK}></univac-wall-clock>
      <univac-shelf-unit .stand=${shelf}></univac-shelf-unit>
      ${tapes.toReversed().map(({ stand, unit }) => html`<univac-tape-unit .stand=${stand} unit=${unit}></univac-tape-unit>`)}
      ${keypunchDesk(KEYPUNCH)} ${linePrinter(PRINTER, BAR_PRINTER)}
      ${cardMachine(PUNCH, SERIAL_PUNCH, 'punch')} ${cardMachine(READER, SERIAL_READER, 'reader')}
      ${processorCabinets(PROCESSOR, model)}
      <univac-9200-panel .stand=${PROCESSOR}></univac-9200-panel>
    `,
  };
}
