// Interlaces and tables: what cards 4 and 5 declare, and the addresses written with them.
import type { Field } from '../../../../languages/assembly/source.ts';
import {
  type CardImage,
  type Interlace,
  PRINT_INTERLACE,
  TAPE_INTERLACE,
} from '../../equipment/interlaces.ts';
import type { Profile } from '../../processor/profiles.ts';
import { bandOf, FIELD_OF_NUMBER, WORDS } from '../../processor/storage.ts';
import { bitsOfText, fourDigits } from '../../processor/word.ts';
import type { Allocator } from './allocator.ts';
import type { SourceCard } from './source-card.ts';

export const INTERLACE_ADDRESS = /^[HROPTZ]\d[0UPDNZ]\d\d$/;
export const TABLE_ADDRESS = /^[SUV]\d{4}$/;

const MOST_LINES = 79;
const KINDS = [['plain'], ['translated'], ['plain', 'translated']] as const;

/** The bits of a paper advance. From 50 on, the tens are binary. */
export function linesField(profile: Profile, lines: number): number | undefined {
  const tens = (profile.isLater ? '01234ABC' : '01234FBH')[Math.floor(lines / 10)];
  return lines > MOST_LINES ? undefined : bitsOfText(`${tens}${lines % 10}`);
}

export class Areas {
  private readonly interlaces = new Map<
    string,
    { band: number; kinds: readonly (keyof CardImage)[] }
  >();
  private readonly tables = new Map<string, { origin: number; step: number; count: number }>();

  constructor(
    private readonly profile: Profile,
    private readonly allocator: Allocator,
  ) {}

  declareInterlace(card: SourceCard, entry: Field): void {
    const [, name, kind, digits] = /^([HROPTZ]\d) {3}([012])([0-4]\d00)$/.exec(entry.text) ?? [];
    const band = Number(digits);
    if (!name || band !== bandOf(band))
      return card.error(
        entry,
        'an interlace entry is "tn   xbb00": t is one of H R O P T Z, x is 0 to 2, and bb is even',
      );
    const kinds = KINDS[Number(kind)]!;
    this.interlaces.set(name, { band, kinds });
    for (const each of kinds)
      for (const level of this.stationsOf(name[0]!, each).flat(2))
        this.allocator.reserve(band + level);
  }

  declareTable(card: SourceCard, first: Field, second: Field | undefined): void {
    const [, name, ...numbers] =
      /^([SUV]\d) {4}(\d{4})(\d{3}) {3}(\d{4})$/.exec(first.text + (second?.text ?? '')) ?? [];
    const [origin = 0, step = 0, count = 0] = numbers.map(Number);
    if (!name)
      return card.error(
        first,
        'a table takes two entries, "tn    ssss" and "iii   xxxx", where t is S, U or V',
      );
    if (origin + step * (count - 1) >= WORDS)
      return card.error(first, `table ${name} runs past 4999`);
    this.tables.set(name, { origin, step, count });
    for (let entry = 0; entry < count; entry++) this.allocator.reserve(origin + entry * step);
  }

  tableEntry(card: SourceCard, field: Field): number | undefined {
    const [name, entry] = [field.text.slice(0, 2), Number(field.text.slice(2))];
    const table = this.tables.get(name);
    if (!table) return card.error(field, `no card of type 5 declares table ${name}`);
    if (entry >= table.count) card.warn(field, `table ${name} has only ${table.count} entries`);
    const address = table.origin + entry * table.step;
    return address < WORDS ? address : card.error(field, `${field.text} is past 4999`);
  }

  /** The bits of m for a whole interlace: its band, and then lines or whether to translate. */
  wholeInterlace(card: SourceCard, field: Field): number | undefined {
    const band = this.declared(card, field)?.band;
    if (band === undefined) return undefined;
    const rest = Number(field.text.slice(3));
    const most = { P: MOST_LINES, T: 0, Z: 0 }[field.text[0]!] ?? 1;
    if (rest > most)
      return card.error(
        field,
        `the last two digits of ${field.text} may be at most ${fourDigits(most).slice(2)}`,
      );
    return FIELD_OF_NUMBER[band]! | linesField(this.profile, rest)!;
  }

  interlaceWord(card: SourceCard, field: Field): number | undefined {
    const interlace = this.declared(card, field);
    if (!interlace) return undefined;
    const [unit = '', , part = '', tens, units] = field.text;
    const kind = 'NZ'.includes(part) ? 'translated' : 'plain';
    const stations = this.stationsOf(unit, kind);
    const isCard = 'HRO'.includes(unit);
    if (isCard && !interlace.kinds.includes(kind))
      return card.error(
        field,
        `interlace ${field.text.slice(0, 2)} is not declared as ${kind}`,
        'J',
      );
    const number = Number(`${tens}${units}`) - (unit === 'P' ? 1 : 0);
    const levels = isCard ? stations[Number(tens) - 1]?.[Number(units)] : stations[0]![number];
    const level = levels?.[Math.max('UPD'.indexOf(part), 'NZ'.indexOf(part))];
    if (level === undefined)
      return card.error(field, `the ${this.profile.id} has no interlace word ${field.text}`, 'J');
    return interlace.band + level;
  }

  private declared(card: SourceCard, field: Field): ReturnType<Areas['interlaces']['get']> {
    const name = field.text.slice(0, 2);
    return (
      this.interlaces.get(name) ??
      card.error(field, `no card of type 4 declares interlace ${name}`, 'J')
    );
  }

  private stationsOf(unit: string, kind: keyof CardImage): Interlace[] {
    const { reader, readPunch, punch } = this.profile.cards;
    const images = { H: reader, R: readPunch, O: [punch] }[unit];
    return images?.map((image) => image[kind]) ?? [unit === 'P' ? PRINT_INTERLACE : TAPE_INTERLACE];
  }
}
