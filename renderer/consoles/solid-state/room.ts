import { html } from 'lit';
import { CODE_90, CODE_SS80 } from '../../../machines/media/cards/codes.ts';
import { cardMachine, cardSpot } from '../../peripherals/card-machine.ts';
import { keypunchDesk, keypunchSpot } from '../../peripherals/keypunch-desk.ts';
import { linePrinter, printerSpot } from '../../peripherals/line-printer.ts';
import { TAPE_WIDTH, tapeSpot } from '../../peripherals/tape-unit.ts';
import type { RoomPlan } from '../../room/fixture.ts';
import { shelfSpot } from '../../room/furniture.ts';
import type { Paint } from '../../room/paints.ts';
import { Stand } from '../../room/perspective.ts';
import { WALL_DEPTH } from '../../room/scenery.ts';
import { floorMarks } from '../../room/shapes.ts';
import { HIGH_SPEED_READER, READ_PUNCH_UNIT } from './card-units.ts';
import { badge } from './livery.ts';
import { PRINTER_X, SOLID_STATE_PRINTER } from './printer.ts';
import { PROCESSOR_WIDTH, processorCabinet, processorSpots } from './processor.ts';
import { chair, plant, showroom } from './showroom.ts';

const PROCESSOR = new Stand(-PROCESSOR_WIDTH / 2, 22);
const READER = new Stand(-108, 10);
const READ_PUNCH = new Stand(-159.5, 10);
const PRINTER = new Stand(69, 10);
const KEYPUNCH = new Stand(114, -22);
const SHELF = new Stand(-140, WALL_DEPTH - 22);
/** The rest of a full ten stand to the left of the processor. */
const TAPES_ON_THE_RIGHT = 6;

const FURNISHINGS: Readonly<Record<string, readonly [curtain: Paint, upholstery: Paint]>> = {
  ss80: ['#2f7f86', '#d9a62e'],
  ss90: ['#c2912e', '#2f8f96'],
  'ss90-tape': ['#a9452c', '#d8cfa8'],
};

const tapeBadge: typeof badge = (x, bottom) => badge(x, bottom, 'Uniservo');

function tapeStand(index: number): Stand {
  const pitch = TAPE_WIDTH + 0.4;
  return new Stand(
    index < TAPES_ON_THE_RIGHT ? 70 + index * pitch : -170 - (index - TAPES_ON_THE_RIGHT) * pitch,
    66,
  );
}

export function roomSolidState(model: string, units: readonly string[]): RoomPlan {
  const tapes = units
    .filter((unit) => unit.startsWith('tape'))
    .map((unit, index) => ({ unit, stand: tapeStand(index) }));
  const columns = model === 'ss80' ? 80 : 90;
  const [curtain, upholstery] = FURNISHINGS[model]!;
  const onFloor = [
    floorMarks(PROCESSOR, PROCESSOR_WIDTH, 32),
    floorMarks(READER, HIGH_SPEED_READER.body.x[1], 27),
    floorMarks(READ_PUNCH, READ_PUNCH_UNIT.body.x[1], 27),
    floorMarks(new Stand(PRINTER.x + PRINTER_X[0], PRINTER.depth), PRINTER_X[1] - PRINTER_X[0], 32),
    floorMarks(KEYPUNCH, 36, 26),
    tapes.map(({ stand }) => floorMarks(stand, TAPE_WIDTH, 24)),
  ];
  return {
    whole: { x: -157, y: -34, width: 327, height: 130 },
    spots: [
      ...processorSpots(PROCESSOR),
      printerSpot(PRINTER, SOLID_STATE_PRINTER),
      cardSpot(READER, HIGH_SPEED_READER, 'reader', 'Reader'),
      cardSpot(READ_PUNCH, READ_PUNCH_UNIT, 'punch', 'Read-punch'),
      ...tapes.map(({ stand, unit }) => ({
        ...tapeSpot(stand, unit),
        area: stand.cover([0, TAPE_WIDTH], [52, 76]),
      })),
      keypunchSpot(KEYPUNCH),
      { ...shelfSpot(SHELF), area: SHELF.cover([0, 46], [58, 86]) },
    ],
    // Outer cabinets come first, because each hides the side of its outer neighbour.
    contents: html`${showroom(onFloor, curtain)} ${tapes.length === 0 ? plant(186, 80) : ''}
      ${plant(-200, 70)}
      <univac-shelf-unit .stand=${SHELF}></univac-shelf-unit>
      ${tapes.toReversed().map(({ stand, unit }) => html`<univac-tape-unit .stand=${stand} .badge=${tapeBadge} .finish=${'dove'} unit=${unit}></univac-tape-unit>`)}
      ${processorCabinet(PROCESSOR, `Solid-State ${columns}`)}
      ${cardMachine(READ_PUNCH, READ_PUNCH_UNIT, 'punch')}
      ${cardMachine(READER, HIGH_SPEED_READER, 'reader')}
      ${linePrinter(PRINTER, SOLID_STATE_PRINTER)}
      ${keypunchDesk(KEYPUNCH, badge, columns === 80 ? CODE_SS80 : CODE_90, `${columns}-column punch`)}
      ${chair(-22, -10, upholstery)}`,
  };
}
