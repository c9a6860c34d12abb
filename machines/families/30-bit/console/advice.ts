// Why the computer is as it is, and the procedures that set it going.
import type { PanelStep } from '../../../core/controls.ts';
import { InputError } from '../../../basics/errors.ts';
import type { MachineStatus } from '../../../core/machine.ts';
import { MOST_CHANNELS } from '../equipment/channels.ts';
import { EQUIPMENT, EXTERNAL_ENTRANCES, INPUT_CONTROL_WORDS } from '../processor/designs.ts';
import { STATUS } from '../equipment/control-unit.ts';
import { BOOT_SOURCES, type BootUnit, isFailedCheck } from '../software/object/loaders.ts';
import { isLoaderCard } from '../software/object/records.ts';
import type { Panel } from './panel.ts';
import type { System } from '../system.ts';
import { functionOf, octal } from '../processor/word.ts';

const SOURCE_NAMES: Readonly<Record<BootUnit, string>> = {
  'paper-reader': 'PAPER TAPE',
  reader: 'CARDS',
  tape1: 'MAG TAPE',
  drum: 'DRUM',
};
const START: PanelStep = { control: 'start', caption: 'Press START to go on.' };
const LOAD_A_PROGRAM = 'Drop a program in the room, or choose one from the library.';

const address = (value: number): string => octal(value, 5);

export class Advice {
  constructor(
    private readonly system: System,
    private readonly panel: Panel,
  ) {}

  boot(unit: string): PanelStep[] {
    const { design } = this.system;
    const source = BOOT_SOURCES.find((each) => each === unit);
    if (!source) {
      throw new InputError(
        `the ${design.id} loads from ${BOOT_SOURCES.join(', ')}; not from the ${unit}`,
      );
    }
    const caption = `Turn LOAD FROM to ${SOURCE_NAMES[source]}.`;
    return [
      {
        control: 'master-clear',
        caption: 'Press MASTER CLEAR, which clears the registers and channels.',
      },
      { control: 'boot-source', value: BOOT_SOURCES.indexOf(source), caption },
      ...this.fullSpeed(),
      {
        control: 'bootstrap',
        caption: 'Press BOOTSTRAP to run the wired program, which loads yours.',
      },
    ];
  }

  start(): PanelStep[] {
    return [START];
  }

  report(): MachineStatus {
    const { system } = this;
    const { isRunning, stop, origin } = system.processor.state;
    const next = address(system.processor.nextAddress);
    if (system.isWaiting) return this.waiting();
    if (isRunning)
      return { state: 'running', reason: 'Running.', remedy: [], hint: 'Press STOP to stop it.' };
    if (stop === 'fault') return this.faulted();
    if (stop === 'cleared') return this.cleared();
    if (typeof stop === 'number') return this.halted(stop, origin);
    const { sequence } = this.panel.stepper;
    const how = sequence ? `Stopped after the ${sequence} sequence` : 'Stopped';
    const reason = stop === 'breakpoint' ? `At a breakpoint, at ${next}.` : `${how}, at ${next}.`;
    return { state: 'stopped', reason, remedy: [START] };
  }

  /** The unit that holds a program not yet begun on. */
  private get readyUnit(): BootUnit | undefined {
    const { console, units } = this.system.equipment;
    const deck = units.reader!.input!.contents(0, 1);
    const { length, framesLeft } = console.reader;
    if (deck.kind === 'deck' && deck.cards.some(isLoaderCard)) return 'reader';
    return length > 0 && framesLeft === length ? 'paper-reader' : undefined;
  }

  private fullSpeed(): PanelStep[] {
    return this.system.state.isSlow
      ? [{ control: 'slow', value: 0, caption: 'Turn off LOW SPEED.' }]
      : [];
  }

  private nextProgram(hint = LOAD_A_PROGRAM): Pick<MachineStatus, 'remedy' | 'hint'> {
    const unit = this.readyUnit;
    return unit ? { remedy: this.boot(unit) } : { remedy: [], hint };
  }

  private cleared(): MachineStatus {
    const unit = this.readyUnit;
    if (!unit)
      return { state: 'stopped', reason: 'The computer is cleared.', ...this.nextProgram() };
    return {
      state: 'stopped',
      reason: 'A program is in the reader.',
      remedy: this.boot(unit).slice(1),
    };
  }

  /** A stop that jumps to itself is the end of its job. */
  private halted(j: number, origin: number): MachineStatus {
    const { storage, design, processor } = this.system;
    if (isFailedCheck(design, (at) => storage.read(at), origin)) {
      const reason =
        'The loader found a wrong check sum: the program is damaged, or is no object program.';
      return { state: 'fault', reason, ...this.nextProgram() };
    }
    const place = `${j === 4 ? 'Programmed stop' : `Stop ${j}`} at ${address(origin)}`;
    const halt = { state: 'halted', haltCode: j } as const;
    if (processor.state.program === origin && j === 4)
      return { ...halt, reason: `${place}: end of job.`, ...this.nextProgram() };
    return {
      ...halt,
      reason: `${place}.`,
      remedy: this.readyUnit ? this.boot(this.readyUnit) : [START],
    };
  }

  private waiting(): MachineStatus {
    const { equipment, bootstrap, channels } = this.system;
    const { need } = equipment;
    if (need) {
      const needsInput = need.emptyUnit !== undefined || need.awaitsTyping === true;
      return { state: 'waiting', ...need, needsInput, remedy: [] };
    }
    const buffers = [channels.output, channels.input, channels.functions].find(
      ({ state }) => state.active !== 0,
    )!;
    const channel = 31 - Math.clz32(buffers.state.active);
    if (bootstrap.state.isOn) {
      const { source } = bootstrap.state;
      const reason = `The bootstrap found no program on ${this.describe(channel)}.`;
      return { state: 'waiting', reason, needsInput: source === 'reader', ...this.nextProgram() };
    }
    const cause = equipment.byChannel.has(channel)
      ? ', which has no function to move that buffer'
      : '';
    const reason = `The program waits for ${this.describe(channel)}${cause}.`;
    return {
      state: 'waiting',
      reason,
      ...this.nextProgram('Press STOP, and correct the program.'),
    };
  }

  private describe(channel: number): string {
    const name = EQUIPMENT.find((each) => this.system.cabling[each] === channel);
    return `channel ${channel.toString(8)} (${name ?? 'nothing is connected'})`;
  }

  private faulted(): MachineStatus {
    const { processor, channels, cabling } = this.system;
    const { trapOrigin, origin } = processor.state;
    const status = functionOf(channels.state.statusWords[cabling.cards!]!);
    const isCardInterrupt = trapOrigin === EXTERNAL_ENTRANCES + cabling.cards!;
    if (
      isCardInterrupt &&
      status === STATUS.interlock &&
      this.system.equipment.units.reader!.input!.length === 0
    ) {
      const reason =
        'The card reader is out of cards, and the program does not handle that interrupt.';
      return {
        state: 'stopped',
        reason,
        needsInput: true,
        emptyUnit: 'reader',
        ...this.nextProgram('Load it again, with more cards behind it.'),
      };
    }
    const nowhere =
      trapOrigin === origin ? '' : ` Its entrance, ${address(origin)}, holds no instruction.`;
    const reason = `Fault: ${this.causeOfFault()}.${nowhere}`;
    return {
      state: 'fault',
      reason,
      ...this.nextProgram('Correct the program, and load it again.'),
    };
  }

  private causeOfFault(): string {
    const { processor, channels } = this.system;
    const { lastTrap, trapOrigin, trapWord } = processor.state;
    const place = address(trapOrigin);
    if (lastTrap === 'clock') return 'the interrupt clock ran out';
    if (lastTrap === 'range') return `an address was out of range, at or after ${place}`;
    if (trapOrigin < EXTERNAL_ENTRANCES || trapOrigin >= INPUT_CONTROL_WORDS)
      return `the word ${octal(trapWord, 10)} at ${place} is no instruction`;
    const channel = trapOrigin % MOST_CHANNELS;
    const isExternal = trapOrigin < EXTERNAL_ENTRANCES + MOST_CHANNELS;
    const status = isExternal
      ? ` with status ${octal(functionOf(channels.state.statusWords[channel]!), 2)}`
      : '';
    return `${this.describe(channel)} interrupted${status}, and the word at ${place} is no instruction`;
  }
}
