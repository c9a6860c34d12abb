// A CLOCK card changes where the next line's a, m or c is put (X-6 manual, "Clock Modification").
import type { Field } from '../../../../languages/assembly/source.ts';
import type { Allocator } from './allocator.ts';
import type { SourceCard } from './source-card.ts';

export type Part = 'a' | 'm' | 'c';

interface Change {
  readonly part: Part;
  /** The Clock for that part, given what it would have been. */
  readonly level: (usual: number) => number;
  /** Whether the Clock then goes back to what it would have been. */
  readonly reverts: boolean;
  /** In place of the usual allowance before the address after; 0 for none. */
  readonly following: number;
}

export class ClockChanges {
  private change: Change | undefined;
  private followingLevel: number | undefined;

  constructor(private readonly allocator: Allocator) {}

  /** `levelOf` resolves a symbolic address. */
  read(card: SourceCard, levelOf: (field: Field) => number | undefined): void {
    const { mnemonic, m, c } = card;
    const digits = (field: Field, form: RegExp, shape: string): number[] | undefined =>
      form.exec(field.text.replaceAll(' ', '0'))?.slice(1).map(Number) ??
      card.error(field, `this field of a CLOCK card is ${shape}`);
    const [, action, part] = /^(AD|SE)([AMC])$/.exec(mnemonic.text) ?? [];
    if (!action && mnemonic.text !== '   ')
      return card.error(mnemonic, 'a CLOCK card has ADA, ADM, ADC, SEA, SEM, SEC or no code', 'I');
    const [increment = 0] = action === 'SE' ? [] : (digits(c, /^00(\d{3})$/, '00iii') ?? []);
    const [step = 0, reverts = 0] = action
      ? (digits(m, /^(\d{3})0([01])$/, 'xxx0n, with n 0 or 1') ?? [])
      : [];
    const base = action === 'AD' ? undefined : (levelOf(action ? c : m) ?? 0) + (action ? step : 0);
    this.change = {
      part: (part?.toLowerCase() ?? 'a') as Part,
      level: (usual) => (base ?? usual) + increment,
      reverts: reverts === 1,
      following: action === 'AD' ? step : 0,
    };
  }

  /** Resolves one part of a line, with the Clock as any CLOCK card would have it. */
  resolve<Result>(part: Part, resolve: () => Result): Result {
    const { allocator, change } = this;
    allocator.clock = this.followingLevel ?? allocator.clock;
    this.followingLevel = undefined;
    if (change?.part !== part) return resolve();
    const usual = allocator.clock;
    allocator.clock = change.level(usual);
    const result = resolve();
    if (change.reverts) allocator.clock = usual;
    if (change.following > 0) this.followingLevel = allocator.clock + change.following;
    return result;
  }

  endLine(): void {
    this.change = undefined;
  }
}
