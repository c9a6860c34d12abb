// The typewriter's codes (PX 18, "Input and Output Systems", table 1).

export const FlexowriterFunction = {
  COLOUR_SHIFT: 0o02,
  STOP: 0o43,
  RETURN: 0o45,
  SHIFT_UP: 0o47,
  TAB: 0o51,
  SHIFT_DOWN: 0o57,
  BACKSPACE: 0o61,
  DELETE: 0o77,
} as const;

/** By code, eight to a group. A tilde is a code that types nothing. */
const LOWER = [
  '~t~o hnm',
  '~lrgipcv',
  'ezdbsyfx',
  'awj9uqk0',
  '~~.~=~,~',
  '|~1~+~-~',
  '8~5~4~6~',
  '3~7~2~~~',
].join('');
const UPPER = [
  '~T~O HNM',
  '~LRGIPCV',
  'EZDBSYFX',
  'AWJ⁹UQK⁰',
  '~~)~·~(~',
  '_~¹~/~⁻~',
  '⁸~⁵~⁴~⁶~',
  '³~⁷~²~~~',
].join('');

export function typedCharacter(code: number, isShifted: boolean): string | undefined {
  const character = (isShifted ? UPPER : LOWER)[code];
  return character === '~' ? undefined : character;
}

export function isLegalCode(code: number): boolean {
  return LOWER[code] !== '~' || Object.values<number>(FlexowriterFunction).includes(code);
}

/** The code of the key that bears the character, in either case. */
export function codeOfKey(character: string): number | undefined {
  const code = Math.max(LOWER.indexOf(character), UPPER.indexOf(character));
  return code < 0 || character === '~' ? undefined : code;
}
