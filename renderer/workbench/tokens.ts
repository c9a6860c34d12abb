// Finds the keywords, names, numbers, texts and comments on a line of the editor.
import type { Line, Text } from '@codemirror/state';
import type { OperationHelp, Syntax } from '../../machines/core/language.ts';

const WORD = /'[^']*'|[A-Za-z$][\w$]*|\d\w*/g;

export function operationsOf({ instructions, directives }: Syntax): Map<string, OperationHelp> {
  return new Map([...directives, ...instructions].map((each) => [each.mnemonic, each]));
}

interface Token {
  readonly from: number;
  readonly to: number;
  readonly kind: 'comment' | 'mnemonic' | 'number' | 'text' | 'name';
  readonly operation?: OperationHelp | undefined;
}

export type Tokeniser = (line: Line, doc: Text) => readonly Token[];

/** On a fixed form a mnemonic may touch its neighbours, so fields are tried before words. */
export function lineTokeniser(syntax: Syntax): (line: string) => Token[] {
  const [operations, comment] = [operationsOf(syntax), new RegExp(syntax.comment)];
  return (line) => {
    const commentAt = comment.exec(line)?.index ?? line.length;
    const code = line.slice(0, commentAt).toUpperCase();
    const fields = syntax.form
      .slice(1)
      .map(({ from, to }) => ({ from: from - 1, text: code.slice(from - 1, to).trimEnd() }));
    const words = Array.from(code.matchAll(WORD), ({ index, 0: text }) => ({ from: index, text }));
    const isWhole = ({ from, text }: (typeof words)[number]): boolean =>
      !/[A-Z]{2}/.test(code.slice(from - 1, from + 1)) &&
      !/[A-Z]/.test(code[from + text.length] ?? '');
    const found = [...fields.filter(isWhole), ...words.filter(({ from }) => from > 0)].find(
      ({ text }) => operations.has(text),
    );
    const tokens: Token[] = words
      .filter(
        ({ from, text }) =>
          !found || from + text.length <= found.from || from >= found.from + found.text.length,
      )
      .map(({ from, text }) => ({
        from,
        to: from + text.length,
        kind: ({ "'": 'text' } as const)[text[0]!] ?? (/^\d+$/.test(text) ? 'number' : 'name'),
      }));
    if (found)
      tokens.push({
        from: found.from,
        to: found.from + found.text.length,
        kind: 'mnemonic',
        operation: operations.get(found.text),
      });
    return commentAt < line.length
      ? [...tokens, { from: commentAt, to: line.length, kind: 'comment' }]
      : tokens;
  };
}

/** A comment may have begun on any earlier line, so the whole text is read, once for each change. */
function freeTokeniser(syntax: Syntax, pattern: RegExp): Tokeniser {
  const lettersOf = (word: string): string => word.toLowerCase().replace(/[^a-z\d]/g, '');
  const operations = new Map(
    [...operationsOf(syntax)].map(([word, help]) => [lettersOf(word), help]),
  );
  const read = new WeakMap<Text, Token[][]>();
  const linesOf = (doc: Text): Token[][] => {
    const lines = Array.from({ length: doc.lines }, (): Token[] => []);
    for (const { index, 0: text, groups = {} } of doc.toString().matchAll(pattern)) {
      const found = Object.keys(groups).find((name) => groups[name]) as Token['kind'];
      const operation = found === 'name' ? operations.get(lettersOf(text)) : undefined;
      const first = doc.lineAt(index);
      text.split('\n').forEach(({ length }, row) => {
        const from = row === 0 ? index - first.from : 0;
        const token = { from, to: from + length, kind: operation ? 'mnemonic' : found, operation };
        if (length > 0) lines[first.number - 1 + row]!.push(token as Token);
      });
    }
    return lines;
  };
  return ({ number }, doc) => {
    if (!read.has(doc)) read.set(doc, linesOf(doc));
    return read.get(doc)![number - 1]!;
  };
}

export function tokeniser(syntax: Syntax): Tokeniser {
  if (syntax.freeTokens) return freeTokeniser(syntax, new RegExp(syntax.freeTokens, 'gi'));
  const tokensOf = lineTokeniser(syntax);
  return ({ text }) => tokensOf(text);
}
