// The steps by which the library edits a field: a heading, and then one for each character.
//
// A step is an action and two characters, of which the second is for a negative number.
// The heading has the fill; what a field that is zero is made of, or 0 if nothing special; and the
// two characters that stand just in front of the first digit shown.

/** A digit, or a character of a text. */
const SHOWN = '1';
/** A digit, or the fill while all have been zeros. */
const HIDDEN = '2';
const FIXED = '3';
/** The character, or the fill while all digits have been zeros. */
const INSERTED = '4';
const POINT = '5';

export interface Marks {
  readonly point: string;
  readonly currency: string;
}

const SIGNS: Readonly<Record<string, string>> = { '+': '+-', '-': ' -' };

function shown(symbol: string, { point, currency }: Marks): string {
  const others: Record<string, string> = { B: ' ', $: currency, '.': point };
  const letter = symbol === ',' && point === ',' ? '.' : (others[symbol] ?? symbol);
  return SIGNS[symbol] ?? letter + letter;
}

export function textSteps(symbols: string): string[] {
  const stepOf = (symbol: string): string =>
    'AX9'.includes(symbol) ? SHOWN : `${FIXED}${symbol.replace('B', ' ')}`;
  return ['', ...Array.from(symbols, stepOf)];
}

/** `symbols` has "." for its point, "C" for CR and "D" for DB. `floating` is the one that floats. */
export function numberSteps(
  symbols: string,
  floating: string | undefined,
  marks: Marks,
  isBlankWhenZero: boolean,
): string[] {
  const fill = symbols.includes('*') ? '*' : ' ';
  const isEmptyWhenZero = isBlankWhenZero || !symbols.includes('9');
  let [isSuppressing, isShowing] = [false, false];
  const steps = [...symbols].flatMap((symbol): string[] => {
    isShowing ||= '.V9'.includes(symbol);
    if (symbol === 'V' || symbol === 'P') return [];
    if (symbol === 'C' || symbol === 'D')
      return Array.from(symbol === 'C' ? 'CR' : 'DB', (letter) => `${FIXED} ${letter}`);
    if (symbol === floating || symbol === 'Z' || symbol === '*') {
      const isFirst = symbol === floating && !isSuppressing;
      isSuppressing = true;
      if (isFirst) return [`${INSERTED}  `];
      return [isShowing ? SHOWN : HIDDEN];
    }
    if (symbol === '9') return [SHOWN];
    const isInsertion = isSuppressing && !isShowing && ',B0/'.includes(symbol);
    const action = isInsertion ? INSERTED : FIXED;
    return [`${symbol === '.' ? POINT : action}${shown(symbol, marks)}`];
  });
  const empty = isBlankWhenZero ? ' ' : fill;
  const leader = floating ? shown(floating, marks) : fill + fill;
  return [`${fill}${isEmptyWhenZero ? empty : '0'}${leader}`, ...steps];
}
