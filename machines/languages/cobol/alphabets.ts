// Collating sequences, and the classes of characters that SPECIAL-NAMES defines.
import { fail } from '../faults.ts';
import type { Code } from './code.ts';
import type { Cursor } from './cursor.ts';
import { textDescriptor } from './fields.ts';
import { type Literal, readLiteral, readRanges, seesLiteral } from './literals.ts';
import type { Program } from './program.ts';
import { HIGH_VALUE, LOW_VALUE } from './runtime-calls.ts';
import type { Token } from './tokens.ts';

const FIRST_CODE = ' '.charCodeAt(0);
const ASCII = String.fromCharCode(...Array.from({ length: 64 }, (_, index) => FIRST_CODE + index));
const NATIVE = LOW_VALUE + ASCII.replace(LOW_VALUE, '');
const STANDARD: Readonly<Record<string, string>> = {
  NATIVE,
  'STANDARD-1': ASCII,
  'STANDARD-2': ASCII,
};

/** A number is a character's place in ASCII, counted from 1. */
function charactersOf(literal: Literal): string {
  if (literal.kind === 'text') return literal.text;
  const character = ASCII[Number(literal.value) - 1 - FIRST_CODE];
  return (
    character ?? fail(literal.at, 'the characters have the places 33 to 96, as they have in ASCII')
  );
}

/** Gives pairs of characters, the lower first. */
export function readClass(cursor: Cursor): string {
  const ranges = readRanges(cursor).map(([first, last]) =>
    last
      ? [charactersOf(first)[0], charactersOf(last)[0]].toSorted().join('')
      : charactersOf(first).replace(/./g, '$&$&'),
  );
  return ranges.join('');
}

function readRanks(cursor: Cursor): string[] {
  const first = charactersOf(readLiteral(cursor));
  if (cursor.accept('THRU|THROUGH')) {
    const [from, to] = [first, charactersOf(readLiteral(cursor))].map(([each]) =>
      NATIVE.indexOf(each!),
    ) as [number, number];
    const span = NATIVE.slice(Math.min(from, to), Math.max(from, to) + 1).split('');
    return from <= to ? span : span.toReversed();
  }
  if (!cursor.accept('ALSO')) return [...first];
  return [
    first +
      cursor
        .list(
          () => charactersOf(readLiteral(cursor)),
          () => cursor.accept('ALSO'),
        )
        .join(''),
  ];
}

/** Gives the characters of each rank, the lowest first. */
export function readAlphabet(cursor: Cursor): string[] {
  const at = cursor.next;
  const standard = cursor.accept(Object.keys(STANDARD).join('|'));
  if (standard) return [...STANDARD[standard]!];
  if (!seesLiteral(cursor)) cursor.refuse('NATIVE, STANDARD-1 or a literal');
  const ranks = cursor
    .list(
      () => readRanks(cursor),
      () => seesLiteral(cursor),
    )
    .flat();
  const named = ranks.join('');
  if (new Set(named).size < named.length) fail(at, 'this alphabet has a character twice');
  return [...ranks, ...[...NATIVE].filter((each) => !named.includes(each))];
}

export function alphabetNamed({ specialNames }: Program, name: Token): readonly string[] {
  const found = specialNames.get(name.text);
  return found?.kind === 'alphabet'
    ? found.ranks
    : fail(name, `SPECIAL-NAMES has no ALPHABET ${name.text}`);
}

/** The library takes each character with "<" or "=" in front, to tell it from the one before. */
export function useAlphabet(code: Code, ranks: readonly string[] = [...NATIVE]): void {
  const text = ranks.map((rank) => `<${[...rank].join('=')}`).join('');
  code.perform('CALPH$', textDescriptor(code, text));
}

/** With LOW-VALUE and HIGH-VALUE as they are in that alphabet. */
export function withExtremes(tokens: readonly Token[], ranks: readonly string[]): Token[] {
  const [lowest = LOW_VALUE, highest = HIGH_VALUE] = [ranks[0]?.[0], ranks.at(-1)?.at(-1)];
  return tokens.map((token) => {
    const extreme = token.kind === 'word' && /^(LOW|HIGH)-VALUES?$/.exec(token.text)?.[1];
    return extreme ? { ...token, character: extreme === 'LOW' ? lowest : highest } : token;
  });
}
