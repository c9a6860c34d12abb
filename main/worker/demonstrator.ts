import type { Station } from '../../machines/operator/station.ts';
import type { Speed } from '../../machines/protocol/frame.ts';

/** Wall-clock milliseconds for which each step is shown before it is taken. */
const PAUSE_MS: Readonly<Record<Speed, number>> = { true: 480, '10x': 220, max: 40 };
/** The first pause is longer, to let the view reach the console. */
const FIRST_PAUSE_FACTOR = 2;
const KEYSTROKE_FACTOR = 0.3;
const HOLD_FACTOR = 0.35;

/** "Do it for me": an unhurried hand that works the same controls a user would. */
export class Demonstrator {
  isOn = false;
  private timer: NodeJS.Timeout | undefined;
  private hasActed = false;

  /** `act` runs a change to the machine and then lets the room see it. */
  constructor(
    private readonly station: Station,
    private readonly act: (change: () => void) => void,
  ) {}

  turn(isOn: boolean): void {
    this.isOn = isOn;
    this.hasActed = false;
  }

  /** Called whenever the machine may have become ready for the next step. */
  consider(speed: Speed): void {
    const { station } = this;
    if (this.timer) return;
    if (!station.hasJob) this.isOn = false;
    if (!station.job.nextStep) this.hasActed = false;
    if (!this.isOn || !station.job.nextStep || !station.job.isReadyForStep) return;
    const pause = PAUSE_MS[speed] * (station.job.nextStep.isKeystroke ? KEYSTROKE_FACTOR : 1);
    this.after(pause * (this.hasActed ? 1 : FIRST_PAUSE_FACTOR), () => this.takeStep(pause));
  }

  private after(delay: number, change: () => void): void {
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.act(change);
    }, delay);
  }

  private takeStep(pause: number): void {
    const { station } = this;
    const step = station.job.nextStep;
    if (!this.isOn || !step || !station.job.isReadyForStep) return;
    this.hasActed = true;
    const { control, value } = step;
    if (value === undefined) {
      station.operate(control, 0);
      this.after(pause * HOLD_FACTOR, () => station.operate(control, 0));
    }
    station.operate(control, value ?? 1);
  }
}
