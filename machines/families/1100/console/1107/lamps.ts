// The console's indicators, and the neons on the cabinets, averaged over the clock's ticks.
import { FIRST_A, HALF_BITS } from '../../processor/word.ts';
import { CHANNEL_COUNT } from '../../equipment/1107/channels.ts';
import type { System1107 } from '../../system-1107.ts';

export const P_DIGITS = 6;
/** A frame at true speed has 17 ticks. Flat out, the first few stand for the rest. */
const MOST_SAMPLES = 24;
const SHOWN_REGISTERS = ['a0', 'a1', 'a2', 'a3'];

export class Lamps {
  /** Each is P, the channels that are active, and the halves of the instruction and A0 to A3. */
  private samples: number[][] = [];

  constructor(private readonly system: System1107) {
    system.observe = () => this.sample();
  }

  private sample(): void {
    if (this.samples.length >= MOST_SAMPLES) return;
    const { processor, channels, storage } = this.system;
    const { inputActive, outputActive, functionActive } = channels.state;
    const instruction = storage.read(processor.state.p);
    this.samples.push([
      processor.state.p,
      inputActive,
      outputActive | functionActive,
      Math.floor(instruction / 2 ** HALF_BITS),
      instruction % 2 ** HALF_BITS,
      ...storage.cells.subarray(2 * FIRST_A, 2 * (FIRST_A + SHOWN_REGISTERS.length)),
    ]);
  }

  /** Lamps that are dark are left out. */
  take(): Record<string, number> {
    if (!this.system.isRunning) this.samples = [];
    this.sample();
    const lamps = this.steady();
    const light = (name: string): void =>
      void (lamps[name] = (lamps[name] ?? 0) + 1 / this.samples.length);
    const lightBits = (name: string, bits: number, count: number, lowest = 0): void => {
      for (let bit = 0; bit < count; bit++) if (bits & (1 << bit)) light(`${name}-${lowest + bit}`);
    };
    for (const [p = 0, input = 0, output = 0, ...halves] of this.samples) {
      for (let digit = 1; digit <= P_DIGITS; digit++)
        light(`p-${digit}-${(p >> (3 * (P_DIGITS - digit))) & 7}`);
      lightBits('input', input, CHANNEL_COUNT);
      lightBits('output', output, CHANNEL_COUNT);
      ['f', ...SHOWN_REGISTERS].forEach((name, index) => {
        lightBits(name, halves[2 * index]!, HALF_BITS, HALF_BITS);
        lightBits(name, halves[2 * index + 1]!, HALF_BITS);
      });
    }
    this.samples = [];
    return lamps;
  }

  private steady(): Record<string, number> {
    const { isOperating, stop, isProgramFault, trouble } = this.system.state;
    const stops = stop?.kind === 'programmed' ? stop.stops : 0;
    return {
      run: Number(isOperating),
      stop: Number(!isOperating),
      'program-fault': Number(isProgramFault),
      'peripheral-fault': Number(trouble !== null && !isOperating),
      'load-fault': Number(stop?.kind === 'load'),
      ...Object.fromEntries([1, 2, 3, 4].map((n) => [`stopped-${n}`, (stops >> (n - 1)) & 1])),
    };
  }
}
