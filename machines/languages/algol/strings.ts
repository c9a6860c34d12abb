// Reads a string, in any of the quotes that stand for the Report's.

interface Quotes {
  readonly open: string;
  readonly close: string;
}

/** Those that differ from each other nest. The last is no string where keywords are quoted. */
const QUOTES: readonly Quotes[] = [
  { open: '"', close: '"' },
  { open: '¤', close: '¤' },
  { open: '`', close: "'" },
  { open: '‘', close: '’' },
  { open: '“', close: '”' },
  { open: '«', close: '»' },
  { open: "'('", close: "')'" },
  { open: "'", close: "'" },
];
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', N: '\n', t: ' ', T: ' ', '\\': '\\' };

/** The printer has only the plain quotation mark. */
function printable(quote: string): string {
  return quote.length === 1 ? "'" : quote;
}

export function quotesAt(
  text: string,
  index: number,
  hasQuotedKeywords: boolean,
): Quotes | undefined {
  const found = QUOTES.find(({ open }) => text.startsWith(open, index));
  return hasQuotedKeywords && found === QUOTES.at(-1) ? undefined : found;
}

/**
 * Gives its characters and the index after it, or undefined if it is never closed. The ends of the
 * source's lines are no part of it; only a string whose quotes nest may have any.
 */
export function readString(
  text: string,
  first: number,
  { open, close }: Quotes,
): [string, number] | undefined {
  const nests = open !== close;
  let [characters, depth] = ['', 1];
  for (let index = first + open.length; index < text.length;) {
    const [letter, next = ''] = [text[index]!, text[index + 1]];
    const isQuoted = !nests && next === close && (letter === '\\' || letter === close);
    const escape = isQuoted ? close : letter === '\\' && ESCAPES[next];
    const quote = [close, open].find((each) => text.startsWith(each, index));
    if (escape) {
      characters += escape;
      index += 2;
      continue;
    }
    if (letter === '\n' && !nests) return undefined;
    if (quote) depth += quote === close ? -1 : 1;
    index += quote?.length ?? 1;
    if (depth === 0) return [characters, index];
    if (letter !== '\n') characters += quote ? printable(quote) : letter.replace(/[\t␣⊔]/, ' ');
  }
  return undefined;
}
