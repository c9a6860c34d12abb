// The linker (UP-4092, section 5). It holds its whole input, so it always makes two passes: the
// first gives every element and symbol its address, and the second relocates the text.
import type { Assembly, Diagnostic } from '../../../../core/assembly.ts';
import { paginate } from '../../../../languages/assembly/listing-pages.ts';
import { hex } from '../../../../basics/words.ts';
import { type Card, isBlank } from '../../../../media/cards/card.ts';
import { attempt, errorAt, warningAt } from '../../../../languages/diagnostics.ts';
import { ADDRESS_MASK } from '../../processor/storage.ts';
import { Field, ObjectCard, OWN_ESID } from '../assembler/object-deck.ts';
import {
  type ControlCard,
  halfwordField,
  linkProblem,
  numberField,
  readControlCard,
} from './control-card.ts';
import { type Phase, phaseDeck } from './phase-deck.ts';

const USUAL_TOP_ADDRESS = 16383;
const HALFWORD = 0xffff;

interface Placement {
  readonly name: string;
  readonly address: number;
  /** What is added to the element's own relocatable values. */
  readonly shift: number;
  readonly phase: Phase;
  isUsed: boolean;
}

/** One card of the input, and what the map says about it. */
interface Line {
  readonly number: number;
  readonly object: ObjectCard;
  readonly control: ControlCard | undefined;
  value: number;
  flag: string;
  details: string;
}

export interface Linkage extends Assembly {
  readonly phases: readonly Phase[];
  /** Symbols that were referred to but never defined. */
  readonly undefinedSymbols: ReadonlySet<string>;
}

function alignedToWord(address: number): number {
  return Math.ceil(address / 4) * 4;
}

class Linker {
  readonly phases: Phase[] = [];
  readonly diagnostics: Diagnostic[] = [];
  readonly undefinedSymbols = new Set<string>();
  readonly symbols: Map<string, number>;
  private readonly placements: Placement[] = [];
  private topAddress = USUAL_TOP_ADDRESS;
  private body: { placement: Placement; values: Map<number, number>; cards: number } | undefined;

  constructor(
    readonly lines: readonly Line[],
    given: ReadonlyMap<string, number>,
  ) {
    this.symbols = new Map(given);
    for (const line of lines) this.attempt(line, () => this.allocate(line));
    for (const line of lines) this.attempt(line, () => this.build(line));
    const unfinished = this.body ?? this.placements.find(({ isUsed }) => !isUsed);
    if (unfinished || this.placements.length === 0) {
      const message = 'the input ends without a whole element, from its A card to its Y card';
      this.diagnostics.push(errorAt(lines.at(-1)?.number ?? 1, 1, message));
    }
    this.diagnostics.sort((first, second) => first.line - second.line);
  }

  private attempt(line: Line, work: () => void): void {
    if (line.flag !== '') return;
    attempt(work, ({ flag, message }) => {
      line.flag = flag;
      this.diagnostics.push((flag === 'DUPL' ? warningAt : errorAt)(line.number, 1, message));
    });
  }

  private valueOf(name: string): number {
    const value = this.symbols.get(name);
    if (value !== undefined) return value;
    const isDefinedLater = this.lines.some(({ control, object }) =>
      control ? control.label === name : /[AH]/.test(object.type ?? '') && object.name === name,
    );
    if (isDefinedLater)
      throw linkProblem('NODEF', `${name} must be defined before the card that uses it here`);
    this.undefinedSymbols.add(name);
    throw linkProblem('NODEF', `${name} is not defined in any element or by an EQU card`);
  }

  /** The first definition stands. */
  private define(name: string, value: number): void {
    if (this.symbols.has(name))
      throw linkProblem('DUPL', `${name} is defined twice; the first stands`);
    if (name !== '') this.symbols.set(name, value);
  }

  private sumOf([number, symbol]: readonly string[]): number {
    return (numberField(number) + (symbol ? this.valueOf(symbol) : 0)) & HALFWORD;
  }

  private allocate(line: Line): void {
    const { control, object } = line;
    if (control?.operation === 'CTL') {
      // The manual's card is n,p; the surviving linker's has the linking machine's size between.
      const top = control.fields.slice(1).findLast(Boolean);
      if (top) this.topAddress = Math.min(numberField(top), ADDRESS_MASK);
    }
    if (control?.operation === 'PHASE') line.value = this.beginPhase(control.fields);
    if (control?.operation === 'EQU') {
      // It is defined even so, or every use of it would be blamed as well.
      this.attempt(line, () => (line.value = this.sumOf(control.fields)));
      this.define(control.label, line.value);
    }
    if (control) return;
    if (!object.type)
      throw linkProblem('CARD', 'this is neither an object card nor a control card');
    if (!object.isHoleCountRight) throw linkProblem('HOLES', 'this card fails its hole count');
    if (object.type === 'A') this.place(line);
    if (object.type === 'H') this.defineEntry(line);
  }

  private beginPhase([name = '', displacement, flag = '', symbol]: readonly string[]): number {
    const bases: Readonly<Record<string, (amount: number) => number>> = {
      A: (amount) => amount,
      C: (amount) => this.topAddress - amount,
      L: (amount) => this.valueOf(symbol ?? '') + amount,
    };
    if (!Object.hasOwn(bases, flag))
      throw linkProblem('FIELD', 'PHASE takes a name, a number, and A, C or L with a symbol');
    const origin = alignedToWord(bases[flag]!(numberField(displacement)));
    if (origin < 0 || origin > this.topAddress)
      throw linkProblem('SIZE', `the phase would begin at ${origin}, outside storage`);
    this.phases.push({ name, origin, end: origin, text: [], start: undefined });
    return origin;
  }

  private place(line: Line): void {
    const { object } = line;
    const phase = this.phases.at(-1);
    if (!phase) throw linkProblem('ORDER', 'a PHASE card must come before the first element');
    const [origin, length] = [object.halfword(Field.VALUE), object.halfword(Field.ELEMENT_LENGTH)];
    const address = object.isAbsolute ? 0 : alignedToWord(phase.end);
    this.placements.push({
      name: object.name,
      address,
      shift: address - origin,
      phase,
      isUsed: false,
    });
    line.value = address;
    line.details = `A  0001   ${hex(origin, 4)} ${object.name.padEnd(8)}${hex(length, 4)} ${this.numberOf(phase)}`;
    if (!object.isAbsolute) phase.end = address + length;
    if (!this.symbols.has(object.name)) this.define(object.name, address);
    if (phase.end > this.topAddress + 1) {
      throw linkProblem('SIZE', `${object.name} would run past address ${hex(this.topAddress, 4)}`);
    }
  }

  private defineEntry(line: Line): void {
    const { object } = line;
    const placement = this.placements.at(-1);
    if (!placement) throw linkProblem('ORDER', "an H card must follow its element's A card");
    const assembled = object.halfword(Field.VALUE);
    line.value = (assembled + (object.relocations.length > 0 ? placement.shift : 0)) & HALFWORD;
    line.details = `H         ${hex(assembled, 4)} ${object.name}`;
    if (object.name !== placement.name) this.define(object.name, line.value);
  }

  private numberOf(phase: Phase): string {
    return String(this.phases.indexOf(phase) + 1).padStart(3, '0');
  }

  private build(line: Line): void {
    const { control, object } = line;
    if (control?.operation === 'END') return this.end(line, control);
    if (control && control.operation !== 'REP') return;
    if (!control && (object.type === 'A' || object.type === 'H')) return;
    if (!control && object.type === 'J') return this.beginBody(line);
    const { body } = this;
    if (!body) throw linkProblem('ORDER', "this card must come between an element's J and Y cards");
    if (control) return this.replace(body.placement.phase, control);
    if (object.type === 'Y') return this.endBody(line);
    body.cards++;
    if (object.type === 'Q') return void body.placement.phase.text.push(this.relocatedText(object));
    const esid = object.bytes[Field.ESID]!;
    line.details = `K  ${hex(esid, 4)}        ${object.name}`;
    body.values.set(esid, 0);
    body.values.set(esid, (line.value = this.valueOf(object.name)));
  }

  private beginBody(line: Line): void {
    const { name } = line.object;
    const placement = this.placements.find((each) => each.name === name && !each.isUsed);
    if (this.body) throw linkProblem('ORDER', `${this.body.placement.name} has no Y card`);
    if (!placement) throw linkProblem('ORDER', `${name} has no A card`);
    const isFirstInPhase = !this.placements.some(
      ({ phase, isUsed }) => isUsed && phase === placement.phase,
    );
    placement.isUsed = true;
    this.body = {
      placement,
      values: new Map([
        [0, 0],
        [OWN_ESID, placement.shift],
      ]),
      cards: 0,
    };
    line.value = placement.address;
    line.details = `J              ${name.padEnd(13)}${isFirstInPhase ? this.numberOf(placement.phase) : ''}`;
  }

  private adjustment(esid: number): number {
    const value = this.body!.values.get(esid);
    if (value === undefined) throw linkProblem('ESID', `no K card declares ESID ${esid}`);
    return value;
  }

  private relocatedText(card: ObjectCard): { address: number; bytes: number[] } {
    const bytes = Array.from(card.text);
    for (const { esid, sign, size, offset } of card.relocations) {
      let carry = sign * this.adjustment(esid);
      // A field of no bytes is the left half of one: a register number.
      if (size === 0 && offset < bytes.length)
        bytes[offset] = (bytes[offset]! + (carry << 4)) & 0xff;
      for (let at = Math.min(offset + size, bytes.length) - 1; at >= offset; at--) {
        carry += bytes[at]!;
        bytes[at] = carry & 0xff;
        carry >>= 8;
      }
    }
    return {
      address: card.halfword(Field.ADDRESS) + this.adjustment(card.bytes[Field.ESID]!),
      bytes,
    };
  }

  private replace(phase: Phase, { fields }: ControlCard): void {
    const [address = 0, ...halfwords] = fields.map(halfwordField);
    phase.text.push({ address, bytes: halfwords.flatMap((value) => [value >> 8, value & 0xff]) });
  }

  private endBody(line: Line): void {
    const { object } = line;
    const { placement, cards } = this.body!;
    this.body = undefined;
    const isRelocatable = object.relocations.length > 0;
    line.value = object.halfword(Field.VALUE) + (isRelocatable ? placement.shift : 0);
    line.details = 'Y';
    if (isRelocatable || line.value !== 0) placement.phase.start ??= line.value;
    const expected = object.halfword(Field.CARD_COUNT);
    if (cards !== expected)
      throw linkProblem(
        'COUNT',
        `${placement.name} should have ${expected} K and Q cards, but has ${cards}`,
      );
  }

  private end(line: Line, { fields }: ControlCard): void {
    const phase = this.phases.at(-1);
    if (phase && fields[0] !== '') phase.start = this.sumOf(fields);
    line.value = phase?.start ?? phase?.origin ?? 0;
  }
}

function mapLine({ value, flag, details, control }: Line): string[] {
  if (!control && !details && !flag) return [];
  const card = control
    ? control.label.padEnd(7) + control.operation.padEnd(6) + control.fields.join(',')
    : ` ${details}`;
  return [`  ${hex(value, 4)}  ${flag.padEnd(8)}${card}`];
}

/** Reads up to the first END card, so input that is doubled for the original linker also serves. */
export function link(
  input: readonly Card[],
  given: ReadonlyMap<string, number> = new Map(),
): Linkage {
  const lines: Line[] = [];
  for (const [index, card] of input.entries()) {
    const object = ObjectCard.read(card);
    const control = object.type ? undefined : readControlCard(card);
    if (!isBlank(card))
      lines.push({ number: index + 1, object, control, value: 0, flag: '', details: '' });
    if (control?.operation === 'END') break;
  }
  const { phases, diagnostics, symbols, undefinedSymbols } = new Linker(lines, given);
  const listing = paginate(['LINKER MAP', '', ...lines.flatMap(mapLine)]);
  const object = phaseDeck(phases);
  // Object cards do not say which source lines they came from.
  return { phases, diagnostics, symbols, undefinedSymbols, listing, object, lines: new Map() };
}
