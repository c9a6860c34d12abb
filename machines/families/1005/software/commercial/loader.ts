// Every object card ends with an instruction that stores what the card carries. So a loader is
// only a loop just behind the read area: read a card, jump to its column 74, and fall back in.
import type { Card } from '../../../../media/cards/card.ts';
import { addressOf, cellOf, COMMERCIAL_ADDRESSES as ADDRESSES } from '../../processor/addresses.ts';
import {
  CARD_COLUMNS,
  cardOfText,
  codesOfCard,
  textOf,
  textOfCard,
} from '../../processor/characters.ts';
import {
  INSTRUCTION_OF_CODE,
  SHORTHANDS,
  UNDESCRIBED,
} from '../../processor/commercial/instructions.ts';

export const LOADING_COLUMN = 74;
export const LOOP_ADDRESS = CARD_COLUMNS + 1;
const LOOP_COLUMN = 13;
const MOST_INSTRUCTIONS_ON_A_CARD = 16;

function address(number: number): string {
  return textOf(ADDRESSES.codes(cellOf(number)));
}

const LOOP = `%${SHORTHANDS[0]}/  ${address(LOADING_COLUMN)}`;
export const LOOP_END = LOOP_ADDRESS + LOOP.length - 1;
const COPY_LOOP = `]${address(LOOP_COLUMN)}${address(LOOP_ADDRESS)}${address(LOOP_END)}`;

export const LOAD_CARD = cardOfText(
  `${COPY_LOOP}/  ${address(LOOP_ADDRESS)}${LOOP}     UNIVAC WORKSTATION LOADER`,
);

/** True if column 74 holds a copy from the read area, the no-operation, or a jump. */
export function isObjectCard(card: Card): boolean {
  return /^(\][ \]0].{5}|,\) .{4}|\/ {2}(?! {2}).{2} {2})$/.test(
    textOfCard(card).slice(LOADING_COLUMN - 1),
  );
}

/** True if the card, obeyed from column 1, comes to input-output or jumps off itself. */
export function isBootCard(card: Card): boolean {
  if (isObjectCard(card)) return false;
  const codes = codesOfCard(card);
  let index = 0;
  for (let count = 0; count < MOST_INSTRUCTIONS_ON_A_CARD; count++) {
    const instruction = INSTRUCTION_OF_CODE[codes[index] ?? 0];
    if (!instruction || UNDESCRIBED.has(instruction.name)) return false;
    if (instruction.name === 'GC' || instruction.name === 'BOOT') return count > 0;
    const target = addressOf(ADDRESSES.cell(codes[index + 3] ?? 0, codes[index + 4] ?? 0));
    if (instruction.name === 'J' && target > CARD_COLUMNS) return count > 0;
    index = instruction.name === 'J' ? target - 1 : index + instruction.length;
  }
  return false;
}
