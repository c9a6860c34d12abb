// Fetching and executing instructions.
import { Jit } from '../../../jit/jit.ts';
import { CAUSES, isCause } from './causes.ts';
import { type Cabling, Central, CYCLE } from './central.ts';
import { type Decoding, decodingFor, LONGEST_TEST, Plan } from './decoder.ts';
import { jitRulesOf } from './jit.ts';
import { Source } from './repertoire.ts';
import { WORD } from './word.ts';

export class Processor extends Central {
  private readonly decoding: Decoding;
  private readonly plans: Int32Array;
  private readonly jit: Jit;

  constructor(cabling: Cabling, hasMathPac: boolean) {
    super(cabling);
    this.decoding = decodingFor(hasMathPac);
    this.plans = this.decoding.plans;
    this.jit = new Jit(jitRulesOf(this, this.decoding), WORD + 1);
  }

  executeRemotely(address: number): void {
    const word = this.storage.read(address);
    if (word >> 8 === this.instruction >> 8) throw CAUSES.instruction;
    this.perform(word, address);
  }

  protected execute(span: number, most: number): void {
    const { jit } = this;
    const isTranslated =
      !this.storage.watch.isArmed && jit.run(this.state.p, Math.ceil(span / CYCLE), most);
    if (!isTranslated) return this.step();
    this.sequence.instructionCount += jit.progress.count;
    this.takeCycles(jit.progress.time);
  }

  /** Any instruction, with all that it can lead to. */
  private step(): void {
    const { state } = this;
    const origin = state.p;
    this.sequence.instructionCount++;
    state.p = (origin + 1) & WORD;
    try {
      const word = this.storage.read(origin);
      if (this.plans[word]! & Plan.HasY) state.p = (origin + 2) & WORD;
      if (this.perform(word, origin)) this.noticeWaitLoop(origin);
    } catch (thrown) {
      if (!isCause(thrown)) throw thrown;
      this.takeCycles(1);
      this.requests.raise(thrown);
      state.origin = origin;
    }
    if (!this.isRunning) Object.assign(state, { origin, haltCode: (this.instruction >> 4) & 15 });
  }

  /** Gives true for a plain jump. */
  private perform(word: number, origin: number): boolean {
    const { instructions, places } = this.decoding;
    const { source, operation, isPlainJump } = instructions[places[word]!]!;
    const plan = this.plans[word]!;
    const y = plan & Plan.HasY ? this.storage.read((origin + 1) & WORD) : 0;
    this.instruction = word;
    this.takeCycles(plan >> Plan.CyclesShift);
    operation(this, (word >> 4) & 15, this.operand(source, word, y, origin), word & 15);
    return isPlainJump;
  }

  private operand(source: Source, word: number, y: number, origin: number): number {
    const { storage } = this;
    const m = word & 15;
    const nearby = (origin + ((word << 24) >> 24)) & WORD;
    switch (source) {
      case Source.Literal:
        return m;
      case Source.Register:
        return this.at(m);
      case Source.Indirect:
        return storage.read(this.at(m));
      case Source.Local:
        return nearby;
      case Source.LocalIndirect:
        return storage.read(nearby);
      case Source.Pair:
        return this.pair(m);
      case Source.PairIndirect:
        return this.readPair(this.at(m));
      case Source.Constant:
        return m === 0 ? y : (y + this.at(m)) & WORD;
      case Source.Unindexed:
        return y;
      case Source.Address:
        return this.indexed(y, m, 0);
      case Source.Memory:
        return storage.read(this.indexed(y, m, 0));
      case Source.PairMemory:
        return this.readPair(this.indexed(y, m, 0));
      case Source.ByteAddress:
        return this.indexed(y, m, 1);
      case Source.Byte:
        return storage.readByte(this.indexed(y, m, 1));
    }
  }

  /** A jump to itself, or to a test just in front of it. */
  private noticeWaitLoop(origin: number): void {
    const back = origin - this.state.p;
    if (back === 0) return this.spin(1);
    if (back < 0 || back > LONGEST_TEST) return;
    const plan = this.plans[this.storage.read(this.state.p)]!;
    if (plan & Plan.IsTest && back === (plan & Plan.HasY ? 2 : 1)) this.spin(2);
  }
}
