// A control card is @, an optional label and colon, a name, a comma and options, and then fields.
import { record, text, type ValueOf } from '../../../../basics/shape.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { textOfCard } from '../../processor/fieldata.ts';

export const CARD_TEXT = text(80);
export const CONTROL_CARD = record({ command: CARD_TEXT, options: CARD_TEXT, fields: CARD_TEXT });
export type ControlCard = ValueOf<typeof CONTROL_CARD>;

const FORM = /^@ *(?:([A-Z0-9$]+): *)?([A-Z0-9$]*)(?:,(\S*))? *(.*)/;
const COMMENT = /(^| )\.( .*)?$/;
const SEQUENCE_NUMBER = /(?<=^.{70}) {2,}\S+$/;

export function lineOf(card: Card): string {
  return textOfCard(card).trimEnd();
}

export function withoutComment(line: string): string {
  return line.replace(SEQUENCE_NUMBER, '').replace(COMMENT, '').trim();
}

export function labelOf(line: string): string | undefined {
  return FORM.exec(line)?.[1];
}

export function controlCardOf(line: string): ControlCard {
  const [, , command = '', options = '', fields = ''] =
    FORM.exec(line.replace(SEQUENCE_NUMBER, '')) ?? [];
  return { command, options, fields: withoutComment(fields) };
}

/** A blank may follow a comma. Any other ends the fields. */
export function fieldsOf({ fields }: ControlCard): string[] {
  return fields.replace(/, +/g, ',').split(' ')[0]!.split(',');
}

export function isRunCard(card: Card): boolean {
  return /^@ *RUN\b/.test(textOfCard(card));
}
