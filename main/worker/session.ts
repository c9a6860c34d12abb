// One machine at work in the room: its pacing, its frames and its saves. It runs in a worker.
import { InputError, JobFailure } from '../../machines/basics/errors.ts';
import { checked, type ValueOf } from '../../machines/basics/shape.ts';
import type { StationCommand } from '../../machines/operator/commands.ts';
import { UnexpectedHalt } from '../../machines/operator/inspection.ts';
import { loadCommand } from '../../machines/operator/loading.ts';
import type { Holder, Side } from '../../machines/core/unit.ts';
import { counted } from '../../machines/basics/words.ts';
import { parseLoop } from '../../machines/media/paper/loop.ts';
import type { Medium } from '../../machines/media/medium.ts';
import { Station } from '../../machines/operator/station.ts';
import type { Frame, Speed } from '../../machines/protocol/frame.ts';
import type { Excerpt, Notice } from '../../machines/protocol/messages.ts';
import { Demonstrator } from './demonstrator.ts';
import { accountOfHalt, afterLoad, frameOf, type Load, productsOf } from './frames.ts';
import { remounting } from './own-media.ts';
import { besideUser, type RoomJob } from './room-job.ts';
import { LinkedWorker } from './linked-worker.ts';
import { Pacer, TICK_MS } from './pacer.ts';
import { type Packed, Packer, unpack } from '../workspace/packing.ts';
import type { Recorder } from './recorder.ts';
import {
  checkRoom,
  SESSION_SNAPSHOT,
  SESSION_STATE,
  type SessionState,
} from '../workspace/room-snapshot.ts';

const SAVE_INTERVAL_MS = 1500;

export type SessionEvent =
  | { readonly event: 'frame'; readonly frame: Frame }
  | { readonly event: 'activity'; readonly isRunning: boolean }
  | { readonly event: 'notice'; readonly notice: Notice }
  /** Without a `job`, it is the user's own. */
  | {
      readonly event: 'shelve';
      readonly name: string;
      readonly medium: Medium;
      readonly job?: string;
    }
  | { readonly event: 'save'; readonly packed: Packed };

/** Its public methods are what the host can call. */
export class Session {
  protected readonly station: Station;
  protected readonly demonstrator: Demonstrator;
  protected readonly pacer = new Pacer('true');
  private readonly packer = new Packer();
  protected state: SessionState = { ...SESSION_STATE.initial };
  private cancelTick: (() => void) | undefined;
  private saveTimer: NodeJS.Timeout | undefined;
  protected recorder: Recorder | undefined;
  protected slowdown = 1;
  private lastLoad: Load | undefined;
  private isWatched = false;
  private wasRunning: boolean | undefined;
  private lastFrameAt = 0;

  constructor(
    model: string,
    protected readonly emit: (event: SessionEvent) => void,
  ) {
    const listener = {
      say: (text: string, verb: string) =>
        verb === 'echo' ? (this.state.note = text) : this.tell(text),
      stopped: () => {},
      save: (name: string, medium: Medium) => emit({ event: 'shelve', name, medium }),
      setAside: (holder: Holder, medium: Medium) => this.setAside(holder, medium),
      record: (command: StationCommand) => this.recorder?.add(command),
      askLinked: new LinkedWorker().ask,
    };
    this.station = new Station(model, {}, listener, true);
    this.demonstrator = new Demonstrator(this.station, (change) => this.act(change));
  }

  resume(packed: Packed): void {
    const { station, state, speed, isDemonstrating } = checked(
      SESSION_SNAPSHOT,
      unpack(packed),
      'the save',
    );
    this.station.restore(checkRoom(station, this.station.model.id));
    this.state = { ...state };
    this.pacer.speed = speed;
    this.demonstrator.turn(isDemonstrating);
    this.act(() => this.station.releaseButtons());
  }

  /** Shows that the thread is alive. */
  answer(): void {}

  watch(isWatched: boolean): void {
    this.isWatched = isWatched;
    this.act(() => this.station.releaseButtons());
  }

  operate(control: string, value: number): void {
    this.state.isUnbegun = false;
    this.act(() => this.station.operate(control, value));
  }

  type(text: string, unit?: string): void {
    this.act(() => this.station.type(text, unit));
  }

  setSpeed(speed: Speed): void {
    this.slowdown = 1;
    this.act(() => (this.pacer.speed = speed));
  }

  demonstrate(isOn: boolean): void {
    this.state.isUnbegun = false;
    this.act(() => {
      if (isOn) this.station.job.followAdvice();
      this.demonstrator.turn(isOn);
    });
  }

  startJob(given: RoomJob, isDemonstrated: boolean): void {
    const job = this.station.machine.status().hasUser ? besideUser(given) : given;
    const { title, isFromLibrary, isRepeatable = isFromLibrary, ownMedia } = job;
    const isFresh = job.commands[0]?.command.verb === 'machine';
    const { mounted: before = {} } = this.state;
    const kept = isFresh && ownMedia ? remounting(this.station, before, ownMedia) : undefined;
    const mounts = (kept?.commands ?? []).map((command) => ({ place: '', command }));
    this.clearRoom(title, { isFresh, hasOwnCards: !isRepeatable });
    Object.assign(this.state, {
      isUnbegun: isFromLibrary,
      mounted: kept?.mounted ?? (isFresh ? {} : before),
    });
    this.act(() => {
      this.station.begin(job.commands.toSpliced(1, 0, ...mounts));
      this.demonstrator.turn(isDemonstrated);
    });
  }

  /** What `isShelved` has a copy there already. */
  load(unit: string, medium: Medium, name: string, isShelved = false): void {
    const { station, state } = this;
    if (unit === station.model.bootUnit) this.makeWayFor(medium, name);
    station.perform(loadCommand(unit, name, medium));
    state.hasOwnCards ||= !isShelved;
    if (medium.kind !== 'deck' && unit !== station.model.bootUnit)
      state.mounted = { ...state.mounted, [unit]: name };
    if (!station.hasJob) this.lastLoad = { unit, name, count: station.machine.instructionCount };
    this.act(() => station.job.disturb());
  }

  addBlanks(unit: string, count: number): void {
    this.station.perform({ verb: 'blanks', unit, count });
    this.act(() => {});
  }

  takeBack(unit: string, medium: Medium): boolean {
    const isTaken =
      this.station.handle((media) => media.unit(unit).input?.takeBack(medium)) ?? false;
    if (isTaken) this.recorder?.takeBack(unit);
    if (isTaken) this.forgetLoad(unit);
    this.act(() => {});
    return isTaken;
  }

  read(unit: string, side: Side, from: number, to: number): Excerpt {
    const holder = this.station.media.holder(unit, side);
    // One of a unit's parts has a name of its own, and is no job's.
    const name = unit.includes(':') ? holder.label : this.nameFor(holder);
    return { name, length: holder.length, medium: holder.contents(from, to) };
  }

  /** The host shelves what it is given before it sees a save without it. */
  take(unit: string, side: Side): Excerpt {
    const whole = this.read(unit, side, 0, Infinity);
    this.station.handle((media) => media.holder(unit, side).clear());
    if (side === 'input') this.state.isUnbegun = false;
    this.forgetLoad(unit);
    this.act(() => this.station.job.disturb());
    return whole;
  }

  fitLoop(unit: string, loop: string): void {
    this.station.perform({ verb: 'loop', unit, loop: parseLoop(loop) });
    this.act(() => {});
  }

  save(): void {
    clearTimeout(this.saveTimer);
    this.saveTimer = undefined;
    const snapshot: ValueOf<typeof SESSION_SNAPSHOT> = {
      station: this.station.snapshot(),
      state: this.state,
      speed: this.pacer.speed,
      isDemonstrating: this.demonstrator.isOn,
    };
    this.emit({ event: 'save', packed: this.packer.pack(snapshot) });
  }

  /** Before a fresh machine, what the last one left goes on the shelf. */
  protected clearRoom(
    title: string,
    {
      isFresh,
      hasOwnCards,
      keepsFiles = true,
    }: { isFresh: boolean; hasOwnCards: boolean; keepsFiles?: boolean },
  ): void {
    const { state } = this;
    const isWanted = (holder: Holder): boolean =>
      holder.isWritten || state.hasOwnCards || this.ownNameOf(holder) !== undefined;
    this.station.handle((media) =>
      media.emptyAll((holder) => isFresh && isWanted(holder), keepsFiles),
    );
    this.station.debug.unpause();
    this.lastLoad = undefined;
    this.state = {
      title,
      note: null,
      generation: state.generation + 1,
      hasOwnCards,
      isUnbegun: false,
    };
  }

  private forgetLoad(unit: string): void {
    const { [unit]: _gone, ...mounted } = this.state.mounted ?? {};
    this.state.mounted = mounted;
    if (this.lastLoad?.unit === unit) this.lastLoad = undefined;
  }

  protected tell(text: string, severity: Notice['severity'] = 'note'): void {
    this.emit({ event: 'notice', notice: { severity, text } });
  }

  /** The name that the user's own reel or tape was mounted under. */
  private ownNameOf(holder: Holder): string | undefined {
    const { units } = this.station.machine;
    const unit = Object.keys(units).find((each) => units[each]!.input === holder);
    return unit && this.state.mounted?.[unit];
  }

  private setAside(holder: Holder, medium: Medium): void {
    const job = this.state.title ?? this.station.model.name;
    const isOwn = this.ownNameOf(holder) !== undefined;
    this.emit({ event: 'shelve', name: this.nameFor(holder), medium, ...(!isOwn && { job }) });
  }

  private nameFor(holder: Holder): string {
    const { label } = holder;
    const own = this.ownNameOf(holder);
    if (own) return own;
    const what = label === 'printer' ? 'listing' : label;
    return `${this.state.title ?? this.station.model.name}: ${what}`;
  }

  /** A user's deck must not queue behind a demonstration, or behind the last job's blanks. */
  private makeWayFor(medium: Medium, name: string): void {
    const { station, state } = this;
    const { bootUnit } = station.model;
    const feed = station.media.holder(bootUnit, 'input');
    if (medium.kind !== feed.kind) return;
    if (state.isUnbegun) {
      feed.clear();
      station.job.abandon();
      Object.assign(state, { isUnbegun: false, title: null, note: null });
    }
    const blanks = station.media.runOutBlanksFor(bootUnit, medium);
    if (blanks > 0) this.tell(`Ran out ${counted(blanks, 'blank card')} left from the last job.`);
    const first = medium.kind === 'deck' ? medium.cards[0] : undefined;
    if (feed.length === 0 && first && station.machine.isBootCard(first)) state.title = name;
  }

  /** A failed job is the user's to hear about. Any other error brings the worker down. */
  private reporting(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof InputError || error instanceof JobFailure)) throw error;
      // A line of the user's own job is named by its place. Our procedures have none.
      const isOurs = error instanceof UnexpectedHalt && error.message.startsWith('expected');
      this.tell(isOurs ? accountOfHalt(this.station) : error.message, 'error');
    }
  }

  protected act(change: () => void): void {
    this.reporting(change);
    this.tick(true);
  }

  protected tick(isUrgent = false): void {
    const { station } = this;
    this.cancelTick?.();
    this.cancelTick = undefined;
    this.pacer.slowdown = station.machine.drumMeter?.isExecuting ? this.slowdown : 1;
    const pause = this.pacer.tick({
      get now(): number {
        return station.machine.now;
      },
      advance: (span) => {
        this.reporting(() => station.advance(span));
        return station.debug.isBusy;
      },
    });
    const isRunning = pause !== undefined && station.machine.isRunning;
    if (isRunning !== this.wasRunning) this.emit({ event: 'activity', isRunning });
    this.wasRunning = isRunning;
    this.demonstrator.consider(this.pacer.speed);
    if (isUrgent || pause !== 0 || performance.now() - this.lastFrameAt >= TICK_MS)
      this.sendFrame();
    this.saveTimer ??= setTimeout(() => this.save(), SAVE_INTERVAL_MS);
    if (pause === undefined) return;
    // Flat out, setImmediate lets messages in without a timer's millisecond of rest.
    const immediate = pause === 0 ? setImmediate(() => this.tick()) : undefined;
    const timer = pause === 0 ? undefined : setTimeout(() => this.tick(), pause);
    this.cancelTick = () => (clearImmediate(immediate), clearTimeout(timer));
  }

  private sendFrame(): void {
    if (!this.isWatched) return;
    const { title, note, generation, isUnbegun } = this.state;
    this.lastFrameAt = performance.now();
    const frame: Frame = {
      ...frameOf(this.station, this.pacer.lead),
      generation,
      speed: this.pacer.speed,
      slowdown: this.slowdown,
      title,
      note,
      isUnbegun,
      made: productsOf(this.station),
      isDemonstrating: this.demonstrator.isOn,
      recorded: this.recorder?.length ?? null,
    };
    this.emit({ event: 'frame', frame: afterLoad(frame, this.lastLoad) });
  }
}
