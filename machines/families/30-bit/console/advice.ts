// Why the computer is as it is, and the procedures that set it going.
import { Adviser, CORRECT_THE_PROGRAM, press, waitingFor } from '../../../core/adviser.ts';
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
import { functionOf } from '../processor/word.ts';
import { octal } from '../../../basics/words.ts';

const SOURCE_NAMES: Readonly<Record<BootUnit, string>> = {
  'paper-reader': 'PAPER TAPE',
  reader: 'CARDS',
  tape1: 'MAG TAPE',
  drum: 'DRUM',
};

const address = (value: number): string => octal(value, 5);

export class Advice extends Adviser<System> {
  protected override readonly howToLoad =
    'Drop a program in the room, or choose one from the library.';

  constructor(
    system: System,
    private readonly panel: Panel,
  ) {
    super(system);
  }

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
      press('master-clear', 'Press MASTER CLEAR, which clears the registers and channels.'),
      { control: 'boot-source', value: BOOT_SOURCES.indexOf(source), caption },
      ...this.setting('slow', 0, 'Turn off LOW SPEED.'),
      press('bootstrap', 'Press BOOTSTRAP to run the wired program, which loads yours.'),
    ];
  }

  protected get readyUnit(): BootUnit | undefined {
    const { console, units } = this.system.equipment;
    const deck = units.reader!.input!.contents(0, 1);
    if (deck.kind === 'deck' && deck.cards.some(isLoaderCard)) return 'reader';
    return console.reader.isAtStart ? 'paper-reader' : undefined;
  }

  protected override get isWaiting(): boolean {
    return this.system.isWaiting;
  }

  protected override isDone({ control }: PanelStep): boolean {
    const { isRunning, stop } = this.system.processor.state;
    return control === 'master-clear' && !isRunning && stop === 'cleared';
  }

  protected whileStopped(): MachineStatus {
    const { stop, origin } = this.system.processor.state;
    const next = address(this.system.nextAddress);
    if (stop === 'fault') return this.afterFault();
    if (stop === 'cleared') return this.cleared();
    if (stop === 'breakpoint') return this.stopped(`At a breakpoint, at ${next}.`);
    if (typeof stop === 'number') return this.afterHalt(stop, origin);
    const { sequence } = this.panel.stepper;
    const how = sequence ? `Stopped after the ${sequence} sequence` : 'Stopped';
    return this.stopped(`${how}, at ${next}.`);
  }

  protected whileWaiting(): MachineStatus {
    const { equipment, bootstrap, channels } = this.system;
    if (equipment.need) return waitingFor(equipment.need);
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

  /** A stop that jumps to itself is the end of its job. */
  private afterHalt(j: number, origin: number): MachineStatus {
    const { storage, design, processor } = this.system;
    if (isFailedCheck(design, (at) => storage.read(at), origin)) {
      const reason =
        'The loader found a wrong check sum: the program is damaged, or is no object program.';
      return this.faulted(reason);
    }
    const place = `${j === 4 ? 'Programmed stop' : `Stop ${j}`} at ${address(origin)}`;
    if (processor.state.program === origin && j === 4)
      return this.ended(j, `${place}: end of job.`);
    return this.halted(j, `${place}.`);
  }

  private describe(channel: number): string {
    const name = EQUIPMENT.find((each) => this.system.cabling[each] === channel);
    return `channel ${channel.toString(8)} (${name ?? 'nothing is connected'})`;
  }

  private afterFault(): MachineStatus {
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
    return this.faulted(`Fault: ${this.causeOfFault()}.${nowhere}`, CORRECT_THE_PROGRAM);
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
