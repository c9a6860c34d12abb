// A compiler's source as text, whether it was typed or punched, and on whichever keypunch.
import type { Source } from '../../../core/language.ts';
import type { Card } from '../../../media/cards/card.ts';
import { type CardCode, cardCode, CODE_029, interpret } from '../../../media/cards/codes.ts';
import { CARD_CODE, cardOfText } from '../processor/fieldata.ts';

const CARDS_SAMPLED = 400;
/** Fieldata's brackets and > are the 029's signs too, and ALGOL can have many of them. */
const CLEAR_MAJORITY = 8;

/** The 1100's code is the 026's for FORTRAN. The 029 put these signs elsewhere. */
function codeOf({ cards, code: named }: Source): CardCode {
  if (named) return cardCode(named);
  const sample = cards.slice(0, CARDS_SAMPLED);
  const signsIn = (code: CardCode): number =>
    sample.reduce((total, card) => total + interpret(card, code).replace(/[^()=]/g, '').length, 0);
  return signsIn(CODE_029) > CLEAR_MAJORITY * signsIn(CARD_CODE) ? CODE_029 : CARD_CODE;
}

export function linesOf(source: Source): readonly string[] {
  const { cards, text } = source;
  if (text) return text;
  const code = codeOf(source);
  const lines = cards.map((card) => interpret(card, code).trimEnd());
  // Fieldata has no quotation mark, and its lozenge stands for one.
  return code === CARD_CODE ? lines.map((line) => line.replaceAll('{', '"')) : lines;
}

/** Data from another keypunch is punched again, so that the machine reads what its author meant. */
export function dataCardsOf(source: Source, first: number): readonly Card[] {
  const data = source.cards.slice(first);
  const code = source.text ? CARD_CODE : codeOf(source);
  return code === CARD_CODE ? data : data.map((card) => cardOfText(interpret(card, code)));
}
