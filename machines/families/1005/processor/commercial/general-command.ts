// GC: a function is asked for by a bit that is present.
import { FLAG } from '../../../../basics/shape.ts';
import { initialValues, type Values } from '../../../../core/state.ts';
import { PRINT_POSITIONS } from '../addresses.ts';
import type { Order } from '../../equipment/order.ts';

const Second = { PRINT: 0o10, SPACE: 0o04, READ: 0o02, EXECUTE: 0o01 } as const;
const Third = { READ_PUNCH: 0o02, IMAGE: 0o01 } as const;
const Fourth = { TO_SENTINEL: 0o40 } as const;
const Fifth = { SKIP: 0o34, SPACE_TWO: 0o02, SHORT_LINE: 0o01 } as const;
const Seventh = { SELECT: 0o20, KEEP: 0o10, PUNCH: 0o04, WAIT: 0o02, IMAGE: 0o01 } as const;
const SKIP_SHIFT = 2;
const SHORT_LINE_POSITIONS = 90;

/** What earlier commands have selected, and no command has yet executed. */
export const SELECTIONS = { print: FLAG, read: FLAG, readPunch: FLAG };
type Selections = Values<typeof SELECTIONS>;

export const NO_SELECTIONS: Readonly<Selections> = initialValues(SELECTIONS);

/** Takes the instruction's seven characters, and brings `selections` up to date. */
export function generalCommand(instruction: readonly number[], selections: Selections): Order {
  const [, second = 0, third = 0, fourth = 0, fifth = 0, , seventh = 0] = instruction;
  selections.print ||= (second & Second.PRINT) !== 0;
  selections.read ||= (second & Second.READ) !== 0;
  selections.readPunch ||= (third & Third.READ_PUNCH) !== 0;
  const isExecuted = (second & Second.EXECUTE) !== 0;
  const { print, read, readPunch } = isExecuted ? selections : NO_SELECTIONS;
  if (isExecuted) Object.assign(selections, NO_SELECTIONS);

  const order: Order = { pauses: (seventh & Seventh.WAIT) !== 0 };
  const width = fifth & Fifth.SHORT_LINE ? SHORT_LINE_POSITIONS : PRINT_POSITIONS;
  const lines = fifth & Fifth.SPACE_TWO ? 2 : Number((second & Second.SPACE) !== 0);
  const skip = (fifth & Fifth.SKIP) >> SKIP_SHIFT;
  if (print || lines > 0 || skip > 0) order.forms = { positions: print ? width : 0, lines, skip };
  const isImage = (third & Third.IMAGE) !== 0;
  if (read) order.read = { isImage, stopsAtSentinel: (fourth & Fourth.TO_SENTINEL) !== 0 };
  const punches = (seventh & (Seventh.PUNCH | Seventh.KEEP)) !== 0;
  if (punches || readPunch) {
    order.punch = {
      punches,
      reads: readPunch,
      isImage: (seventh & Seventh.IMAGE) !== 0 || (readPunch && isImage),
      isSelected: (seventh & Seventh.SELECT) !== 0,
      clearsArea: punches && (seventh & Seventh.KEEP) === 0,
    };
  }
  return order;
}
