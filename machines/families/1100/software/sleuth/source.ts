// Source cards as statements: comments cut off, and continuations joined.
import { counted } from '../../../../basics/words.ts';
import type { Diagnostic } from '../../../../core/assembly.ts';
import type { Source } from '../../../../core/language.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { expandTabs } from '../../../../media/text.ts';
import { Archive, type ArchiveLine, isDirective } from '../../../../languages/assembly/archive.ts';
import {
  type Continuation,
  joinContinued,
  type Joined,
  withoutSequenceNumbers,
} from '../../../../languages/assembly/source.ts';
import { warningAt } from '../../../../languages/diagnostics.ts';
import { CARD_CODE, textOfCard } from '../../processor/fieldata.ts';
import { punchLine } from '../../../../media/cards/format-text.ts';

/** Its text is the information content alone. */
export interface Statement extends Joined {
  /** Read without evaluating anything, as is needed to find the end of a PROC. */
  readonly label: string;
  readonly operation: string;
  /** The comment on the card before has a semicolon, so this may be more of it. */
  readonly mayBeComment: boolean;
}

/** What a text file has that its cards have not. */
export type Typed = Pick<Source, 'text' | 'include'>;

/** Up to a period and blank, or a semicolon, outside apostrophes. */
const CONTENT = /^(?:'[^']*'?|[^.;']|\.(?! |$))*/;
/** Of MASM's two spellings, the operation is given the plain one. */
const HEAD =
  /^((?:[^ ,]|, *)*) *(?:\$(?=(?:END|PROC|FUNC|NAME|ON|OFF)(?: |$)))?(\$?[A-Z][A-Z0-9$]*(?= |,|$))?/;

const continuation: Continuation = (card, order) => {
  const from = order === 0 ? 0 : card.length - card.trimStart().length;
  const to = from + (/^[./]/.test(card) ? 0 : CONTENT.exec(card.slice(from))![0].length);
  return [from, to, card[to] === ';'];
};

/** Whatever else such a line holds need not have a punch. */
export function mayBePassedOver(line: string): boolean {
  return isDirective(line) || line.startsWith('*');
}

/** In a PROC a lone star is a label, unless the line is plainly prose. Elsewhere it has no use. */
function withBannersPassedOver(lines: readonly ArchiveLine[]): ArchiveLine[] {
  let depth = 0;
  return lines.map((line) => {
    const { text, isPassedOver } = line;
    if (isPassedOver) return line;
    if (text.startsWith('*') && (depth === 0 || /^\*(\S|(?=[^.']*[a-z])[^.']*[A-Z])/.test(text)))
      return { ...line, isPassedOver: true };
    const operation = /^[./]/.test(text) ? '' : HEAD.exec(expandTabs(text).toUpperCase())![2];
    if (operation === 'PROC' || operation === 'FUNC') depth++;
    if (operation === 'END' && depth > 0) depth--;
    return line;
  });
}

function noteOf(lines: readonly ArchiveLine[]): Diagnostic[] {
  const passed = lines.filter(({ isPassedOver, isIncluded }) => isPassedOver && !isIncluded);
  const count = counted(passed.length, 'line');
  const message = `banners, preprocessor lines and what they leave out are passed over: ${count}`;
  return passed[0] ? [warningAt(passed[0].number, 1, message)] : [];
}

function joined(cards: readonly string[], lines: readonly ArchiveLine[]): Statement[] {
  const read = withoutSequenceNumbers(cards).map((card, index) =>
    lines[index]!.isPassedOver ? '' : card,
  );
  return joinContinued(read, continuation).map((statement) => {
    const first = statement.number - 1;
    const [, label = '', operation = ''] = HEAD.exec(statement.text)!;
    const before = read[first - 1] ?? '';
    return {
      ...statement,
      number: lines[first]!.number,
      cards: cards.slice(first, first + statement.cards.length),
      text: statement.text.trimEnd(),
      label,
      operation,
      mayBeComment: before.includes(';') && before.includes(';', continuation(before, 0)[1]),
    };
  });
}

export function statementsOf(
  deck: readonly Card[],
  { text, include }: Typed = {},
): { statements: Statement[]; diagnostics: Diagnostic[] } {
  const punched = deck.map((card) => textOfCard(card).trimEnd());
  const archive = new Archive(text ?? punched, include);
  const lines = withBannersPassedOver(archive.lines);
  const cards = lines.map((line) =>
    line.isIncluded
      ? textOfCard(punchLine(line.text, CARD_CODE, () => {})).trimEnd()
      : punched[line.number - 1]!,
  );
  return {
    statements: joined(cards, lines),
    diagnostics: [...noteOf(lines), ...archive.diagnostics],
  };
}

export const NAME = /[A-Z][A-Z0-9$]*/y;
