import { html, type TemplateResult } from 'lit';
import { cardMachine, cardSpot } from '../../peripherals/card-machine.ts';
import { PUNCH_WIDTH, SERIAL_PUNCH } from '../../peripherals/card-punch.ts';
import { READER_WIDTH, SERIAL_READER } from '../../peripherals/card-reader.ts';
import { uniscope } from '../../peripherals/display-terminal.ts';
import { DRUM_WIDTH, drumSpot } from '../../peripherals/drum-cabinet.ts';
import { keyboardSpot, keyboardUnit } from '../../peripherals/keyboard.ts';
import { linePrinter, printerSpot } from '../../peripherals/line-printer.ts';
import { PRINTER_WIDTH } from '../../peripherals/paper-path.ts';
import { PAPER_TAPE_WIDTH, paperTapeSpots } from '../../peripherals/paper-tape-unit.ts';
import { type PlacedUnit, TAPE_WIDTH, tapeRow, tapeSpot } from '../../peripherals/tape-unit.ts';
import { teleprinter, TYPEWRITER_WIDTH } from '../../peripherals/typewriter.ts';
import type { RoomPlan } from '../../room/fixture.ts';
import { shelfSpot } from '../../room/furniture.ts';
import { Stand } from '../../room/perspective.ts';
import { glow, WALL_DEPTH } from '../../room/scenery.ts';
import { type Drawing, floorMarks } from '../../room/shapes.ts';
import { complexSpot, DISK_WIDTH, diskSpot } from './cabinets-1100-60.ts';
import { COMPUTER_WIDTH, computerSpot } from './computer-1107.ts';
import {
  DESK_HEIGHT,
  DESK_WIDTH,
  keypadSpot,
  operatorsDesk,
  TABLE_WIDTH,
  terminalTable,
} from './console-1100-60.ts';
import { CONSOLE_WIDTH, consoleDesk, consolePanel, consoleSpot } from './console-1107.ts';
import { badge1107, PAINTS_1100_60, PAINTS_1107 } from './livery.ts';
import { PRINTER_1100_60, PRINTER_1107 } from './printers.ts';
import { computingCentre, officeFloor } from './surroundings.ts';
import '../../peripherals/uniservo-iia.ts';

const BACK_ROW = 80;
const WHOLE = { x: -124, y: -30, width: 248, height: 120 };
const READER = new Stand(44, 0);
const PUNCH = new Stand(READER.x + READER_WIDTH + 0.6, 0);
const PRINTER = new Stand(-121, 0);
/** The 1100/60's room is wider by this, on the left, for its terminal. */
const TERMINAL_BAY = 30;
const TYPEWRITER = teleprinter(badge1107);
const DISPLAY = uniscope(DESK_HEIGHT);
const SHELF = new Stand(-192, WALL_DEPTH - 15);

/** Outer cabinets come first, because each hides the side of its outer neighbour. */
function fromOutside(row: readonly PlacedUnit[]): PlacedUnit[] {
  const offCentre = ({ stand }: PlacedUnit): number => Math.abs(stand.x + TAPE_WIDTH / 2);
  return row.toSorted((one, other) => offCentre(other) - offCentre(one));
}

function cardUnits(): TemplateResult {
  return html`${cardMachine(PUNCH, SERIAL_PUNCH, 'punch')}
  ${cardMachine(READER, SERIAL_READER, 'reader')}`;
}

/** What stands on legs throws a shadow but no reflection. */
function deskShadow(stand: Stand, width: number): Drawing {
  return glow(stand.at(width / 2 + 2, 0, 10), width * 0.78, 9, 1, 'gloom');
}

function commonMarks(tapes: readonly PlacedUnit[], printer: Stand): Drawing {
  return [
    tapes.map(({ stand }) => floorMarks(stand, TAPE_WIDTH, 24)),
    floorMarks(printer, PRINTER_WIDTH, 26),
    floorMarks(READER, READER_WIDTH + PUNCH_WIDTH, 22),
  ];
}

function room1107(units: readonly string[]): RoomPlan {
  const tapes = tapeRow(units, new Stand(-82, BACK_ROW), 0.4);
  const [drum, computer, paperTape] = [-131, 85, 138].map((x) => new Stand(x, BACK_ROW)) as [
    Stand,
    Stand,
    Stand,
  ];
  const [desk, typewriter] = [new Stand(-27, -26), new Stand(-54, -18)];
  const onFloor = [
    commonMarks(tapes, PRINTER),
    floorMarks(drum, DRUM_WIDTH, 26),
    floorMarks(computer, COMPUTER_WIDTH + PAPER_TAPE_WIDTH, 26),
    deskShadow(typewriter, TYPEWRITER_WIDTH),
    deskShadow(desk, CONSOLE_WIDTH),
  ];
  const servo = ({ stand, unit }: PlacedUnit): TemplateResult =>
    html`<univac-uniservo-iia
      .stand=${stand}
      unit=${unit}
      .model=${unit > 'tape4' ? 'IIIA' : 'IIA'}
    ></univac-uniservo-iia>`;
  return {
    whole: WHOLE,
    spots: [
      consoleSpot(desk),
      keyboardSpot(typewriter, TYPEWRITER, 'typewriter', 'Typewriter'),
      printerSpot(PRINTER, PRINTER_1107),
      cardSpot(READER, SERIAL_READER, 'reader', 'Reader'),
      cardSpot(PUNCH, SERIAL_PUNCH, 'punch', 'Punch'),
      ...tapes.map(({ stand, unit }) => ({
        ...tapeSpot(stand, unit),
        area: stand.cover([0, TAPE_WIDTH], [42, 76]),
      })),
      drumSpot(drum),
      computerSpot(computer),
      ...paperTapeSpots(paperTape),
      shelfSpot(SHELF),
    ],
    contents: html`${PAINTS_1107.definitions}
      <div class="series-1100 series-1107">
        ${computingCentre(onFloor)}
        <univac-shelf-unit .stand=${SHELF}></univac-shelf-unit>
        <univac-paper-tape-unit .stand=${paperTape} .badge=${badge1107}></univac-paper-tape-unit>
        <univac-1107-computer .stand=${computer}></univac-1107-computer>
        <univac-drum-cabinet .stand=${drum} unit="drum" .badge=${badge1107}></univac-drum-cabinet>
        ${fromOutside(tapes).map(servo)} ${linePrinter(PRINTER, PRINTER_1107)} ${cardUnits()}
        ${keyboardUnit(typewriter, TYPEWRITER, 'typewriter')} ${consoleDesk(desk)}
        ${consolePanel(desk)}
      </div>`,
  };
}

function room1100Sixty(units: readonly string[]): RoomPlan {
  const tapes = tapeRow(units, new Stand(54, BACK_ROW), 0.4);
  const [complex, disk, desk] = [new Stand(-34, BACK_ROW), new Stand(-93, 4), new Stand(-27, -26)];
  const display = new Stand(desk.x + 5, desk.depth + 1.5);
  const printer = new Stand(PRINTER.x - TERMINAL_BAY, PRINTER.depth);
  const table = new Stand(-60, -26);
  const terminal = new Stand(table.x + 3.5, table.depth + 1.5);
  const onFloor = [
    commonMarks(tapes, printer),
    deskShadow(table, TABLE_WIDTH),
    floorMarks(disk, DISK_WIDTH, 30),
    deskShadow(desk, DESK_WIDTH),
  ];
  return {
    whole: { ...WHOLE, x: WHOLE.x - TERMINAL_BAY, width: WHOLE.width + TERMINAL_BAY },
    spots: [
      keypadSpot(desk),
      keyboardSpot(display, DISPLAY, 'console', 'Console'),
      keyboardSpot(terminal, DISPLAY, 'terminal', 'Terminal'),
      printerSpot(printer, PRINTER_1100_60),
      cardSpot(READER, SERIAL_READER, 'reader', 'Reader'),
      {
        ...cardSpot(PUNCH, SERIAL_PUNCH, 'punch', 'Punch'),
        handles: cardSpot(PUNCH, SERIAL_PUNCH, 'punch', 'Punch').handles!.filter(
          ({ unit }) => unit === 'punch',
        ),
      },
      ...tapes.map(({ stand, unit }) => ({
        ...tapeSpot(stand, unit),
        area: stand.cover([0, TAPE_WIDTH], [42, 76]),
      })),
      diskSpot(disk),
      complexSpot(complex),
      shelfSpot(SHELF),
    ],
    contents: html`${PAINTS_1100_60.definitions}
      <div class="series-1100">
        ${officeFloor(onFloor)}
        <univac-shelf-unit .stand=${SHELF}></univac-shelf-unit>
        ${fromOutside(tapes).map(({ stand, unit }) => html`<univac-1100-60-uniservo .stand=${stand} unit=${unit}></univac-1100-60-uniservo>`)}
        <univac-1100-60-complex .stand=${complex}></univac-1100-60-complex>
        <univac-1100-60-disk .stand=${disk}></univac-1100-60-disk>
        ${linePrinter(printer, PRINTER_1100_60)} ${cardUnits()} ${operatorsDesk(desk)}
        ${keyboardUnit(display, DISPLAY, 'console')} ${terminalTable(table)}
        ${keyboardUnit(terminal, DISPLAY, 'terminal')}
        <univac-1100-60-keypad .stand=${desk}></univac-1100-60-keypad>
      </div>`,
  };
}

export function room1100(model: string, units: readonly string[]): RoomPlan {
  return model === '1107' ? room1107(units) : room1100Sixty(units);
}
