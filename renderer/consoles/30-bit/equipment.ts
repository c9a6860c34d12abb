// The units that stand in all three rooms, and the plan that each room is made from.
import { html, nothing, type TemplateResult } from 'lit';
import { cardMachine, cardSpot } from '../../peripherals/card-machine.ts';
import { PUNCH_WIDTH, SERIAL_PUNCH } from '../../peripherals/card-punch.ts';
import { READER_WIDTH, SERIAL_READER } from '../../peripherals/card-reader.ts';
import { DRUM_WIDTH, drumSpot } from '../../peripherals/drum-cabinet.ts';
import { keyboardSpot, keyboardUnit } from '../../peripherals/keyboard.ts';
import { linePrinter, printerSpot } from '../../peripherals/line-printer.ts';
import { PRINTER_WIDTH } from '../../peripherals/paper-path.ts';
import { PAPER_TAPE_WIDTH, paperTapeSpots } from '../../peripherals/paper-tape-unit.ts';
import { TAPE_WIDTH, tapeRow, tapeSpot } from '../../peripherals/tape-unit.ts';
import { teleprinter, TYPEWRITER_WIDTH } from '../../peripherals/typewriter.ts';
import type { RoomPlan, Spot } from '../../room/fixture.ts';
import { shelfSpot } from '../../room/furniture.ts';
import { type Rect, Stand } from '../../room/perspective.ts';
import { type Drawing, floorMarks } from '../../room/shapes.ts';
import type { Finish } from '../../room/shells.ts';
import { badge, type Livery, paintsOf } from './livery.ts';
import { HIGH_SPEED_PRINTER } from './printer.ts';
import '../../peripherals/uniservo-iia.ts';
import './panel.ts';

export interface Setting {
  readonly whole: Rect;
  readonly livery: Livery;
  readonly shells: Finish;
  readonly stands: Readonly<
    Record<
      'printer' | 'typewriter' | 'reader' | 'paperTape' | 'drum' | 'firstTape' | 'shelf',
      Stand
    >
  > & { readonly terminal?: Stand };
  /** The panel first. */
  readonly spots: readonly Spot[];
  scenery(onFloor: Drawing): TemplateResult;
  /** The computer's own cabinets: those in the back row, and those in the front. */
  readonly behind?: TemplateResult;
  readonly inFront: TemplateResult;
}

export function planOf(setting: Setting, units: readonly string[]): RoomPlan {
  const { whole, livery, shells, stands } = setting;
  const { printer, typewriter, terminal, reader, paperTape, drum, firstTape, shelf } = stands;
  const punch = new Stand(reader.x + READER_WIDTH + 0.4, reader.depth);
  const tapes = tapeRow(units, firstTape, 0.3);
  const onFloor = [
    floorMarks(drum, DRUM_WIDTH, 24),
    floorMarks(paperTape, PAPER_TAPE_WIDTH, 22),
    tapes.map(({ stand }) => floorMarks(stand, TAPE_WIDTH, 24)),
    floorMarks(printer, PRINTER_WIDTH, 24),
    [typewriter, terminal].map((stand) =>
      stand
        ? floorMarks(new Stand(stand.x + 2, stand.depth + 3), TYPEWRITER_WIDTH - 4, 18)
        : nothing,
    ),
    floorMarks(reader, READER_WIDTH + PUNCH_WIDTH, 22),
  ];
  const keyboard = (stand: Stand, unit: string, model: string): TemplateResult =>
    keyboardUnit(stand, teleprinter(badge, model, shells), unit);
  const overhang = Math.max(
    0,
    (tapes.at(-1)?.stand.at(TAPE_WIDTH, 0)[0] ?? 0) - whole.x - whole.width,
  );
  return {
    whole: { ...whole, width: whole.width + overhang },
    spots: [
      ...setting.spots,
      ...paperTapeSpots(paperTape),
      ...tapes.map(({ stand, unit }) => tapeSpot(stand, unit)),
      drumSpot(drum),
      { ...shelfSpot(shelf), area: shelf.cover([0, 46], [58, 86]) },
      keyboardSpot(typewriter, teleprinter(badge), 'typewriter', 'Typewriter'),
      ...(terminal
        ? [keyboardSpot(terminal, teleprinter(badge), 'terminal', "Agent's terminal")]
        : []),
      printerSpot(printer, HIGH_SPEED_PRINTER),
      cardSpot(reader, SERIAL_READER, 'reader', 'Reader'),
      cardSpot(punch, SERIAL_PUNCH, 'punch', 'Punch'),
    ],
    // Outer cabinets come first, because each hides the side of its outer neighbour.
    contents: html`${paintsOf(livery)}${setting.scenery(onFloor)}
      <div class="thirty-bit">
        <univac-shelf-unit .stand=${shelf}></univac-shelf-unit>
        ${tapes.toReversed().map(({ stand, unit }) => html`<univac-uniservo-iia .stand=${stand} unit=${unit} .finish=${'accent'}></univac-uniservo-iia>`)}
        <univac-drum-cabinet
          .stand=${drum}
          unit="drum"
          .badge=${badge}
          .finish=${'accent'}
        ></univac-drum-cabinet>
        <univac-paper-tape-unit
          .stand=${paperTape}
          .badge=${badge}
          .finish=${'accent'}
          .cover=${shells}
        ></univac-paper-tape-unit>
        ${setting.behind ?? nothing}
        ${terminal ? keyboard(terminal, 'terminal', 'AGENT SET') : nothing}
        ${linePrinter(printer, HIGH_SPEED_PRINTER)} ${cardMachine(punch, SERIAL_PUNCH, 'punch')}
        ${cardMachine(reader, SERIAL_READER, 'reader')}
        ${keyboard(typewriter, 'typewriter', 'CONSOLE')} ${setting.inFront}
      </div>`,
  };
}
