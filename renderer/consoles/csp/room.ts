import { html, type TemplateResult } from 'lit';
import { BAR_PRINTER } from '../../peripherals/bar-printer.ts';
import { cardMachine, cardSpot } from '../../peripherals/card-machine.ts';
import { PUNCH_WIDTH, SERIAL_PUNCH } from '../../peripherals/card-punch.ts';
import { READER_WIDTH, SERIAL_READER } from '../../peripherals/card-reader.ts';
import { uniscope } from '../../peripherals/display-terminal.ts';
import { keyboardSpot, keyboardUnit } from '../../peripherals/keyboard.ts';
import { linePrinter, printerSpot } from '../../peripherals/line-printer.ts';
import { PRINTER_WIDTH } from '../../peripherals/paper-path.ts';
import { tapeSpot } from '../../peripherals/tape-unit.ts';
import { teleprinter, TYPEWRITER_WIDTH } from '../../peripherals/typewriter.ts';
import { layer, type RoomPlan, type Spot } from '../../room/fixture.ts';
import { shelfSpot } from '../../room/furniture.ts';
import { grown, Stand } from '../../room/perspective.ts';
import { block, floorMarks, nameplate } from '../../room/shapes.ts';
import { complexSpot } from '../1100/cabinets-1100-60.ts';
import { PAINTS_1100_60 } from '../1100/livery.ts';
import { CABINET, panelSpot, processorCabinet, RACK_WIDTH } from './cabinet.ts';
import { behindGlass, CENTRE_PAINTS, networkCentre, PARTITION } from './centre.ts';
import { bezels } from './panel.ts';

const PROCESSOR = new Stand(-32, 6);
const RACK = new Stand(PROCESSOR.x - RACK_WIDTH - 0.3, 6);
const PRINTER = new Stand(-102, 6);
const CONSOLE = new Stand(5, -4);
const LOAD_READER = new Stand(31, 0);
const READER = new Stand(LOAD_READER.x + READER_WIDTH + 0.4, 0);
const PUNCH = new Stand(READER.x + READER_WIDTH + 0.4, 0);
const TERMINALS = [-153, -127.5].map((x, index) => ({
  unit: `terminal${index + 1}`,
  stand: new Stand(x, 2),
}));
const TAPES = [-180, -152.7].map((x, index) => ({
  unit: `tape${index + 1}`,
  stand: new Stand(x, PARTITION - 26),
}));
const SHELF = new Stand(141, PARTITION - 15);
const HOST = new Stand(16, 86);
const HOST_DESK = { stand: new Stand(110, 76), height: 38 };

const TERMINAL = teleprinter(nameplate, 'CONSOLE');
const DISPLAY = uniscope(HOST_DESK.height);

/** The 1100/60 is only watched from here, so its spots have no media. */
function hostSpots(): Spot[] {
  const { area, handles } = keyboardSpot(HOST_DESK.stand, DISPLAY, 'host', '');
  const closeUp = grown(handles![0]!.area, 1.4);
  return [
    { ...complexSpot(HOST), label: '1100/60' },
    { id: 'host', label: '1100 console', area, closeUp },
  ];
}

function host(): TemplateResult {
  const { stand, height } = HOST_DESK;
  const desk = [
    block(stand, { x: [-2, 25], height: [0, height - 1.4], depth: [1, 28] }, 'enamel'),
    block(
      stand,
      { x: [-5, 28], height: [height - 1.4, height], depth: [-1, 30] },
      'enamel',
      'teak',
    ),
  ];
  return html`${PAINTS_1100_60.definitions}
    <div class="series-1100">
      <univac-1100-60-complex .stand=${HOST}></univac-1100-60-complex>
      ${layer(stand.cover([-6, 29], [0, height + 1], [-1, 30]), desk)}
      <div inert>${keyboardUnit(stand, DISPLAY, 'host')}</div>
    </div>`;
}

/** The lines come in at the left and the cards at the right, with the host behind its glass. */
export function roomCsp(): RoomPlan {
  const onFloor = [
    floorMarks(PRINTER, PRINTER_WIDTH, 24),
    floorMarks(RACK, RACK_WIDTH + CABINET.width, CABINET.depth),
    floorMarks(LOAD_READER, 2 * READER_WIDTH + PUNCH_WIDTH, 22),
    [CONSOLE, ...TERMINALS.map(({ stand }) => stand)].map((stand) =>
      floorMarks(stand, TYPEWRITER_WIDTH, 20),
    ),
  ];
  const punch = cardSpot(PUNCH, SERIAL_PUNCH, 'punch', 'Punch');
  return {
    whole: { x: -154, y: -30, width: 303, height: 118 },
    spots: [
      panelSpot(PROCESSOR),
      ...hostSpots(),
      ...TAPES.map(({ stand, unit }) => tapeSpot(stand, unit)),
      printerSpot(PRINTER, BAR_PRINTER),
      cardSpot(LOAD_READER, SERIAL_READER, 'reader', 'Load reader'),
      cardSpot(READER, SERIAL_READER, 'reader2', 'Fast reader'),
      { ...punch, handles: punch.handles!.filter(({ unit }) => unit === 'punch') },
      keyboardSpot(CONSOLE, TERMINAL, 'typewriter', 'Console'),
      ...TERMINALS.map(({ stand, unit }) =>
        keyboardSpot(stand, TERMINAL, unit, unit.replace('terminal', 'Terminal ')),
      ),
      shelfSpot(SHELF),
    ],
    // Outer cabinets come first, because each hides the side of its outer neighbour.
    contents: html`${CENTRE_PAINTS.definitions}${networkCentre(onFloor)}${behindGlass(host())}
      <univac-shelf-unit .stand=${SHELF}></univac-shelf-unit>
      ${TAPES.map(({ stand, unit }) => html`<univac-tape-unit .stand=${stand} unit=${unit}></univac-tape-unit>`)}
      ${TERMINALS.map(({ stand, unit }, index) => keyboardUnit(stand, teleprinter(nameplate, `LINE ${index + 1}`), unit))}
      ${linePrinter(PRINTER, BAR_PRINTER)}
      <univac-csp-data-sets .stand=${RACK}></univac-csp-data-sets>
      ${processorCabinet(PROCESSOR, bezels())}
      <univac-csp-panel .stand=${PROCESSOR}></univac-csp-panel>
      ${cardMachine(PUNCH, SERIAL_PUNCH, 'punch')} ${cardMachine(READER, SERIAL_READER, 'reader2')}
      ${cardMachine(LOAD_READER, SERIAL_READER, 'reader')}
      ${keyboardUnit(CONSOLE, TERMINAL, 'typewriter')}`,
  };
}
