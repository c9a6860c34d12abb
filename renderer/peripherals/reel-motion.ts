// Reels follow their vacuum-column loops, not the head. The capstan feeds one loop and starves the
// other; a loop that passes a sensor starts its reel's motor, and between the sensors it brakes.
// Lengths are in centimetres of tape.

const HUB_RADIUS = 6.5;
const FULL_RADIUS = 12.6;
const FULL_LENGTH = 73_152;

/** A loop's length is measured from the middle of its column. */
export const LOOP_LIMIT = 30;
const SENSOR = 9;
const TOP_SPEED = 170;
/** For a full reel. An empty one is quicker. */
const ACCELERATION = 700;
/** However fast the machine is run, the picture moves no faster than real tape. */
const CAPSTAN_SPEED = 110;
const REWIND_SPEED = 330;
const LONGEST_STEP = 0.004;

/** The area of the pack grows with the tape on it. */
export function packRadius(length: number): number {
  const share = Math.min(1, Math.max(0.004, length / FULL_LENGTH));
  return Math.sqrt(HUB_RADIUS ** 2 + share * (FULL_RADIUS ** 2 - HUB_RADIUS ** 2));
}

export class Reel {
  /** Degrees. */
  angle: number;
  /** Tape paid into the loop each second. */
  speed = 0;
  radius = HUB_RADIUS;

  constructor(
    public loop: number,
    /** Which way it turns to pay tape out. */
    private readonly hand: 1 | -1,
  ) {
    this.angle = loop * 37;
  }

  get isAtRest(): boolean {
    return this.speed === 0 && Math.abs(this.loop) <= SENSOR;
  }

  /** `drawn` is the tape that the capstan takes from this loop in the step. */
  follow(drawn: number, seconds: number): void {
    const wanted = Math.abs(this.loop) > SENSOR ? -Math.sign(this.loop) * TOP_SPEED : 0;
    this.turnTowards(wanted, seconds);
    this.loop = Math.min(
      LOOP_LIMIT,
      Math.max(-LOOP_LIMIT, this.loop + this.speed * seconds - drawn),
    );
  }

  turnTowards(wanted: number, seconds: number): void {
    const change = ACCELERATION * (FULL_RADIUS / this.radius) * seconds;
    this.speed =
      Math.abs(wanted - this.speed) <= change
        ? wanted
        : this.speed + Math.sign(wanted - this.speed) * change;
    this.angle += ((this.hand * this.speed * seconds) / this.radius) * (180 / Math.PI);
  }
}

export class TapeTransport {
  readonly supply: Reel;
  readonly takeUp: Reel;
  /** From 0, with the tape drawn straight across, to 1, with the loops down in the columns. */
  threading = 1;
  capstanAngle = 0;
  private shownPosition: number | undefined;
  private isMoving = false;

  /** `slack` sets where the loops first hang, so that neighbouring units differ. */
  constructor(slack: number) {
    this.supply = new Reel(slack * SENSOR, 1);
    this.takeUp = new Reel(-slack * SENSOR * 0.6, -1);
  }

  get isAtRest(): boolean {
    return (
      !this.isMoving && this.supply.isAtRest && this.takeUp.isAtRest && this.threading % 1 === 0
    );
  }

  advance(
    tape: { position: number; isLoaded: boolean; isRewinding: boolean },
    seconds: number,
  ): void {
    const behind = tape.position - (this.shownPosition ?? tape.position);
    const reach = (tape.isRewinding ? REWIND_SPEED : CAPSTAN_SPEED) * seconds;
    const moved = Math.min(reach, Math.max(-reach, behind));
    // A little of a fast move is carried over, so that one block still gives a visible twitch.
    this.shownPosition = tape.position - Math.min(20, Math.max(-20, behind - moved));
    this.isMoving = Math.abs(behind) > 0.001;
    this.supply.radius = packRadius(FULL_LENGTH - tape.position);
    this.takeUp.radius = packRadius(tape.position);
    this.threading = Math.min(
      1,
      Math.max(0, this.threading + (tape.isLoaded ? seconds : -seconds) / 0.7),
    );
    this.capstanAngle += moved * 25;
    const steps = Math.ceil(seconds / LONGEST_STEP);
    for (let step = 0; step < steps; step++) {
      this.supply.follow(moved / steps, seconds / steps);
      this.takeUp.follow(-moved / steps, seconds / steps);
    }
  }
}
