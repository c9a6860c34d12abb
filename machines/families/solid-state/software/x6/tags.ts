// Temporary and permanent tags, constants and working storage: each gets its word at first mention.
import type { Field } from '../../../../languages/assembly/source.ts';
import { fourDigits } from '../../processor/word.ts';
import { type Allocator, overflowOf } from './allocator.ts';
import type { SourceCard } from './source-card.ts';

const MOST_PERMANENT = 300;
const MOST_TEMPORARY = 50;
const POOL_SIZE = 300;

const TEMPORARY = /^ .(.[^ ][NFOP])$/;
const PERMANENT = /^[^ ].{3}[NFOP]$/;
const POOLED = /^([KW]) +(\d+)$/;

interface Tag {
  readonly address: number;
  readonly mention: { readonly card: SourceCard; readonly field: Field } | undefined;
  /** A line of coding has it as its a, or stores into it, or the programmer placed it. */
  isGivenContents: boolean;
}

export function isTag(text: string): boolean {
  return TEMPORARY.test(text) || PERMANENT.test(text) || POOLED.test(text);
}

/** The second character of a temporary tag is not examined. */
function nameOf(text: string): string {
  const [, pool, number] = POOLED.exec(text) ?? [];
  return pool ? `${pool} ${Number(number)}` : (TEMPORARY.exec(text)?.[1]?.trim() ?? text);
}

export class Tags {
  /** A temporary tag is listed behind its operation's name. */
  readonly symbols = new Map<string, number>();
  private readonly lasting = new Map<string, Tag>();
  private temporary = new Map<string, Tag>();
  private permanentCount = 0;
  private operation = '';

  constructor(private readonly allocator: Allocator) {}

  beginOperation(name: string): void {
    this.checkContents(this.temporary);
    this.temporary = new Map();
    this.operation = name;
  }

  finish(): void {
    this.checkContents(this.temporary);
    this.checkContents(this.lasting);
  }

  /** A tag-equals entry. */
  place(card: SourceCard, entry: Field): void {
    const [text, digits] = [entry.text.slice(0, 5), entry.text.slice(5)];
    if (!isTag(text) || TEMPORARY.test(text) || !/^ [0-4]\d{3}$/.test(digits))
      return card.error(
        entry,
        'a tag-equals entry is a permanent tag, K or W, then a space and an address up to 4999',
      );
    if (this.find(text) !== undefined)
      return card.error(entry, `${text} is already at ${fourDigits(this.find(text)!)}`);
    if (!this.hasRoom(card, { text, column: entry.column })) return;
    const first = text.endsWith('P') ? overflowOf(Number(digits), -1) : Number(digits);
    this.enter(text, first, undefined);
  }

  find(text: string): number | undefined {
    return this.tableOf(text).get(nameOf(text))?.address;
  }

  /** Leaves the Clock at the new word. */
  allocate(card: SourceCard, field: Field): number | undefined {
    if (!this.hasRoom(card, field)) return undefined;
    const { text } = field;
    const area = ({ N: 'standard', O: 'pair', P: 'pair' } as const)[text[4]!] ?? 'high-speed';
    const first = this.allocator.take(area);
    if (first === undefined) return card.error(field, 'storage is full', 'D');
    this.enter(text, first, { card, field });
    return this.find(text);
  }

  noteContents(text: string): void {
    const tag = this.tableOf(text).get(nameOf(text));
    if (tag) tag.isGivenContents = true;
  }

  private tableOf(text: string): Map<string, Tag> {
    return TEMPORARY.test(text) ? this.temporary : this.lasting;
  }

  private hasRoom(card: SourceCard, field: Field): boolean {
    const count = /[OP]$/.test(field.text) ? 2 : 1;
    const [, , number] = POOLED.exec(field.text) ?? [];
    if (number) {
      if (Number(number) < POOL_SIZE) return true;
      card.error(field, `K and W go up to ${POOL_SIZE - 1}`, 'C');
    } else if (TEMPORARY.test(field.text)) {
      if (this.temporary.size + count <= MOST_TEMPORARY) return true;
      card.error(field, `an operation may have ${MOST_TEMPORARY} temporary tags`, 'B');
    } else {
      this.permanentCount += count;
      if (this.permanentCount <= MOST_PERMANENT) return true;
      card.error(field, `a program may have ${MOST_PERMANENT} permanent tags`, 'A');
    }
    return false;
  }

  /** An O tag and its P are entered together. `first` is the O's address. */
  private enter(text: string, first: number, mention: Tag['mention']): void {
    const stem = text.slice(0, 4);
    const entries: [string, number][] = /[OP]$/.test(text)
      ? [
          [`${stem}O`, first],
          [`${stem}P`, overflowOf(first)],
        ]
      : [[text, first]];
    for (const [each, address] of entries) {
      const isMentioned = each === text && mention !== undefined;
      this.allocator.reserve(address);
      this.tableOf(each).set(nameOf(each), { address, mention, isGivenContents: !isMentioned });
      this.symbols.set(
        TEMPORARY.test(each) ? `${this.operation} ${nameOf(each)}`.trim() : nameOf(each),
        address,
      );
    }
  }

  /** X-6 says nothing of this, but it is nearly always a misspelt tag. */
  private checkContents(tags: ReadonlyMap<string, Tag>): void {
    for (const [name, { mention, isGivenContents }] of tags) {
      if (!isGivenContents)
        mention?.card.warn(
          mention.field,
          `no line has ${name} as its a address, and none stores into it`,
        );
    }
  }
}
