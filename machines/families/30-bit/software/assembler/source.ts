// Finds the label and statement of each line. A tape line has tabs between them, a card has its
// label in column 8, and a tape whose tabs have become blanks has its labels in column 1.
import { withoutSequenceNumbers } from '../../../../languages/assembly/source.ts';
import { expandTabs } from '../../../../media/text.ts';
import { bodyOf, fold, type Statement, takesText, type Token, tokenOf } from './statement.ts';

type Form = 'card' | 'tape';

const CONTINUATION_INDEX = 6;
const LABEL_INDEX = 7;
const TAPE_LINE = /^[^\s#]*([\t#])/;
const FORM_DIRECTIVE = /[\s#]F0RM[.*](CARD|TAPE)\b/;
const END_OF_SOURCE = /[\s#]ENDIT(?![\w$])/;

function tokenAt(text: string, from: number, pattern: RegExp): Token {
  const start = from + /^\s*/.exec(text.slice(from))![0].length;
  return tokenOf(pattern.exec(text.slice(start))![0].trimEnd(), start + 1);
}

function readTabbed(text: string, line: number, tab: string): Statement {
  const labelText = text.slice(0, text.indexOf(tab));
  const rest = tokenAt(text, labelText.length + 1, tab === '#' ? /^[^#]*/ : /^[^\t]*/);
  const remark = text.slice(rest.column - 1).split(tab)[1];
  return { line, label: labelText ? tokenOf(labelText, 1) : undefined, rest, remark };
}

function readSpaced(text: string, line: number, labelIndex: number): Statement {
  const label = text[labelIndex]?.trim() ? tokenAt(text, labelIndex, /^\S*/) : undefined;
  return { line, label, rest: tokenAt(text, labelIndex + (label?.text.length ?? 0), /^.*/s) };
}

/** Cards have nothing in columns 1 to 6 but numbering, and no statement that begins in column 8. */
function formOf(lines: readonly string[]): Form {
  const forced = lines.map((text) => FORM_DIRECTIVE.exec(fold(text))?.[1]).find(Boolean);
  if (forced) return forced === 'CARD' ? 'card' : 'tape';
  const spaced = lines.filter((text) => !TAPE_LINE.test(text) && !/^\s*(\.\.)?$/.test(text));
  const margins = spaced.map((text) => expandTabs(text).slice(0, CONTINUATION_INDEX).trim());
  const numbered = margins.filter((margin) => /\d$/.test(margin)).length;
  const isIndented = spaced.some((text) => /^\S.{5}\s{2,}\S/.test(text));
  if (margins.some((margin) => !/^$|\d$/.test(margin))) return 'tape';
  if (numbered > 0) return numbered * 2 > margins.length && isIndented ? 'card' : 'tape';
  const early = spaced.filter((text) => /^ {6,7}[^\s.*]{2,}[.*]/.test(text)).length;
  return early * 2 > spaced.length ? 'tape' : 'card';
}

function continued(statement: Statement, addition: string): Statement {
  const { rest } = statement;
  const head = takesText(rest.text) ? rest.text : bodyOf(statement);
  return { ...statement, rest: tokenOf(head + addition.trim(), rest.column) };
}

function readSection(lines: readonly string[], firstLine: number, into: Statement[]): void {
  const form = formOf(lines);
  lines.forEach((written, index) => {
    const line = firstLine + index;
    const tab = TAPE_LINE.exec(written)?.[1];
    const text = tab ? written : expandTabs(written);
    const last = into.at(-1);
    if (text.trim() === '..') into.push({ line, rest: tokenOf('..', 1) });
    else if (tab) into.push(readTabbed(text, line, tab));
    else if (form === 'tape') into.push(readSpaced(text, line, 0));
    else if (last && text[CONTINUATION_INDEX]?.trim())
      into[into.length - 1] = continued(last, text.slice(LABEL_INDEX));
    else if (text.slice(LABEL_INDEX).trim()) into.push(readSpaced(text, line, LABEL_INDEX));
  });
}

/** Sources may be stacked, so the form is judged afresh after each ENDIT. */
export function statementsOf(written: readonly string[]): Statement[] {
  const lines = withoutSequenceNumbers(written);
  const statements: Statement[] = [];
  let first = 0;
  lines.forEach((text, index) => {
    if (index < lines.length - 1 && !END_OF_SOURCE.test(text)) return;
    readSection(lines.slice(first, index + 1), first + 1, statements);
    first = index + 1;
  });
  return statements.filter(({ label, rest }) => label ?? rest.text !== '');
}
