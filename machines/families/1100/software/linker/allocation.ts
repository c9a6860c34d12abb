// Decides where each location counter of each element goes.
import { REGISTER_COUNT } from '../../processor/word.ts';
import type { Element, Section } from './element.ts';

/** A bank that the user has asked for. Bank 1 of the 1107 is the main I-bank, and bank 2 the D. */
export interface BankRequest {
  readonly name: string;
  readonly kind: 'I' | 'D';
  readonly origin?: number | undefined;
  readonly isReadOnly: boolean;
  /** Indices of the elements whose odd counters (I) or even counters (D) go in it. */
  readonly elements: readonly number[];
}

export interface Bank {
  readonly name: string;
  readonly kind: 'I' | 'D';
  readonly isReadOnly: boolean;
  first: number;
  end: number;
  /** So many words at its end are only room for the stack, and need not be cleared. */
  spare: number;
  readonly words: Map<number, number>;
}

export interface Placement {
  readonly element: number;
  readonly section: Section;
  readonly origin: number;
  /** None for space on the drum. */
  readonly bank: Bank | undefined;
}

export interface Layout {
  readonly dataOrigin: number;
  readonly limit: number;
}

export const CODE_ORIGIN = 0o1000;
const BANK_STEP = 0o1000;
/** This common block comes last, and has all the storage that the program leaves. */
const STACK = 'STACK$';

type Part = Pick<Placement, 'element' | 'section'>;

export class Allocation {
  /** The main I-bank and D-bank come first. */
  readonly banks: Bank[] = [];
  readonly placements: Placement[] = [];
  private readonly parts: Part[];
  private readonly fixed: Section[];
  private readonly commonSizes = new Map<string, number>();

  constructor(
    elements: readonly Element[],
    layout: Layout,
    private readonly requests: readonly BankRequest[],
  ) {
    this.parts = elements.flatMap(({ sections }, element) =>
      sections.map((section) => ({ element, section })),
    );
    this.fixed = this.inGroup('absolute')
      .map(({ section }) => section)
      .toSorted((one, other) => one.first - other.first);
    for (const { commonName, end } of this.inGroup('common').map(({ section }) => section))
      this.commonSizes.set(commonName, Math.max(end, this.commonSizes.get(commonName) ?? 0));
    const main = (kind: 'I' | 'D'): BankRequest => ({
      name: `$${kind}BANK`,
      kind,
      isReadOnly: false,
      elements: [],
    });
    const all = [main('I'), main('D'), ...requests];
    this.banks = all.map((each) => ({
      ...each,
      first: Infinity,
      end: 0,
      spare: 0,
      words: new Map(),
    }));
    const fill = (kind: 'I' | 'D', origin: number): void =>
      all.forEach((each, index) => each.kind === kind && this.fill(index, each.origin ?? origin));
    for (const part of this.inGroup('absolute')) this.place(part, 0, this.banks[0]);
    fill('I', CODE_ORIGIN);
    fill('D', this.dataOriginFor(layout));
    const data = this.banks[1]!;
    if (this.commonSizes.has(STACK)) data.spare = Math.max(0, layout.limit - data.end);
    data.end += data.spare;
    let drumAddress = 0;
    for (const part of this.inGroup('drum')) {
      this.place(part, drumAddress, undefined);
      drumAddress += part.section.end;
    }
  }

  private inGroup(group: Section['group']): Part[] {
    return this.parts.filter(({ section }) => section.group === group);
  }

  /** Data that would not fit in its usual place follows the code instead. */
  private dataOriginFor({ dataOrigin, limit }: Layout): number {
    const usual = this.banks.filter((_, index) => this.requests[index - 2]?.origin === undefined);
    const codeEnd = Math.max(CODE_ORIGIN, ...usual.map(({ end }) => end));
    const afterCode = Math.ceil(codeEnd / BANK_STEP) * BANK_STEP;
    const size = this.partsOf(1).reduce((total, { section }) => total + section.end, 0);
    return dataOrigin + size > limit || this.commonSizes.has(STACK)
      ? afterCode
      : Math.max(dataOrigin, afterCode);
  }

  private partsOf(bank: number): Part[] {
    const { kind } = this.banks[bank]!;
    const isHome = ({ element }: Part): boolean => {
      const asked = this.requests.findIndex(
        (each) => each.kind === kind && each.elements.includes(element),
      );
      return asked < 0 ? bank < 2 : asked === bank - 2;
    };
    const own = this.inGroup(kind === 'I' ? 'bank 1' : 'bank 2').filter(isHome);
    const isStack = ({ section }: Part): number => Number(section.commonName === STACK);
    const commons = this.inGroup('common').toSorted((one, other) => isStack(one) - isStack(other));
    return bank === 1 ? [...own, ...commons] : own;
  }

  private fill(bank: number, origin: number): void {
    const commons = new Map<string, number>();
    let next = origin;
    for (const part of this.partsOf(bank)) {
      const { group, commonName } = part.section;
      const shared = group === 'common' ? commons.get(commonName) : undefined;
      if (shared !== undefined) {
        this.place(part, shared, this.banks[bank]);
        continue;
      }
      const size = group === 'common' ? this.commonSizes.get(commonName)! : part.section.end;
      for (const { first, end } of this.fixed) if (next < end && next + size > first) next = end;
      if (group === 'common') commons.set(commonName, next);
      this.place(part, next, this.banks[bank]);
      next += size;
    }
    const filled = this.banks[bank]!;
    if (filled.end === 0) Object.assign(filled, { first: origin, end: origin });
  }

  private place(part: Part, origin: number, bank: Bank | undefined): void {
    const { first, end } = part.section;
    this.placements.push({ ...part, origin, bank });
    if (!bank || end === first) return;
    bank.first = Math.min(bank.first, Math.max(REGISTER_COUNT, origin + first));
    bank.end = Math.max(bank.end, origin + end);
  }
}
