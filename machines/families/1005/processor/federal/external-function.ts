// XF: a function is asked for by a bit that is absent (Programmers Reference, "XFC").
import { PRINT_POSITIONS } from '../addresses.ts';
import { CARD_COLUMNS } from '../characters.ts';
import type { FormsOrder, Order } from '../../equipment/order.ts';

const Second = {
  SPACE_ONE: 0o20,
  SPACE_TWO: 0o10,
  SKIP_1: 0o04,
  SKIP_2: 0o02,
  SKIP_4: 0o01,
} as const;
const Third = { READ: 0o20, AUXILIARY: 0o10, READ_PUNCH: 0o04, PUNCH: 0o02, HALT: 0o01 } as const;
const Fourth = {
  STACKER_2: 0o40,
  STACKER_3: 0o20,
  SELECT_OR_PARITY: 0o10,
  READ_FRAME: 0o04,
  READ_TO_SENTINEL: 0o02,
  READ_80: 0o01,
} as const;
const Fifth = {
  PUNCH_FRAME: 0o40,
  READ_IMAGE: 0o10,
  PUNCH_IMAGE: 0o04,
  PUNCH_TO_SENTINEL: 0o02,
} as const;

export interface Switches {
  readonly ejectsOnOverflow: boolean;
  readonly isPunchInhibited: boolean;
}

function asks(character: number, bits: number): boolean {
  return (~character & bits) !== 0;
}

function formsOrder(second: number, ejectsOnOverflow: boolean): FormsOrder | undefined {
  const channels = [Second.SKIP_1, Second.SKIP_2, Second.SKIP_4];
  const skip = channels.reduce(
    (code, bit, index) => code | (Number(asks(second, bit)) << index),
    0,
  );
  const lines = asks(second, Second.SPACE_TWO) ? 2 : Number(asks(second, Second.SPACE_ONE));
  if (lines === 0 && skip === 0) return undefined;
  return { positions: lines > 0 ? PRINT_POSITIONS : 0, lines, skip, ejectsOnOverflow };
}

function readOrders(third: number, fourth: number, fifth: number): Order {
  const order: Order = {};
  const isImage = asks(fifth, Fifth.READ_IMAGE);
  if (asks(third, Third.READ)) order.read = { isImage };
  if (asks(third, Third.AUXILIARY)) {
    const stacker = asks(fourth, Fourth.STACKER_3) ? 3 : 1 + Number(asks(fourth, Fourth.STACKER_2));
    order.auxiliary = { isImage, stacker };
  }
  const paper = { isImage, hasParity: false };
  if (asks(fourth, Fourth.READ_FRAME)) order.paperRead = { ...paper, frames: 1 };
  if (asks(fourth, Fourth.READ_80)) order.paperRead = { ...paper, frames: CARD_COLUMNS };
  if (asks(fourth, Fourth.READ_TO_SENTINEL)) order.paperRead = { ...paper, frames: 'sentinel' };
  return order;
}

function punchOrders(third: number, fourth: number, fifth: number, isInhibited: boolean): Order {
  const punches = asks(third, Third.PUNCH) && !isInhibited;
  const reads = asks(third, Third.READ_PUNCH);
  const isImage = asks(fifth, Fifth.PUNCH_IMAGE);
  const isSelected = asks(fourth, Fourth.SELECT_OR_PARITY);
  if (punches && asks(fifth, Fifth.PUNCH_FRAME | Fifth.PUNCH_TO_SENTINEL)) {
    const frames = asks(fifth, Fifth.PUNCH_FRAME) ? 1 : 'sentinel';
    return { paperPunch: { frames, isImage, hasParity: isSelected } };
  }
  return punches || reads
    ? { punch: { punches, reads, isImage, isSelected, clearsArea: false } }
    : {};
}

/** Takes the instruction's five characters. */
export function externalFunction(instruction: readonly number[], switches: Switches): Order {
  const [, second = 0, third = 0, fourth = 0, fifth = 0] = instruction;
  const forms = formsOrder(second, switches.ejectsOnOverflow);
  return {
    ...(forms && { forms }),
    ...readOrders(third, fourth, fifth),
    ...punchOrders(third, fourth, fifth, switches.isPunchInhibited),
    halts: asks(third, Third.HALT),
  };
}
