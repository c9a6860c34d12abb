// The labels of one program unit, and the DO loops and block IFs that are open.
import { MOST_NESTING } from '../../basics/limits.ts';
import { label, place } from '../intermediate/build.ts';
import type { Label } from '../intermediate/form.ts';
import type { Code } from './code.ts';
import { abandon, fail, type Faults, type Spot } from '../faults.ts';
import type { LabelUse } from './tree.ts';

export interface Labelled {
  readonly at: Spot;
  /** Counts the unit's statements. */
  readonly index: number;
  readonly kind: 'action' | 'format' | 'other';
  readonly target: Label;
  /** Absent if the FORMAT is wrong. */
  format?: string;
  /** The counted loops around it. */
  loops?: readonly Loop[];
}

export interface Loop {
  readonly kind: 'DO';
  readonly at: Spot;
  /** Absent if END DO ends it. */
  readonly terminal: number | undefined;
  variable?: string;
  /** Where a jump from this loop's own statements to a terminal that it shares goes. */
  ownTerminal?: Label;
  /** For CYCLE and EXIT. */
  next?: Label;
  exit?: Label;
  close?: () => void;
}

export interface BlockIf {
  readonly kind: 'IF';
  readonly at: Spot;
  readonly end: Label;
  /** Absent after ELSE. */
  otherwise: Label | undefined;
}

export class Flow {
  readonly labels = new Map<number, Labelled>();
  readonly open: (Loop | BlockIf)[] = [];
  /** The statement in hand. */
  index = 0;
  /** After one fault in the nesting, others would only follow from it. */
  isMuddled = false;
  readonly #missing = new Set<number>();
  readonly #jumps: { use: LabelUse; loops: readonly Loop[] }[] = [];

  constructor(readonly code: Code) {}

  get loops(): Loop[] {
    return this.open.filter((each) => each.kind === 'DO');
  }

  find({ number, at }: LabelUse): Labelled {
    const labelled = this.labels.get(number);
    if (labelled) return labelled;
    if (this.#missing.has(number)) abandon();
    this.#missing.add(number);
    fail(at, `no statement in this program unit has the label ${number}`);
  }

  /** ASSIGN only names a target, and the jump may come from anywhere. */
  target(use: LabelUse, isJump = true): Label {
    const { kind, target } = this.find(use);
    if (kind !== 'action') {
      const what = kind === 'format' ? 'a FORMAT' : 'a declaration';
      fail(use.at, `statement ${use.number} is ${what}, so control cannot go to it`);
    }
    const { loops } = this;
    const ended = loops.findLast(({ terminal }) => terminal === use.number);
    if (ended) return (ended.ownTerminal ??= label(`${use.number}`));
    if (isJump) this.#jumps.push({ use, loops });
    return target;
  }

  format(use: LabelUse): string {
    const { kind, format } = this.find(use);
    if (kind !== 'format') fail(use.at, `statement ${use.number} is not a FORMAT`);
    return format ?? abandon();
  }

  muddle(at: Spot, message: string): never {
    if (this.isMuddled) abandon();
    this.isMuddled = true;
    fail(at, message);
  }

  begin<Construct extends Loop | BlockIf>(construct: Construct): Construct {
    if (this.open.length >= MOST_NESTING)
      this.muddle(construct.at, `DO loops and block IFs are nested over ${MOST_NESTING} deep`);
    this.open.push(construct);
    return construct;
  }

  /** Comes before the labelled statement. */
  arrive(number: number): void {
    const labelled = this.labels.get(number);
    if (labelled?.index !== this.index) return;
    labelled.loops = this.loops;
    this.code.emit(place(labelled.target));
    const loop = labelled.loops.at(-1);
    if (loop?.terminal !== number) return;
    this.code.emit(place((loop.ownTerminal ??= label())));
  }

  /** Comes after it, and ends the loops that it is the terminal of. */
  depart(number: number): void {
    const arrival = this.labels.get(number)?.loops?.at(-1);
    for (const loop of this.loops.reverse()) {
      if (loop.terminal !== number) continue;
      const inner = this.open.at(-1)!;
      if (loop !== arrival && loop.ownTerminal) this.code.emit(place(loop.ownTerminal));
      this.end(loop);
      if (inner === loop) continue;
      const outer = `the DO loop of line ${loop.at.line}`;
      this.muddle(inner.at, `this ${inner.kind} begins inside ${outer}, and must end inside it`);
    }
  }

  end(loop: Loop): void {
    this.open.splice(this.open.indexOf(loop), 1);
    if (loop.next) this.code.emit(place(loop.next));
    loop.close?.();
    if (loop.exit) this.code.emit(place(loop.exit));
  }

  /** A jump may come back into a loop that another has left, as FORTRAN 66 allows. */
  finish(faults: Faults): void {
    const unclosed = this.open.at(-1);
    if (unclosed) this.muddle(unclosed.at, `this ${unclosed.kind} has no END ${unclosed.kind}`);
    const around = ({ number }: LabelUse): readonly Loop[] => this.labels.get(number)!.loops ?? [];
    const left = new Set(
      this.#jumps.flatMap(({ use, loops }) => loops.filter((loop) => !around(use).includes(loop))),
    );
    for (const { use, loops } of this.#jumps) {
      const entered = around(use).find(
        (loop) => loop.variable && !loops.includes(loop) && !left.has(loop),
      );
      if (entered && !this.isMuddled)
        faults.warn(use.at, `this jumps into the DO loop of line ${entered.at.line} from outside`);
    }
  }
}
