// The last passes over a procedure's instructions: keeping the caller's registers, and a peephole.
import { block, label } from '../../../../languages/intermediate/build.ts';
import type { Label } from '../../../../languages/intermediate/form.ts';
import { registerName } from '../notation.ts';
import { A0, at, type Instruction, type Item, type Operand, type Word } from './code.ts';

export type Finished = Instruction | Word | Label;

const OPPOSITES = new Map(
  ['JZ JNZ', 'JP JN', 'JB JNB', 'TE TNE', 'TG TLE'].flatMap((pair): [string, string][] => {
    const [one = '', other = ''] = pair.split(' ');
    return [
      [one, other],
      [other, one],
    ];
  }),
);

function isInstruction(item: Finished | undefined): item is Instruction {
  return item?.kind === 'instruction';
}

function isSkip(item: Finished | undefined): boolean {
  return isInstruction(item) && item.mnemonic.startsWith('T');
}

function isJump({ mnemonic }: Instruction): boolean {
  return /^(J|DJZ|LMJ)/.test(mnemonic);
}

function withKeeping(items: readonly Item[], borrowed: ReadonlySet<number>): Finished[] {
  const kept = block('', borrowed.size, 0);
  return items.flatMap((item): Finished[] => {
    if (item.kind !== 'save' && item.kind !== 'restore') return [item as Finished];
    return [...borrowed].map((a, index) => {
      const mnemonic = `${item.kind === 'save' ? 'S' : 'L'}${registerName(a)[0]}`;
      return { kind: 'instruction', mnemonic, a, operand: at(kept, index), line: item.line };
    });
  });
}

class Peephole {
  private readonly done: Finished[] = [];
  /** The words that A0 is known to equal. */
  private inA0: Operand[] = [];

  constructor(
    private readonly isReached: (place: Label) => boolean,
    private readonly isOptimised: boolean,
  ) {}

  run(items: readonly Finished[]): Finished[] {
    for (const item of items) {
      if (item.kind === 'label') this.place(item);
      else if (item.kind === 'word') this.done.push(item);
      else if (item.mnemonic === 'STEP') this.step(item);
      else if (!this.isOptimised || !this.isNeedless(item)) this.add(item);
    }
    return this.done;
  }

  /** The index of the last instruction before `end`, unless a jump can land between them. */
  private before(end: number): number {
    let index = end - 1;
    for (; this.done[index]?.kind === 'label'; index--) {
      if (this.isReached(this.done[index] as Label)) return -1;
    }
    return index;
  }

  private place(place: Label): void {
    if (this.isOptimised) this.shortenJumpTo(place);
    if (this.isReached(place)) this.inA0 = [];
    this.done.push(place);
  }

  /** A jump over a jump becomes the opposite jump, and a jump to the next word goes. */
  private shortenJumpTo(place: Label): void {
    const { done } = this;
    const last = this.before(done.length);
    const [second, third] = [this.before(last), this.before(this.before(last))];
    const [jump, over, test] = [done[last], done[second], done[third]];
    if (!isInstruction(jump) || jump.mnemonic !== 'J' || jump.isFixed || jump.operand.x) return;
    const isHere = ({ operand, isFixed }: Instruction): boolean =>
      operand.base === place && !operand.x && !operand.isIndirect && !isFixed;
    // A statement keeps at least one instruction, so that the debugger can stop at it.
    if (!isInstruction(over) || over.line !== jump.line || isSkip(over)) return;
    if (isHere(jump)) return void done.splice(last, 1);
    if (!isHere(over)) return;
    if (over.mnemonic === 'J' && isInstruction(test) && isSkip(test)) {
      done[third] = { ...test, mnemonic: OPPOSITES.get(test.mnemonic)! };
      done.splice(second, 1);
    } else if (OPPOSITES.has(over.mnemonic) && !isSkip(test)) {
      done[second] = { ...over, mnemonic: OPPOSITES.get(over.mnemonic)!, operand: jump.operand };
      done.splice(last, 1);
    }
  }

  /** The last use of an index register steps it for nothing, if it is sure to be executed. */
  private step(step: Instruction): void {
    const { done } = this;
    for (let index = this.before(done.length); index >= 0; index = this.before(index)) {
      const item = done[index];
      if (!isInstruction(item) || isJump(item)) break;
      if (item.operand.x !== step.a) continue;
      if (isSkip(done[this.before(index)]) || item.operand.isStepped) break;
      done[index] = { ...item, operand: { ...item.operand, isStepped: true } };
      return;
    }
    const next = label();
    done.push({ ...step, mnemonic: 'JMGI', operand: at(next), isFixed: true }, next);
  }

  private isNeedless({ mnemonic, a, operand }: Instruction): boolean {
    const isSame = (known: Operand): boolean =>
      known.base === operand.base && known.offset === operand.offset;
    if (mnemonic !== 'LA' || a !== A0 || !isPlain(operand)) return false;
    return this.inA0.some(isSame) && !isSkip(this.done[this.before(this.done.length)]);
  }

  private add(instruction: Instruction): void {
    const { mnemonic, a, operand } = instruction;
    const isSure = !isSkip(this.done[this.before(this.done.length)]);
    const keepsA0 = isSkip(instruction) || (mnemonic.startsWith('J') && mnemonic !== 'JGD');
    if (['LA', 'SA'].includes(mnemonic) && a === A0 && isSure && isPlain(operand))
      this.inA0 = [operand];
    else if (!keepsA0) this.inA0 = [];
    this.done.push(instruction);
  }
}

function isPlain({ base, x, j, isIndirect }: Operand): boolean {
  return base?.kind === 'block' && !x && !j && !isIndirect;
}

/** `entered` are the labels that something outside the instructions leads to. */
export function finished(
  items: readonly Item[],
  borrowed: ReadonlySet<number>,
  entered: ReadonlySet<unknown>,
  isOptimised: boolean,
): Finished[] {
  const all = withKeeping(items, borrowed);
  const reached = new Set<unknown>();
  for (const item of all) if (item.kind !== 'label') reached.add(item.operand.base);
  return new Peephole((place) => reached.has(place) || entered.has(place), isOptimised).run(all);
}
