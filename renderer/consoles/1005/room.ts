import { html, nothing, type TemplateResult } from 'lit';
import { cardMachine, cardSpot } from '../../peripherals/card-machine.ts';
import { keyboardSpot, keyboardUnit } from '../../peripherals/keyboard.ts';
import { keypunchDesk, keypunchSpot } from '../../peripherals/keypunch-desk.ts';
import { linePrinter, printerSpot } from '../../peripherals/line-printer.ts';
import { PAPER_TAPE_WIDTH, paperTapeSpots } from '../../peripherals/paper-tape-unit.ts';
import { TAPE_WIDTH, tapeRow, tapeSpot } from '../../peripherals/tape-unit.ts';
import { teleprinter, TYPEWRITER_WIDTH } from '../../peripherals/typewriter.ts';
import { layer, type RoomPlan, type Spot } from '../../room/fixture.ts';
import { shelfSpot } from '../../room/furniture.ts';
import { Stand } from '../../room/perspective.ts';
import { WALL_DEPTH } from '../../room/scenery.ts';
import { type Drawing, floorMarks, onFace } from '../../room/shapes.ts';
import { badge, bench, DEPTH, fan, grille, roundedDoor } from './livery.ts';
import { office } from './office.ts';
import { CONSOLE_WIDTH, consoleTurret, panelSpot } from './panel.ts';
import { PRINTER_1005 } from './printer.ts';
import { PUNCH_1005, PUNCH_WIDTH } from './punch.ts';
import { AUXILIARY_READER, READER_1005, READER_WIDTH } from './reader.ts';
import { closedTestPanel, openTestPanel, testPanelSpot } from './test-panel.ts';

const BODY = new Stand(-53, 0);
/** The printer's parts are measured from a little left of the body. */
const PRINTER = new Stand(BODY.x - 4, 0);
const CONSOLE = new Stand(BODY.x + 40, 0);
const READER = new Stand(CONSOLE.x + CONSOLE_WIDTH + 0.6, 0);
const BODY_WIDTH = READER.x + READER_WIDTH - BODY.x;
const PUNCH = new Stand(BODY.x + BODY_WIDTH + 6, 0);
const AUXILIARY = new Stand(PUNCH.x + PUNCH_WIDTH + 4, 0);
const TERMINAL = new Stand(-82, -2);
const KEYBOARD = teleprinter(badge);
const PAPER_TAPE = new Stand(20.5, 72);
const TAPES = tapeRow(['tape1', 'tape2'], new Stand(84, 72), 0.3);

/** Printer, processor and reader are one piece of furniture. */
function body(isFederal: boolean): TemplateResult {
  const doors = [
    roundedDoor([1, 10], [7.2, 30.6]),
    grille([2.6, 8.4], 9.4, 7),
    roundedDoor([30, 39.4], [7.2, 30.6]),
    grille([31.6, 37.8], 9.4, 7),
  ];
  const underConsole = [
    roundedDoor([0.2, 13.6], [20.6, 30.6]),
    roundedDoor([0.2, 28.4], [7.2, 19.2]),
    [6, 22.6].map((x) => fan(x, 12.6, 4)),
    isFederal ? openTestPanel() : closedTestPanel(),
  ];
  return layer(BODY.cover([-2, BODY_WIDTH + 2], [-1, 56], [-1, DEPTH]), [
    bench(BODY, BODY_WIDTH),
    onFace(BODY, 0, doors),
    onFace(CONSOLE, 0, underConsole),
  ]);
}

function federalSpots(): Spot[] {
  return [
    cardSpot(AUXILIARY, AUXILIARY_READER, 'auxiliary', 'Auxiliary'),
    keyboardSpot(TERMINAL, KEYBOARD, 'terminal', 'Terminal'),
    ...TAPES.map(({ stand, unit }) => tapeSpot(stand, unit)),
    ...paperTapeSpots(PAPER_TAPE),
    testPanelSpot(CONSOLE),
  ];
}

function federalMarks(): Drawing {
  return [
    floorMarks(AUXILIARY, READER_WIDTH, DEPTH),
    floorMarks(TERMINAL, TYPEWRITER_WIDTH, 20),
    floorMarks(PAPER_TAPE, PAPER_TAPE_WIDTH, 22),
    TAPES.map(({ stand }) => floorMarks(stand, TAPE_WIDTH, 24)),
  ];
}

function backRow(): TemplateResult {
  return html`${TAPES.toReversed().map(({ stand, unit }) => html`<univac-tape-unit .stand=${stand} unit=${unit} .badge=${badge} .finish=${'lagoon'}></univac-tape-unit>`)}
    <univac-paper-tape-unit
      .stand=${PAPER_TAPE}
      .badge=${badge}
      .finish=${'lagoon'}
    ></univac-paper-tape-unit>`;
}

function wings(): TemplateResult {
  return html`${keyboardUnit(TERMINAL, KEYBOARD, 'terminal')}
  ${cardMachine(AUXILIARY, AUXILIARY_READER, 'auxiliary')}`;
}

/** The Federal room adds a terminal, an auxiliary reader and, behind, the tape equipment. */
export function room1005(_model: string, units: readonly string[]): RoomPlan {
  const isFederal = units.includes('terminal');
  const keypunch = new Stand(isFederal ? -124 : -97, 6);
  const shelf = new Stand(isFederal ? -168 : 76, WALL_DEPTH - 14);
  const onFloor = [
    floorMarks(keypunch, 12, 26),
    floorMarks(BODY, BODY_WIDTH, DEPTH),
    floorMarks(PUNCH, PUNCH_WIDTH, DEPTH),
    floorMarks(shelf, 46, 14),
    isFederal ? federalMarks() : nothing,
  ];
  const decor = isFederal
    ? { windows: [-112, -52], picture: 40, lamps: [-104, 104] }
    : { windows: [-132, -72], picture: 28, lamps: [-66, 66] };
  return {
    whole: isFederal
      ? { x: -124, y: -30, width: 246, height: 118 }
      : { x: -98, y: -22, width: 188, height: 104 },
    spots: [
      panelSpot(CONSOLE),
      printerSpot(PRINTER, PRINTER_1005),
      cardSpot(READER, READER_1005, 'reader', 'Reader'),
      cardSpot(PUNCH, PUNCH_1005, 'punch', 'Punch'),
      ...(isFederal ? federalSpots() : []),
      keypunchSpot(keypunch),
      shelfSpot(shelf),
    ],
    // Outer cabinets come first, because each hides the side of its outer neighbour.
    contents: html`${office({ ...decor, onFloor })}
      <univac-wall-clock .stand=${new Stand(isFederal ? 15 : 0, WALL_DEPTH)}></univac-wall-clock>
      <univac-shelf-unit .stand=${shelf}></univac-shelf-unit>
      ${isFederal ? backRow() : nothing} ${keypunchDesk(keypunch, badge)}
      ${isFederal ? wings() : nothing} ${cardMachine(PUNCH, PUNCH_1005, 'punch')} ${body(isFederal)}
      ${linePrinter(PRINTER, PRINTER_1005)} ${cardMachine(READER, READER_1005, 'reader')}
      ${layer(CONSOLE.cover([-1, CONSOLE_WIDTH + 3], [30, 56], [0, DEPTH]), consoleTurret(CONSOLE))}
      <univac-1005-panel .stand=${CONSOLE} .isFederal=${isFederal}></univac-1005-panel>
      ${isFederal ? html`<univac-1005-test-panel .stand=${CONSOLE} unit="test-switches"></univac-1005-test-panel>` : nothing}`,
  };
}
