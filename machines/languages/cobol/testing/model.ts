// COBOL's moves, editing and arithmetic, worked from the rules of the language in exact fractions.
// It shares nothing with the compiler or its library.

const expanded = (picture) =>
  picture.replace(/(.)\((\d+)\)/g, (_, symbol, count) => symbol.repeat(Number(count)));
const power = (exponent) => 10n ** BigInt(exponent);
const size = (value) => (value < 0n ? -value : value);

/** A fraction is [numerator, denominator], or undefined after a division by zero. */
export function fractionOf(literal) {
  const [whole, decimals = ''] = literal.split('.');
  return [BigInt(`${whole.replace('+', '')}${decimals}`), power(decimals.length)];
}

export function calculate(operator, left, right) {
  if (!left || !right) return undefined;
  const [[a, b], [c, d]] = [left, right];
  if (operator === '*') return [a * c, b * d];
  if (operator === '/') return c === 0n ? undefined : [a * d * (c < 0n ? -1n : 1n), b * size(c)];
  return [operator === '+' ? a * d + c * b : a * d - c * b, b * d];
}

/** The picture with "#" for each place that a digit can have, and its floating symbol. */
function placesOf(picture) {
  const symbols = expanded(picture);
  const floating = [...'$+-'].find((symbol) => symbols.split(symbol).length > 2);
  const first = floating ? symbols.indexOf(floating) : -1;
  const isPlace = (symbol, index) =>
    '9Z*'.includes(symbol) || (symbol === floating && index > first);
  const mask = [...symbols]
    .map((symbol, index) => (isPlace(symbol, index) ? '#' : symbol))
    .join('');
  const count = (text, symbol) => text.split(symbol).length - 1;
  const digits = count(mask, '#');
  let scale = count(mask.split(/[V.]/)[1] ?? '', '#');
  if (mask.includes('P'))
    scale = mask.indexOf('P') < mask.indexOf('#') ? digits + count(mask, 'P') : -count(mask, 'P');
  return { symbols, mask, floating, digits, scale };
}

/** What an item holds after a store, and whether digits were lost in front. */
export function stored([numerator, denominator], picture, isRounded = false) {
  const { symbols, digits, scale } = placesOf(picture);
  const [up, down] = [power(Math.max(scale, 0)), power(Math.max(-scale, 0))];
  const [top, bottom] = [size(numerator) * up, denominator * down];
  const units = isRounded ? (2n * top + bottom) / (2n * bottom) : top / bottom;
  const kept = units % power(digits);
  const isNegative = numerator < 0n && /S|[-+]|CR|DB/.test(symbols);
  return { value: [(isNegative ? -kept : kept) * down, up], isTooLarge: kept !== units };
}

/** The characters of an edited item that holds the value. */
export function edited(value, picture, isBlankWhenZero = false) {
  const { symbols, mask, floating, digits, scale } = placesOf(picture);
  const [numerator, denominator] = stored(value, picture).value;
  const units =
    (size(numerator) * power(Math.max(scale, 0))) / denominator / power(Math.max(-scale, 0));
  const figures = [...String(units).padStart(digits, '0')];
  const signs = numerator < 0n ? { '+': '-' } : { '-': ' ', CR: '  ', DB: '  ' };
  const shown = (symbol) => ({ B: ' ', ...signs })[symbol] ?? symbol;
  const cells = mask
    .match(/CR|DB|./g)
    .map((symbol) => (symbol === '#' ? figures.shift() : shown(symbol)));
  const fill = symbols.includes('*') ? '*' : ' ';
  const from = floating ? symbols.indexOf(floating) : symbols.search(/[Z*]/);
  const isSignificant = (_, index) =>
    '9.V'.includes(symbols[index]) || (mask[index] === '#' && cells[index] !== '0');
  const to = cells.findIndex(isSignificant);
  if (from >= 0) cells.fill(fill, from, to);
  if (floating) cells[to - 1] = shown(floating);
  const text = cells.filter((_, index) => !'VP'.includes(mask[index])).join('');
  if (units !== 0n || !(isBlankWhenZero || !symbols.includes('9'))) return text;
  return text.replace(fill === '*' ? /[^.]/g : /./g, fill);
}

/** The characters of an item of A, X, 9, B, 0 and /, after text has been moved to it. */
export function filled(text, picture, isJustified = false) {
  const symbols = expanded(picture);
  if (isJustified) return text.padStart(symbols.length).slice(-symbols.length);
  const letters = [...text];
  return symbols.replace(/[AX9B]/g, (symbol) => (symbol === 'B' ? ' ' : (letters.shift() ?? ' ')));
}
