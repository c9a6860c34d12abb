/** Measures how long each of eight lamps is lit, at the cost of one addition a sample. */
export class DutyMeter {
  /** Add the time for which the lamps showed a byte to that byte's element. */
  readonly timeShowing = new Float64Array(256);

  /** The share of time that each lamp was lit since the last call, leftmost first. */
  take(): number[] | undefined {
    const lit = [0, 0, 0, 0, 0, 0, 0, 0];
    let total = 0;
    this.timeShowing.forEach((time, byte) => {
      total += time;
      for (let lamp = 0; time > 0 && lamp < 8; lamp++)
        if (byte & (0x80 >> lamp)) lit[lamp]! += time;
    });
    this.timeShowing.fill(0);
    return total > 0 ? lit.map((time) => time / total) : undefined;
  }
}
