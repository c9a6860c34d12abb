// One FH-880. Bits 22-0 of a function word are the address.
import { Drum, FH_880 } from '../../../../devices/drum.ts';
import { bitsOf, MINUS_ZERO, octal } from '../../processor/word.ts';
import { BOOTSTRAP, type Cabling, ControlUnit, type Phases, STATUS } from './control-unit.ts';

const WORD_TIME = 16_500;
const WRITE = 0o02;
const READS = [BOOTSTRAP, 0o42, 0o52];
const SEARCHES = [0o45, 0o46, 0o55, 0o56];
/** On the drum this bit does not ask for an interrupt: it stops at a word of all ones. */
const WITHIN_BLOCK = 0o10;

export class DrumControl extends ControlUnit {
  readonly drum = new Drum(this.cabling.scheduler, { name: 'drum', wordBits: 36, ...FH_880 });

  constructor(cabling: Cabling, channel: number) {
    super(cabling, channel, 'drum');
  }

  protected override get wantsInterrupt(): boolean {
    return this.code === 0o33;
  }

  override masterClear(): void {
    super.masterClear();
    this.drum.end();
  }

  protected firstPhase(): string | undefined {
    this.state.moved = this.code === BOOTSTRAP ? 0 : bitsOf(this.state.word, 0, 23);
    if (SEARCHES.includes(this.code)) return 'key';
    return this.code === WRITE || READS.includes(this.code) ? 'seek' : undefined;
  }

  protected readonly phases: Phases = {
    key: () => this.takeKey('seek'),
    seek: () => this.seek(),
    read: () => this.move('input', () => this.readWord()),
    write: () => this.move('output', () => this.writeWord()),
    found: () => (this.code % 2 === 1 ? this.report(STATUS.found, this.address) : this.go('read')),
    'block ended': () => this.report(STATUS.endOfBlock, this.address),
    'drum ended': () => this.report(STATUS.endOfFile),
  };

  private get address(): number {
    return this.state.moved;
  }

  /** A read or write waits for its buffer, and then for its first word to come round. */
  private seek(): void {
    const { drum, address, code } = this;
    if (address >= drum.size)
      return this.fail(STATUS.badAddress, `the drum has no address ${octal(address)}`);
    if (SEARCHES.includes(code)) return this.search();
    if (!this.cabling.channels.isActive(code === WRITE ? 'output' : 'input', this.channel)) return;
    const activity = code === WRITE ? 'write' : 'read';
    drum.begin(activity, address);
    this.go(activity, drum.waitFor(address));
  }

  private search(): void {
    const { drum, address: first, state } = this;
    const stop = this.code & WITHIN_BLOCK ? MINUS_ZERO : state.key;
    let at = first;
    while (at < drum.size && drum.read(at) !== state.key && drum.read(at) !== stop) at++;
    let outcome = 'drum ended';
    if (at < drum.size) outcome = drum.read(at) === state.key ? 'found' : 'block ended';
    state.moved = outcome === 'block ended' ? at + 1 : at;
    drum.begin('search', first);
    this.go(outcome, drum.waitFor(first) + (at - first) * WORD_TIME);
  }

  private move(mode: 'input' | 'output', moveWord: () => void): void {
    if (!this.cabling.channels.isActive(mode, this.channel)) return this.finish();
    if (this.address >= this.drum.size) return this.go('drum ended');
    const { phase } = this.state;
    moveWord();
    this.state.moved++;
    if (this.state.phase === phase) this.nextWordIn(WORD_TIME);
  }

  private readWord(): void {
    const word = this.drum.read(this.address);
    this.cabling.channels.put(this.channel, word);
    if (word === MINUS_ZERO && this.code & WITHIN_BLOCK) this.go('block ended');
  }

  private writeWord(): void {
    this.drum.write(this.address, this.cabling.channels.take('output', this.channel)!);
  }
}
