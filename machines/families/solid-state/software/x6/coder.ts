// Turns each detail card into a word, running the Clock through its a, m and c.
import type { Field } from '../../../../languages/assembly/source.ts';
import type { Profile } from '../../processor/profiles.ts';
import { INDEX_BIT, type Instruction, repertoireOf } from '../../processor/repertoire.ts';
import { WORDS } from '../../processor/storage.ts';
import { bitsOfText, instructionOf, MINUS, type Word } from '../../processor/word.ts';
import { type Addresses, FAILED, type Resolved, resolvedAt } from './addresses.ts';
import type { Allocator } from './allocator.ts';
import { linesField } from './areas.ts';
import { ClockChanges, type Part } from './clock-card.ts';
import { constantOf } from './constants.ts';
import { isBlank, type SourceCard } from './source-card.ts';

const NOTHING: Resolved = { bits: 0 };
const TEST_ALLOWANCE = 3;
const TAPE_LEVELS: Readonly<Record<string, number>> = { TBL: 198, TBU: 48 };

export interface CodedLine {
  /** Absent for a line that is executed in a register, which is listed but not punched. */
  readonly address: number | undefined;
  readonly word: Word;
}

export class Coder {
  private readonly instructions: ReadonlyMap<string, Instruction>;
  private readonly changes: ClockChanges;
  /** The address that the last line's blank m or c has given to the next line. */
  private link:
    | { readonly address: number | undefined; readonly card: SourceCard; readonly field: Field }
    | undefined;
  private card!: SourceCard;

  constructor(
    private readonly profile: Profile,
    private readonly allocator: Allocator,
    private readonly addresses: Addresses,
  ) {
    this.instructions = new Map(repertoireOf(profile).map((each) => [each.mnemonic, each]));
    this.changes = new ClockChanges(allocator);
  }

  changeClock(card: SourceCard): void {
    const { addresses, allocator } = this;
    this.changes.read(card, (field) => {
      const { address } = addresses.resolve(card, addresses.specific(card, field));
      return address === undefined ? undefined : allocator.levelOf(address);
    });
  }

  code(card: SourceCard): CodedLine {
    this.card = card;
    const address = this.changes.resolve('a', () => this.locate());
    const word = isBlank(card.mnemonic) ? constantOf(this.profile, card) : this.instructionWord();
    this.changes.endLine();
    return { address, word };
  }

  /** The end card has an instruction but no place of its own. */
  firstInstruction(card: SourceCard): Word {
    this.card = card;
    if (isBlank(card.mnemonic))
      return (
        card.error(
          card.mnemonic,
          'the end card needs the first instruction, such as JMP and a tag',
        ) ?? 0
      );
    if (!isBlank(card.control)) card.error(card.control, 'the first instruction cannot be indexed');
    const word = this.instructionWord();
    this.endOperation();
    return word;
  }

  endOperation(): void {
    this.link?.card.error(
      this.link.field,
      'this blank address leads to the next line, but there is none',
      'G',
    );
    this.link = undefined;
  }

  private locate(): number | undefined {
    const { card, link, addresses, allocator } = this;
    const field = addresses.specific(card, card.a);
    this.link = undefined;
    if (link && !isBlank(field))
      card.error(field, 'the line before has a blank m or c, so this a should be blank', 'G');
    if (addresses.isRegister(field)) return undefined;
    const linked = link && resolvedAt(link.address);
    const { address = 9999, isNew } = isBlank(field)
      ? (linked ?? this.allocate(field))
      : addresses.resolve(card, field);
    addresses.tags.noteContents(field.text);
    if (address >= WORDS && card.flags.size === 0)
      card.error(field, 'a line must be put at a word from 0000 to 4999');
    if (!isNew) allocator.clock = allocator.levelOf(address);
    return address;
  }

  private allocate(field: Field): Resolved {
    return resolvedAt(
      this.allocator.take('standard') ?? this.card.error(field, 'storage is full', 'D'),
      true,
    );
  }

  private instructionWord(): Word {
    const { card } = this;
    const { mnemonic, control } = card;
    const instruction = this.instructions.get(mnemonic.text);
    if (!instruction) {
      card.error(
        mnemonic,
        `the ${this.profile.id} has no instruction "${mnemonic.text.trim()}"`,
        'I',
      );
      // One slip should not also break the chain of blanks.
      if (isBlank(card.c)) this.place('c', 0);
      return 0;
    }
    const index = this.indexNumber(instruction, control);
    const [m, c] = this.addressesOf(instruction, index > 0 && instruction.form !== 'index' ? 1 : 0);
    if (instruction.mnemonic.startsWith('ST'))
      this.addresses.tags.noteContents(this.field('m').text);
    return (
      instructionOf(instruction.bits | (index & 1 ? INDEX_BIT : 0), m.bits, c.bits) +
      (index & 2 ? MINUS : 0)
    );
  }

  private indexNumber({ form, mnemonic }: Instruction, control: Field): number {
    const number = ' 123'.indexOf(control.text);
    if (number < 0)
      this.card.error(control, 'column 16 of an instruction is blank, or index register 1, 2 or 3');
    else if (number > 0 && !this.profile.isLater)
      this.card.error(control, `the ${this.profile.id} has no index registers`);
    else if (number === 0 && form === 'index')
      this.card.error(control, `${mnemonic} needs an index register in column 16`);
    return Math.max(0, number);
  }

  private addressesOf(instruction: Instruction, indexing: number): [Resolved, Resolved] {
    const { form, allowance } = instruction;
    const { allocator } = this;
    if (form === 'operand') return [this.place('m', 2 + indexing), this.place('c', allowance)];
    if (form === 'jump') return [this.place('m', allowance + indexing), this.asWritten('c')];
    if (form === 'test') {
      // Both are counted from a. The listings show that c is given its word first.
      const from = allocator.clock;
      const c = this.place('c', TEST_ALLOWANCE + indexing);
      allocator.clock = from;
      return [this.place('m', allowance + indexing), c];
    }
    if (form === 'band') {
      const m = this.required('m');
      allocator.clock = this.transferLevel(instruction);
      return [m, this.place('c', allowance)];
    }
    if (form === 'shift' || form === 'lines') {
      const [bits, places] = this.count(form);
      return [{ bits }, this.place('c', places + allowance + indexing)];
    }
    return [
      form === 'ignored' ? this.asWritten('m') : this.required('m'),
      this.place('c', allowance + indexing),
    ];
  }

  private transferLevel({ mnemonic }: Instruction): number {
    const transfers: Readonly<Record<string, readonly number[]>> = this.profile.transfers;
    return transfers[mnemonic]?.[0] ?? TAPE_LEVELS[mnemonic]!;
  }

  /** The bits of a shift or of a paper advance, and the word times that it adds. */
  private count(form: 'shift' | 'lines'): [bits: number, wordTimes: number] {
    const field = this.field('m');
    const count = /^ *\d+$/.test(field.text) ? Number(field.text) : Infinity;
    const shift = count <= 10 ? bitsOfText(`${count === 10 ? 'F' : count}00`) : undefined;
    const bits = form === 'shift' ? shift : linesField(this.profile, count);
    if (bits !== undefined) return [bits, form === 'shift' ? count : 0];
    this.card.error(
      field,
      form === 'shift' ? 'a shift is from 0 to 10 places' : 'the paper advances from 0 to 79 lines',
    );
    return [FAILED.bits, 0];
  }

  private field(part: Part): Field {
    return this.addresses.specific(this.card, this.card[part]);
  }

  /** For a field that the drum does not have to wait for. */
  private asWritten(part: Part): Resolved {
    const { allocator, card } = this;
    const [field, clock] = [this.field(part), allocator.clock];
    const resolved = isBlank(field) ? NOTHING : this.addresses.resolve(card, field);
    allocator.clock = clock;
    return resolved;
  }

  private required(part: Part): Resolved {
    const { card } = this;
    if (isBlank(this.field(part)))
      card.error(card[part], `${card.mnemonic.text} needs its ${part} address`);
    return this.asWritten(part);
  }

  /** Gives m or c its address, so many word times on, and moves the Clock to it. */
  private place(part: Part, wordTimes: number): Resolved {
    const { allocator, card } = this;
    const field = this.field(part);
    allocator.clock += wordTimes;
    return this.changes.resolve(part, () => {
      const resolved = isBlank(field)
        ? this.linkTo(part, field)
        : this.addresses.resolve(card, field);
      if (!resolved.isNew && resolved.address !== undefined) allocator.reach(resolved.address);
      return resolved;
    });
  }

  private linkTo(part: Part, field: Field): Resolved {
    const { card } = this;
    const resolved = this.allocate(field);
    if (this.link)
      card.error(card.m, 'm and c are both blank, and only one can lead to the next line', 'H');
    if (!this.link || part === 'c') this.link = { address: resolved.address, card, field };
    return resolved;
  }
}
