// A detail card with no mnemonic: its m and c are ten digits, or one part of ten characters.
import { wordsOfColumns } from '../../equipment/card-words.ts';
import type { Profile } from '../../processor/profiles.ts';
import { bitsOfText, DIGITS, MINUS, type Word } from '../../processor/word.ts';
import type { SourceCard } from './source-card.ts';

export function constantOf({ coding }: Profile, card: SourceCard): Word {
  const { control } = card;
  const field = card.field(card.m.column, DIGITS);
  if (' 2'.includes(control.text)) {
    const bits = bitsOfText(field.text.replaceAll(' ', '0'));
    if (bits === undefined)
      card.error(
        field,
        'a numeric constant has digits, A-C and F-H; text needs U, P, N or Z in column 16',
      );
    return (bits ?? 0) + (control.text === '2' ? MINUS : 0);
  }
  const holes = Array.from(field.text, (character) => coding.cardCode.holesOf.get(character) ?? 0);
  const inCardCode = wordsOfColumns(holes.map(coding.split))['UPD'.indexOf(control.text)];
  const word =
    inCardCode ?? wordsOfColumns(holes.map(coding.toPrinter))['NZ'.indexOf(control.text)];
  const parts = coding.cardCode.width === 80 ? 'U, P, D, N or Z' : 'U, P, N or Z';
  return word ?? card.error(control, `column 16 of a constant is blank, 2, or ${parts}`) ?? 0;
}
