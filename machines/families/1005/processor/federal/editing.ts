// SZS and SED. Fields are least significant character first.
import { BLANK, codeOf, ZERO } from '../characters.ts';

const POINT = codeOf('.');
const COMMA = codeOf(',');
const SIGN_AND_CENTS = 3;

function withoutLeadingZeros(codes: readonly number[]): number[] {
  return codes.slice(0, codes.findLastIndex((code) => code !== ZERO && code !== BLANK) + 1);
}

export function zeroSuppressed(register: readonly number[], length: number): number[] {
  return withoutLeadingZeros(register.slice(0, length));
}

/** From the right: the sign place, two digits, a point, then threes parted by commas. */
export function editedAmount(register: readonly number[], length: number): number[] {
  const [sign = BLANK, ...cents] = register.slice(0, SIGN_AND_CENTS);
  const result = [sign, ...cents.map((code) => code || ZERO), POINT];
  register.slice(SIGN_AND_CENTS).forEach((code, place) => {
    if (place > 0 && place % 3 === 0) result.push(COMMA);
    result.push(code);
  });
  const stored = result.slice(0, length);
  const isSignificant = (code: number): boolean =>
    code !== ZERO && code !== BLANK && code !== COMMA;
  return stored.slice(0, stored.findLastIndex(isSignificant) + 1);
}
