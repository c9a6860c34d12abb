// Tells what kind a statement is. No word is reserved, so an assignment is known by its shape.
import { isFormatStatement } from './format.ts';
import type { Scanner } from './scanner.ts';

export const TYPE_KEYWORDS = [
  'INTEGER',
  'REAL',
  'DOUBLE PRECISION',
  'DOUBLE COMPLEX',
  'COMPLEX',
  'LOGICAL',
  'CHARACTER',
] as const;

export const HEADINGS = ['PROGRAM', 'SUBROUTINE', 'FUNCTION', 'BLOCK DATA'] as const;

// prettier-ignore
export const DECLARATIONS = [
  ...TYPE_KEYWORDS, 'DIMENSION', 'COMMON', 'EQUIVALENCE', 'IMPLICIT', 'PARAMETER', 'EXTERNAL',
  'INTRINSIC', 'SAVE', 'NAMELIST', 'DEFINE', 'ABNORMAL',
] as const;

// prettier-ignore
export const CONTROLS = [
  'IF', 'ELSE IF', 'ELSE', 'END IF', 'DO', 'END DO', 'EXIT', 'CYCLE', 'CONTINUE', 'GO TO', 'ASSIGN',
  'CALL', 'RETURN', 'STOP', 'PAUSE', 'END',
] as const;

// prettier-ignore
export const TRANSFER_KEYWORDS = [
  'READ', 'WRITE', 'PRINT', 'PUNCH', 'ACCEPT', 'TYPE', 'ENCODE', 'DECODE', 'READ INPUT TAPE',
  'WRITE OUTPUT TAPE', 'READ TAPE', 'WRITE TAPE',
] as const;

export const FILE_KEYWORDS = [
  'OPEN',
  'CLOSE',
  'INQUIRE',
  'REWIND',
  'BACKSPACE',
  'END FILE',
] as const;

// prettier-ignore
export const STATEMENT_KEYWORDS = [
  ...HEADINGS, ...DECLARATIONS, ...CONTROLS, ...TRANSFER_KEYWORDS, ...FILE_KEYWORDS,
  'ENTRY', 'DATA', 'FORMAT', 'INCLUDE',
] as const;

export type Keyword = (typeof STATEMENT_KEYWORDS)[number];
export type Kind = Keyword | 'assignment' | 'unknown';

export function isAmong<Some extends Kind>(kinds: readonly Some[], kind: Kind): kind is Some {
  return kinds.includes(kind as Some);
}

const BY_SPELLING = new Map(STATEMENT_KEYWORDS.map((each) => [each.replaceAll(' ', ''), each]));
const LONGEST_FIRST = [...BY_SPELLING.keys()].sort((one, other) => other.length - one.length);
const KEYWORD = new RegExp(LONGEST_FIRST.join('|'), 'y');
const NAME = /[A-Z][A-Z\d$_]*/y;
const FORTRAN_V_DEFINITION = /(?:PARAMETER|DEFINE)(?=[A-Z])/y;
const TYPED_FUNCTION =
  /(?:\*\d+|\*\([^()]*\))?,?FUNCTION(?=[A-Z][\w$]*(?:\*\d+)?\((?:[A-Z$*]|\)))/y;

/** What must follow the keywords that begin many other words. */
const SEQUELS: Readonly<Partial<Record<Keyword, RegExp>>> = {
  END: /$|PROGRAM|SUBROUTINE|FUNCTION|BLOCKDATA/y,
  DO: /\d|$|WHILE\(|[\w$]+=/y,
  IF: /\(/y,
  TYPE: /[\d*']/y,
};

function isAssignment(scanner: Scanner): boolean {
  const { text, position: start } = scanner;
  const definition = scanner.peek(FORTRAN_V_DEFINITION);
  if (definition && scanner.hasBlankBefore(start + definition[0].length)) return false;
  let position = start + (scanner.peek(NAME)?.[0].length ?? 0);
  if (position === start) return false;
  for (let count = 0; count < 2 && text[position] === '('; count++)
    position = scanner.after(position);
  if (text[position] !== '=') return false;
  return !(scanner.sees('DO') || definition) || scanner.find(',', position) === text.length;
}

/** `REAL FUNCTION A(N)` might also declare an array, so away from a unit's start a blank decides. */
function isTypedFunction(scanner: Scanner, isFirst: boolean): boolean {
  const found = scanner.peek(TYPED_FUNCTION);
  if (!found) return false;
  return isFirst || scanner.hasBlankBefore(scanner.position + found[0].length);
}

/** Leaves the scanner after the keyword; but a FUNCTION's heading is left whole, for its type. */
export function classify(scanner: Scanner, isFirst = false): Kind {
  const start = scanner.position;
  if (start === 0 && isFormatStatement(scanner)) return 'FORMAT';
  if (isAssignment(scanner)) return 'assignment';
  const keyword = BY_SPELLING.get(scanner.match(KEYWORD)?.[0] ?? '');
  const sequel = keyword && SEQUELS[keyword];
  if (!keyword || (sequel && !scanner.peek(sequel))) {
    scanner.position = start;
    return 'unknown';
  }
  const isFunction = isAmong(TYPE_KEYWORDS, keyword) && isTypedFunction(scanner, isFirst);
  if (!isFunction && keyword !== 'FUNCTION') return keyword;
  scanner.position = start;
  return 'FUNCTION';
}
