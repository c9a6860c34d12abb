// The photoelectric reader and the high-speed punch (PX 18, "Input and Output Systems", 2 and 3).
import type { Need } from '../../../core/adviser.ts';
import { MILLISECOND, SECOND, type Timer } from '../../../core/scheduler.ts';
import { bits, FLAG, oneOf, TIME } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import { PaperTapePunch, PaperTapeReader } from '../../../devices/paper-tape.ts';
import { hasBit } from '../processor/word.ts';
import type { Cables, Device, SelectedDevice } from './buffer-register.ts';

const FRAME_TIME = 5 * MILLISECOND;
const START_TIME = MILLISECOND;
const STOP_TIME = 3 * MILLISECOND;
const SEVEN_LEVELS = 0o177;
const START_BIT = 16;
const STOP_BIT = 15;

export class PhotoelectricReader implements SelectedDevice {
  readonly unit: PaperTapeReader;
  readonly state = stateOf({
    hasPower: FLAG.startingAt(true),
    wants: oneOf('nothing', 'one frame', 'every frame'),
    frame: bits(7),
    /** The clutch can next take hold. */
    restedAt: TIME,
  });
  private readonly clutch: Timer;

  constructor(private readonly cables: Cables) {
    const { scheduler, controls } = cables;
    const design = { name: 'paper-reader', frameTime: FRAME_TIME, onStopped: () => this.sense() };
    this.unit = new PaperTapeReader(scheduler, design);
    this.clutch = scheduler.timer('paper-reader clutch', () => this.feed());
    for (const [name, hasPower] of Object.entries({ start: true, stop: false })) {
      const label = `tape reader ${name.toUpperCase()}`;
      const act = (): void => void (this.state.hasPower = hasPower);
      controls.add(`paper-reader-${name}`, { label, kind: 'button', act });
    }
  }

  get need(): Need | undefined {
    if (this.state.wants === 'nothing') return undefined;
    if (!this.state.hasPower)
      return { reason: 'The tape reader is off.', hint: 'Press its START button.' };
    const hint = 'Load another tape; or press MASTER CLEAR, set PAK and press START.';
    return { reason: 'The tape reader has no more tape.', hint, emptyUnit: 'paper-reader' };
  }

  get canBegin(): boolean {
    return !this.unit.isMoving && !this.clutch.isPending && this.canFeed;
  }

  canAccept(): boolean {
    return true;
  }

  /** A stop lets the frame that is on its way arrive. */
  accept(command: number): void {
    const { state } = this;
    const [starts, stops] = [hasBit(command, START_BIT), hasBit(command, STOP_BIT)];
    if (starts) state.wants = stops ? 'one frame' : 'every frame';
    else if (stops && state.wants !== 'nothing') state.wants = 'one frame';
  }

  service(): void {
    if (!this.canBegin) return;
    this.clutch.start(Math.max(0, this.state.restedAt - this.cables.scheduler.now) + START_TIME);
  }

  reset(): void {
    this.state.wants = 'nothing';
  }

  parts(): PartStates {
    return { ...this.unit.parts(), 'paper-reader control': this.state };
  }

  private get canFeed(): boolean {
    return this.state.wants !== 'nothing' && this.state.hasPower && this.unit.framesLeft > 0;
  }

  private feed(): void {
    if (this.canFeed) this.state.frame = this.unit.read(1)[0]! & SEVEN_LEVELS;
  }

  private sense(): void {
    const { state, cables } = this;
    if (state.wants !== 'nothing') cables.ioa.receive(state.frame);
    if (state.wants === 'one frame') state.wants = 'nothing';
    state.restedAt = cables.scheduler.now + STOP_TIME;
    this.feed();
  }
}

const PUNCH_CYCLE = Math.round(SECOND / 60);
/** How far into its cycle the punch has finished with HPR. */
const PUNCH_TIME = 12.5 * MILLISECOND;
const LEADER_FRAMES = 20;

export class HighSpeedPunch implements Device {
  readonly unit: PaperTapePunch;
  readonly state = stateOf({ hpr: bits(7), isFull: FLAG });
  private readonly cycle: Timer;

  constructor(private readonly cables: Cables) {
    const { scheduler, controls } = cables;
    const design = { name: 'paper-punch', frameTime: PUNCH_CYCLE, onStopped: () => {} };
    this.unit = new PaperTapePunch(scheduler, design);
    this.cycle = scheduler.timer('paper-punch cycle', () => this.punch());
    controls.add('paper-punch-on', { label: 'tape punch ON', kind: 'switch' }, 1);
    controls.add('paper-punch-feed', {
      label: 'tape FEED',
      kind: 'button',
      act: () => this.isReady && this.unit.punch(Array<number>(LEADER_FRAMES).fill(0)),
    });
  }

  get need(): Need | undefined {
    if (!this.state.isFull) return undefined;
    return this.unit.isOutOfTape
      ? { reason: 'The punch is out of tape.', hint: 'Tear off what it has punched.' }
      : { reason: 'The tape punch is off.', hint: 'Raise its switch.' };
  }

  get canBegin(): boolean {
    return this.state.isFull && !this.cycle.isPending && this.isReady;
  }

  send(frame: number): void {
    Object.assign(this.state, { hpr: this.state.hpr | frame, isFull: true });
    this.service();
  }

  /** The shaft turns all the time, and HPR is taken in the next whole cycle. */
  service(): void {
    if (!this.canBegin) return;
    this.cycle.start(PUNCH_CYCLE - (this.cables.scheduler.now % PUNCH_CYCLE) + PUNCH_TIME);
  }

  reset(): void {
    Object.assign(this.state, { hpr: 0, isFull: false });
    this.cycle.cancel();
  }

  parts(): PartStates {
    return { ...this.unit.parts(), 'paper-punch control': this.state };
  }

  private get isReady(): boolean {
    return this.cables.controls.valueOf('paper-punch-on') === 1 && !this.unit.isOutOfTape;
  }

  private punch(): void {
    this.unit.punch([this.state.hpr]);
    this.reset();
  }
}
