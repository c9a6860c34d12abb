// Two seven-track UNISERVO VI C units. Blocks begin at the first position of a bank.
import { MILLISECOND } from '../../../core/scheduler.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { TapeDrive } from '../../../devices/tape-drive.ts';
import { BANK_LENGTH, cellAt } from '../processor/addresses.ts';
import { ALL_BITS } from '../processor/characters.ts';
import type { Cabling, Order, TapeOrder, Trouble, UnitControl } from './order.ts';

/** A write's length counts five more characters than reach the tape. */
export const WRITE_EXCESS = 5;
const SERVOS = ['tape1', 'tape2'];
const ERASE_CENTIMETRES = 9;
const TAPE_MARK = 0o17;
/** 42.7 inches a second, at 800 frames to the inch. */
const UNISERVO_VI_C = {
  speed: 108.5,
  rewindSpeed: 406,
  framesPerCentimetre: 315,
  gap: 1.9,
  startStopTime: 12 * MILLISECOND,
  reversalTime: 25 * MILLISECOND,
};

export class TapeControl implements UnitControl {
  readonly units: Readonly<Record<string, TapeDrive>>;
  private readonly drives: readonly TapeDrive[];

  constructor(private readonly cabling: Cabling) {
    const { scheduler, controls, onRest: onStopped } = cabling;
    this.drives = SERVOS.map(
      (name) => new TapeDrive(scheduler, controls, { ...UNISERVO_VI_C, name, onStopped }),
    );
    this.units = Object.fromEntries(SERVOS.map((name, servo) => [name, this.drives[servo]!]));
  }

  delays({ tape }: Order): boolean {
    return tape !== undefined && this.drives[tape.servo]!.isMoving;
  }

  troubleWith({ tape }: Order): Trouble | undefined {
    if (!tape) return undefined;
    const { label, state, hasRing, isOffTheEnd } = this.drives[tape.servo]!;
    if (state.reelName === null) return { reason: `${label} has no reel`, hint: 'Mount one.' };
    if (!state.isLoaded) {
      const step = { control: `${SERVOS[tape.servo]}-load`, caption: `Press LOAD on ${label}.` };
      return { reason: `${label} is not loaded`, step };
    }
    if (tape.motion !== 'write' && tape.motion !== 'erase') return undefined;
    if (isOffTheEnd)
      return { reason: `${label} is at the end of its reel`, hint: 'Mount another.' };
    const hint = 'Fit the ring if this reel may be written, or mount a blank one.';
    return hasRing ? undefined : { reason: `the reel on ${label} has no write ring`, hint };
  }

  begin({ tape }: Order): void {
    if (!tape) return;
    const drive = this.drives[tape.servo]!;
    Object.assign(this.cabling.indicators, { hasParityError: false, isEndOfTape: false });
    if (tape.motion === 'read') this.read(drive, tape);
    else if (tape.motion === 'backspace') drive.pass(-1);
    else if (tape.motion === 'rewind') drive.rewind();
    else this.write(drive, tape);
  }

  holds(order: Order): boolean {
    return order.tape?.motion !== 'rewind' && this.delays(order);
  }

  parts(): PartStates {
    return Object.assign({}, ...this.drives.map((drive) => drive.parts()));
  }

  /** Reading ends at the gap or the length, whichever comes last. */
  private read(drive: TapeDrive, { bank, length, isEvenParity }: TapeOrder): void {
    const { storage, indicators } = this.cabling;
    const first = cellAt(bank, 1, 1);
    const block = drive.pass(1);
    storage.clear(first, length);
    indicators.isEndOfTape = block === undefined || block === 'mark' || drive.isPastEndMarker;
    if (block === undefined) return;
    if (block === 'mark') return storage.write(first, [TAPE_MARK]);
    const isMisread = block.damaged === true || (block.evenParity ?? false) !== isEvenParity;
    indicators.hasParityError = isMisread || block.data.length > BANK_LENGTH;
    const frames = block.data.subarray(0, BANK_LENGTH);
    storage.write(
      first,
      frames.map((frame) => frame & ALL_BITS),
    );
  }

  private write(drive: TapeDrive, { motion, bank, length, isEvenParity }: TapeOrder): void {
    const { storage, indicators } = this.cabling;
    const data = Uint8Array.from(storage.read(cellAt(bank, 1, 1), length - WRITE_EXCESS));
    if (motion === 'erase' || data.length === 0) drive.erase(ERASE_CENTIMETRES);
    if (data.length > 0) drive.write(isEvenParity ? { data, evenParity: true } : { data });
    indicators.isEndOfTape = drive.isPastEndMarker;
  }
}
