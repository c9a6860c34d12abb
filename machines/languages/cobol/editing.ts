// The steps by which the library edits a field: a heading, and then one for each character.
//
// A step is an action and two characters, of which the second is for a negative number:
//   9  a digit          Z  a digit, or the fill while all have been zeros
//   L  the character    I  the character, or the fill while all digits have been zeros
//   .  the point        F  the fill; the character floats up to the first digit shown
//   X  a character of the text
// The heading has the fill, and then what a field that is zero is made of, or 0 if nothing special.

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
    'AX9'.includes(symbol) ? 'X' : `L${symbol.replace('B', ' ')}`;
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
  let [isSuppressing, isPastPoint] = [false, false];
  const steps = [...symbols].flatMap((symbol): string[] => {
    isPastPoint ||= symbol === '.' || symbol === 'V';
    if (symbol === 'V' || symbol === 'P') return [];
    if (symbol === 'C' || symbol === 'D')
      return Array.from(symbol === 'C' ? 'CR' : 'DB', (letter) => `L ${letter}`);
    if (symbol === floating || symbol === 'Z' || symbol === '*') {
      const isFirst = symbol === floating && !isSuppressing;
      isSuppressing = true;
      if (isFirst) return [`F${shown(symbol, marks)}`];
      return [isPastPoint ? '9' : 'Z'];
    }
    if (symbol === '9') return ['9'];
    const isInsertion = isSuppressing && !isPastPoint && ',B0/'.includes(symbol);
    const action = isInsertion ? 'I' : 'L';
    return [`${symbol === '.' ? '.' : action}${shown(symbol, marks)}`];
  });
  const empty = isBlankWhenZero ? ' ' : fill;
  return [`${fill}${isEmptyWhenZero ? empty : '0'}`, ...steps];
}
