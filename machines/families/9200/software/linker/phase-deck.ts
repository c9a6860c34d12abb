// The linker's output: absolute text cards, filled to the last column, and a transfer card a phase.
import type { Card } from '../../../../media/cards/card.ts';
import { BODY_COLUMNS, Field, ObjectCard } from '../assembler/object-deck.ts';

export interface Text {
  readonly address: number;
  readonly bytes: readonly number[];
}

export interface Phase {
  readonly name: string;
  readonly origin: number;
  /** Past its last element, reserved storage included. */
  end: number;
  readonly text: Text[];
  start: number | undefined;
}

function textCards(text: readonly Text[]): ObjectCard[] {
  const runs: { address: number; bytes: number[] }[] = [];
  for (const { address, bytes } of text) {
    bytes.forEach((byte, offset) => {
      const run = runs.at(-1);
      const follows = run && run.address + run.bytes.length === address + offset;
      if (follows && run.bytes.length < BODY_COLUMNS) run.bytes.push(byte);
      else runs.push({ address: address + offset, bytes: [byte] });
    });
  }
  return runs.map(({ address, bytes }) => {
    const card = ObjectCard.blank('Q', bytes.length - 1).withHalfword(Field.ADDRESS, address);
    card.bytes.set(bytes, Field.TEXT);
    return card;
  });
}

/** Columns 73-80 hold three letters of the first phase's name, the phase and the card number. */
export function phaseDeck(phases: readonly Phase[]): Card[] {
  const name = (phases[0]?.name ?? '').padEnd(3).slice(0, 3);
  const digits = (value: number, count: number): string =>
    String(value).padStart(count, '0').slice(-count);
  const numbered = phases.flatMap(({ text, start, origin }, index) => {
    const cards = textCards(text);
    const transfer = ObjectCard.blank('Y', 5).withHalfword(Field.CARD_COUNT, cards.length);
    return [...cards, transfer.withHalfword(Field.VALUE, start ?? origin)].map((card) => ({
      card,
      phase: index + 1,
    }));
  });
  return numbered.map(({ card, phase }, index) =>
    card.punch(name + digits(phase, 2) + digits(index + 1, 3)),
  );
}
