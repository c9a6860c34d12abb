// One FH-880 drum. A transfer ends with its buffer, and interrupts only if something else ends it.
import type { Timer } from '../../../core/scheduler.ts';
import { FLAG } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import type { DrumView } from '../../../core/views.ts';
import { Drum, FH_880 } from '../../../devices/drum.ts';
import type { Cable } from './channels.ts';
import { functionOf, ONES } from '../processor/word.ts';
import { ControlUnit, type Outcome, STATUS } from './control-unit.ts';
import type { Surroundings } from './peripheral.ts';

const WORD_TIME = 16_400;
const ADDRESS_BITS = 0o37777777;
const END_OF_BLOCK = ONES;

const WRITE = 0o02;
const BOOTSTRAP = 0o40;
const READ = 0o42;
const SEARCH = 0o45;
const SEARCH_AND_READ = 0o46;
/** Added to a code that reads or searches, it makes the end of a block stop it. */
const WITHIN_BLOCK = 0o10;

function isSearch(word: number): boolean {
  return [SEARCH, SEARCH_AND_READ].includes(functionOf(word) & ~WITHIN_BLOCK);
}

export class DrumControl extends ControlUnit {
  readonly units: Readonly<Record<string, Unit>>;
  private readonly drum: Drum;
  private readonly transfer: Timer;
  private readonly state = stateOf({ isKeyNext: FLAG });

  constructor(cable: Cable, { scheduler }: Surroundings) {
    super(cable, 'drum');
    this.drum = new Drum(scheduler, { ...FH_880, name: 'drum', wordBits: 30 });
    this.units = { drum: this.drum };
    this.transfer = scheduler.timer('drum', () => {
      this.drum.end();
      this.onRest();
    });
  }

  override command(word: number): void {
    super.command(word);
    this.state.isKeyNext = !this.state.isKeyNext && isSearch(word);
  }

  override masterClear(): void {
    super.masterClear();
    this.state.isKeyNext = false;
  }

  override parts(): PartStates {
    return { ...super.parts(), 'drum search': this.state, ...this.drum.parts() };
  }

  protected override get awaitsSecondWord(): boolean {
    return this.state.isKeyNext;
  }

  protected override wantsInterrupt(): boolean {
    return false;
  }

  protected begin(word: number): boolean {
    const { cable, drum, control } = this;
    const code = functionOf(word) & ~WITHIN_BLOCK;
    const isInBlock = functionOf(word) !== code;
    const first = code === BOOTSTRAP ? 0 : word & ADDRESS_BITS;
    const isReading = [BOOTSTRAP, READ, SEARCH_AND_READ].includes(code);
    if (!isReading && code !== SEARCH && functionOf(word) !== WRITE)
      return this.settle({ status: STATUS.illegalFunction });
    if (isSearch(word) && control.queue.length === 0) return false;
    if (isReading ? !cable.wantsInput : code === WRITE && !cable.hasOutput) return false;
    const key = isSearch(word) ? this.takeFunction() : undefined;
    if (first >= drum.size) return this.settle({ status: STATUS.illegalAddress, detail: first });
    if (code === WRITE) return this.write(first);
    if (key === undefined) return this.read('read', first, first, isInBlock);
    const end = this.scan(first, drum.size, isInBlock, key);
    const isFound = end < drum.size && drum.read(end) === key;
    if (isFound && isReading) return this.read('search', first, end + 1, isInBlock);
    return this.turn(
      'search',
      first,
      end,
      isFound ? { status: STATUS.found, detail: end } : this.ending(end),
    );
  }

  /** Gives the address of the key or the end of a block, or else `limit`. */
  private scan(from: number, limit: number, isInBlock: boolean, key?: number): number {
    for (let address = from; address < limit; address++) {
      const word = this.drum.read(address);
      if (word === key || (isInBlock && word === END_OF_BLOCK)) return address;
    }
    return limit;
  }

  /** The status of the end of a block has the address of the overflow word behind it. */
  private ending(address: number): Outcome {
    if (address >= this.drum.size) return { status: STATUS.endOfFile, detail: address };
    return { status: STATUS.endOfBlock, detail: address + 1 };
  }

  private read(activity: 'read' | 'search', first: number, from: number, isInBlock: boolean): true {
    const { drum } = this;
    const wanted = from + this.cable.inputRoom;
    const end = this.scan(from, Math.min(wanted, drum.size), isInBlock);
    const words = Array.from({ length: end - from }, (_, offset) => drum.read(from + offset) | 0);
    const outcome = end === wanted ? { status: STATUS.normal } : this.ending(end);
    return this.turn(activity, first, end, { ...outcome, words });
  }

  private write(first: number): true {
    const { drum, cable } = this;
    const words = cable.take(drum.size - first);
    words.forEach((word, offset) => drum.write(first + offset, word));
    const end = first + words.length;
    return this.turn(
      'write',
      first,
      end,
      cable.hasOutput ? this.ending(end) : { status: STATUS.normal },
    );
  }

  private turn(
    activity: NonNullable<DrumView['activity']>,
    first: number,
    end: number,
    outcome: Outcome,
  ): true {
    this.drum.begin(activity, first);
    this.transfer.start(this.drum.waitFor(first) + (end - first) * WORD_TIME);
    return this.startMoving(outcome);
  }
}
