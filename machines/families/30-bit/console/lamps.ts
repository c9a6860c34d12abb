// What the panels show. Registers are sampled at each tick of the clock, and averaged on demand.
import type { SequenceStepper } from './sequence-stepper.ts';
import { registersOf } from './inspector.ts';
import { type Sequence, sequencesOf } from './sequences.ts';
import type { System } from '../system.ts';
import { UPPER_HALF } from '../processor/word.ts';

export const JUMP_KEYS = [1, 2, 3];
export const STOP_KEYS = [5, 6, 7];

/** More than a frame's worth at true speed. A fast or unwatched machine is not slowed by more. */
const MOST_SAMPLES = 40;

const LAMPS_OF_SEQUENCE: Readonly<Record<Sequence, readonly string[]>> = {
  A: ['a'],
  Ab: ['ab'],
  Aj: ['aj'],
  BC: ['b', 'c'],
  Bj: ['bj'],
  D: ['d'],
  abort: ['a', 'abort'],
};

interface Row {
  readonly name: string;
  readonly bits: number;
  readonly read: () => number;
}

function rowsOf(system: System, stepper: SequenceStepper): Row[] {
  const { channels, design, processor, storage } = system;
  const { state } = processor;
  const rows = new Map<string, Omit<Row, 'name'>>(Object.entries(registersOf(system)));
  const perChannel = (name: string, read: () => number): unknown =>
    rows.set(name, { bits: design.channelCount, read });
  perChannel('input', () => channels.input.state.active);
  perChannel('output', () => channels.output.state.active);
  perChannel('external', () => channels.state.externalRequests);
  if (design.isMilitary) {
    perChannel('function', () => channels.functions.state.active);
    rows.set('z', {
      bits: 30,
      read: () => storage.read(channels.addressing.locate(state.address)),
    });
  }
  if (design.id === 'cp823u') {
    const indexed = (): number => (state.instruction & UPPER_HALF) | stepper.state.address;
    rows.set('u', { bits: 30, read: () => (stepper.hasIndexed ? indexed() : state.instruction) });
    rows.set('r', { bits: 4, read: () => (state.repeatsLeft > 0 ? 8 | state.repeatMode : 0) });
  }
  return [...rows].map(([name, { bits, read }]) => ({ name, bits, read }));
}

export class Lamps {
  private readonly rows: readonly Row[];
  private readonly samples: Int32Array;
  private sampleCount = 0;

  constructor(
    private readonly system: System,
    private readonly stepper: SequenceStepper,
  ) {
    this.rows = rowsOf(system, stepper);
    this.samples = new Int32Array(this.rows.length * MOST_SAMPLES);
    system.observe = () => this.sample();
  }

  take(): Record<string, number> {
    const { rows, samples, system } = this;
    if (!system.processor.state.isRunning || system.state.isSlow) this.sampleCount = 0;
    this.sample();
    const lamps: Record<string, number> = {};
    rows.forEach(({ name, bits }, row) => {
      for (let bit = 0; bit < bits; bit++) {
        let lit = 0;
        for (let each = 0; each < this.sampleCount; each++)
          lit += (samples[each * rows.length + row]! >> bit) & 1;
        if (lit > 0) lamps[`${name}-${bit}`] = lit / this.sampleCount;
      }
    });
    this.sampleCount = 0;
    for (const [name, isLit] of this.indicators()) lamps[name] = Number(isLit);
    return { ...lamps, ...this.sequenceLamps() };
  }

  private sample(): void {
    const { rows, samples } = this;
    if (this.sampleCount === MOST_SAMPLES) return;
    const first = this.sampleCount++ * rows.length;
    for (let row = 0; row < rows.length; row++) samples[first + row] = rows[row]!.read();
  }

  private indicators(): [string, boolean][] {
    const { processor, channels, bootstrap } = this.system;
    const { isRunning, stop, keys, repeatsLeft } = processor.state;
    const stoppedBy = isRunning ? undefined : stop;
    return [
      ['run', isRunning],
      ['stopped', !isRunning],
      ['fault', stoppedBy === 'fault'],
      ['lockout', channels.state.isLockedOut],
      ['bootstrap-mode', bootstrap.state.isOn],
      ['repeat', repeatsLeft > 0],
      ['eam-mode', channels.addressing.state.isOn],
      ...JUMP_KEYS.map((j): [string, boolean] => [`jump-key-${j}`, ((keys >> j) & 1) === 1]),
      ...[4, ...STOP_KEYS].map((j): [string, boolean] => [`stopped-${j}`, stoppedBy === j]),
    ];
  }

  /** While it runs, each lamp has the share of time that its sequence took in the last word. */
  private sequenceLamps(): Record<string, number> {
    const { design, processor } = this.system;
    const { isRunning, instruction, hasBranched } = processor.state;
    if (design.id !== 'cp823u') return {};
    const { sequence } = this.stepper;
    const stepped = sequence ? [sequence] : [];
    const chain = isRunning ? sequencesOf(instruction, hasBranched) : stepped;
    const lamps: Record<string, number> = {};
    for (const name of chain.flatMap((each) => LAMPS_OF_SEQUENCE[each]))
      lamps[`sequence-${name}`] = (lamps[`sequence-${name}`] ?? 0) + 1 / chain.length;
    return lamps;
  }
}
