// The five-character addresses of X-6: absolute, register, tag, interlace, table and variable.
import type { Field } from '../../../../languages/assembly/source.ts';
import type { Profile } from '../../processor/profiles.ts';
import { FIELD_OF_NUMBER } from '../../processor/storage.ts';
import { bitsOfText } from '../../processor/word.ts';
import type { Allocator } from './allocator.ts';
import { Areas, INTERLACE_ADDRESS, TABLE_ADDRESS } from './areas.ts';
import type { SourceCard } from './source-card.ts';
import { isTag, Tags } from './tags.ts';

const VARIABLE = /^X +(\d\d?)$/;
const MOST_VARIABLES = 20;

export interface Resolved {
  readonly bits: number;
  /** Absent for a register, and for a whole interlace. */
  readonly address?: number;
  /** It was given its word just now, so the Clock is already there. */
  readonly isNew?: boolean;
}

/** X-6 gives 9999 to whatever it cannot resolve. */
export const FAILED: Resolved = { bits: FIELD_OF_NUMBER[9999]! };

export function resolvedAt(address: number | undefined, isNew = false): Resolved {
  return address === undefined ? FAILED : { bits: FIELD_OF_NUMBER[address]!, address, isNew };
}

/** The 1959 manual writes K and T for rA and rX; the later ones drop the 5 bit. */
export function registerDigits({ isLater }: Profile): Readonly<Record<string, string>> {
  return isLater ? { RA: 'A', RL: 'B', RX: 'C' } : { RA: 'F', RL: 'B', RX: 'H' };
}

export class Addresses {
  readonly tags: Tags;
  readonly areas: Areas;
  private readonly variables = new Map<number, string>();

  constructor(
    private readonly profile: Profile,
    allocator: Allocator,
  ) {
    this.tags = new Tags(allocator);
    this.areas = new Areas(profile, allocator);
  }

  specify(card: SourceCard, entry: Field): void {
    const number = Number(VARIABLE.exec(entry.text.slice(0, 5))?.[1]);
    if (number >= 1 && number <= MOST_VARIABLES) this.variables.set(number, entry.text.slice(5));
    else
      card.error(
        entry,
        `a specification is "X  nn", with nn from 1 to ${MOST_VARIABLES}, and then an address`,
      );
  }

  forgetVariables(): void {
    this.variables.clear();
  }

  /** The field with any variable address replaced by its specification. */
  specific(card: SourceCard, field: Field): Field {
    const number = VARIABLE.exec(field.text)?.[1];
    if (number === undefined) return field;
    const text =
      this.variables.get(Number(number)) ??
      card.error(field, `no card of type 6 specifies X ${Number(number)}`, 'F');
    return { text: text ?? '09999', column: field.column };
  }

  isRegister({ text }: Field): boolean {
    return /^ {3}R[ALX]$/.test(text);
  }

  resolve(card: SourceCard, field: Field): Resolved {
    const { text } = field;
    const { tags, areas } = this;
    if (this.isRegister(field))
      return { bits: bitsOfText(registerDigits(this.profile)[text.trim()]!)! };
    if (/^[ 0] *\d+$/.test(text)) return resolvedAt(Number(text));
    if (isTag(text)) {
      const known = tags.find(text);
      return known === undefined ? resolvedAt(tags.allocate(card, field), true) : resolvedAt(known);
    }
    if (TABLE_ADDRESS.test(text)) return resolvedAt(areas.tableEntry(card, field));
    if (INTERLACE_ADDRESS.test(text)) {
      if (text[2] !== '0') return resolvedAt(areas.interlaceWord(card, field));
      return { bits: areas.wholeInterlace(card, field) ?? FAILED.bits };
    }
    const advice = text.endsWith(' ')
      ? `an address ends in column ${field.column + 4}`
      : 'a tag ends in N, F, O or P';
    card.error(field, `"${text.trim()}" is no X-6 address; ${advice}`);
    return FAILED;
  }
}
