// Paper tape on a channel of its own, a frame to a word. A bootstrap packs six frames to a word.
import { SECOND } from '../../../../core/scheduler.ts';
import { PaperTapePunch, PaperTapeReader } from '../../../../devices/paper-tape.ts';
import { wordsOfFrames } from '../../../../media/tape/word-frames.ts';
import {
  BOOTSTRAP,
  type Cabling,
  ControlUnit,
  type Phases,
  STATUS,
  WITH_INTERRUPT,
} from './control-unit.ts';

const FIRST_PHASES: Readonly<Record<number, string>> = {
  0o02: 'await punching',
  [BOOTSTRAP]: 'await reading',
  0o42: 'await reading',
};

export class PaperTapeControl extends ControlUnit {
  readonly reader = new PaperTapeReader(this.cabling.scheduler, {
    name: 'paper-reader',
    frameTime: SECOND / 400,
    onStopped: this.cabling.wake,
  });
  readonly punch = new PaperTapePunch(this.cabling.scheduler, {
    name: 'paper-punch',
    frameTime: SECOND / 110,
    onStopped: this.cabling.wake,
  });

  constructor(cabling: Cabling, channel: number) {
    super(cabling, channel, 'paper tape');
  }

  protected firstPhase(): string | undefined {
    return FIRST_PHASES[this.code & ~WITH_INTERRUPT];
  }

  protected readonly phases: Phases = {
    'await reading': () => this.isOpen('input') && this.go('read'),
    'await punching': () => this.isOpen('output') && this.go('punch'),
    read: () => this.reader.isMoving || this.read(),
    punch: () => this.punch.isMoving || this.punchFrame(),
  };

  private isOpen(mode: 'input' | 'output'): boolean {
    return this.cabling.channels.isActive(mode, this.channel);
  }

  private read(): void {
    const { reader } = this;
    if (!this.isOpen('input')) return this.finish();
    if (reader.framesLeft === 0) return this.fail(STATUS.interlock, 'the paper tape has run out');
    const word = this.code === BOOTSTRAP ? wordsOfFrames(reader.read(6), 6)[0] : reader.read(1)[0];
    this.cabling.channels.put(this.channel, word!);
  }

  private punchFrame(): void {
    if (!this.isOpen('output')) return this.finish();
    if (this.punch.isOutOfTape)
      return this.fail(STATUS.interlock, 'the paper-tape punch is out of tape');
    this.punch.punch([this.cabling.channels.take('output', this.channel)! % 256]);
  }
}
