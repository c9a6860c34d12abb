// Why the Solid-State is as it is, and the console procedures that set it going.
import type { PanelStep } from '../../../core/controls.ts';
import { InputError } from '../../../basics/errors.ts';
import type { MachineStatus } from '../../../core/machine.ts';
import { NO_END_CARD } from '../software/loader.ts';
import type { SolidState } from '../machine.ts';
import { ADDRESS_OF_FIELD, Register, WORDS } from '../processor/storage.ts';
import { digitText, fieldsOf, formatWord, fourDigits } from '../processor/word.ts';

const LOAD_A_DECK = 'Drop a deck on the reader, or choose a program from the library.';
const CLEAR: PanelStep = { control: 'general-clear', caption: 'Press GENERAL CLEAR.' };
const CONTINUOUS: PanelStep = { control: 'continuous', caption: 'Press CONTINUOUS.' };

function spaced(word: string): string {
  return word.replace(/(..)(....)(....)$/, '$1 $2 $3');
}

export class Advice {
  constructor(private readonly machine: SolidState) {}

  /** There is no load button: two instructions are keyed, and they read the loader's first card. */
  boot(unit: string): PanelStep[] {
    if (unit !== 'reader')
      throw new InputError(`the Solid-State loads from the reader, not the ${unit}`);
    const { console, loader, processor } = this.machine;
    const isCleared = processor.state.stop === 'cleared';
    const first = this.keying(
      'C',
      loader.bootstrap.c,
      'which feeds a card and goes to rA',
      isCleared,
      false,
    );
    const keys = [
      ...first,
      ...this.keying(
        'A',
        loader.bootstrap.a,
        'which unloads the card and runs it',
        isCleared,
        first.length > 0,
      ),
    ];
    const isInOneInstruction = !console.state.isContinuous;
    const steps: (PanelStep | false)[] = [
      ...this.power(),
      !isCleared && CLEAR,
      keys.length > 0 &&
        !isInOneInstruction && { control: 'one-instruction', caption: 'Press ONE INSTRUCTION.' },
      ...keys,
      (keys.length > 0 || processor.state.displayed !== Register.C) && {
        control: 'select-c',
        caption: 'Select register C, to watch the instructions.',
      },
      (keys.length > 0 || isInOneInstruction) && CONTINUOUS,
      { control: 'run', caption: 'Press RUN to read the loader and the program.' },
    ];
    return steps.filter((step) => step !== false);
  }

  start(): PanelStep[] {
    const mode = this.machine.console.state.isContinuous ? [] : [CONTINUOUS];
    return [...this.power(), ...mode, { control: 'run', caption: 'Press RUN to go on.' }];
  }

  report(): MachineStatus {
    const { machine } = this;
    const { stop, fault } = machine.processor.state;
    if (!machine.console.hasPower)
      return { state: 'stopped', reason: 'The DC power is off.', remedy: this.power() };
    if (stop === null && !machine.isBusy) return this.waiting();
    if (stop === null)
      return {
        state: 'running',
        reason: 'Running.',
        remedy: [],
        hint: 'Press ONE INSTRUCTION to stop it.',
      };
    if (stop === 'instruction') return this.halted();
    if (stop === 'fault')
      return {
        state: 'fault',
        reason: `${this.instruction} could not be done: ${fault}.`,
        ...this.nextDeck(),
      };
    if (stop === 'cleared') {
      const reason = this.hasProgram ? 'A program is in the reader.' : 'The computer is cleared.';
      return { state: 'stopped', reason, ...this.nextDeck() };
    }
    const why = stop === 'breakpoint' ? 'At a breakpoint' : 'Stopped';
    return {
      state: 'stopped',
      reason: `${why}. ${this.instruction} is next.`,
      remedy: this.start(),
    };
  }

  private get hasProgram(): boolean {
    const [first] = this.machine.equipment.reader.hopper.behind([], 0, 1).cards;
    return first !== undefined && this.machine.isBootCard(first);
  }

  private get instruction(): string {
    const { storage, processor } = this.machine;
    const { location } = processor.state;
    const place =
      location < WORDS ? `at ${fourDigits(location)}` : `from r${'AXLC'[location - WORDS]}`;
    return `${spaced(formatWord(storage.read(Register.C)))} ${place}`;
  }

  private power(): PanelStep[] {
    return this.machine.console.hasPower
      ? []
      : [{ control: 'dc', value: 1, caption: 'Turn the DC power on.' }];
  }

  /** The keys still to be struck to put `word` in a register. */
  private keying(
    name: 'A' | 'C',
    word: string,
    purpose: string,
    mayBeBegun: boolean,
    isAfterOther: boolean,
  ): PanelStep[] {
    const { console, processor, storage } = this.machine;
    const held = formatWord(storage.read(Register[name]));
    const isSelected = !isAfterOther && processor.state.displayed === Register[name];
    const keyed = mayBeBegun && isSelected ? console.state.keyed : null;
    if (mayBeBegun && held === word && keyed === null) return [];
    const isBegun = keyed !== null && held === word.slice(0, keyed).padStart(word.length, '0');
    const caption = `Key ${spaced(word)} + into r${name}, ${purpose}.`;
    const keys = [...(isBegun ? word.slice(keyed) : ['ready', ...word]), 'plus'];
    return [
      ...(isSelected
        ? []
        : [{ control: `select-${name.toLowerCase()}`, caption: `Select register ${name}.` }]),
      ...keys.map((key) => ({ control: `key-${key.toLowerCase()}`, caption, isKeystroke: true })),
    ];
  }

  private nextDeck(): Pick<MachineStatus, 'remedy' | 'hint'> {
    return this.hasProgram ? { remedy: this.boot('reader') } : { remedy: [], hint: LOAD_A_DECK };
  }

  private halted(): MachineStatus {
    const { storage, processor, loader } = this.machine;
    const [, m] = fieldsOf(storage.read(Register.C));
    const haltCode = ADDRESS_OF_FIELD[m]!;
    if (processor.state.location === loader.stopCell && haltCode === NO_END_CARD)
      return {
        state: 'fault',
        reason: 'The cards ran out before the loader found an end card.',
        ...this.nextDeck(),
      };
    const reason = `Stop ${digitText(m).slice(-4)}: ${this.instruction}.`;
    return {
      state: 'halted',
      haltCode,
      reason,
      remedy: this.hasProgram ? this.boot('reader') : this.start(),
    };
  }

  private waiting(): MachineStatus {
    const { processor, equipment } = this.machine;
    const isForReader = processor.instruction?.mnemonic === 'HBU';
    const needsInput = isForReader && equipment.reader.isEmpty;
    const unit = isForReader ? 'reader' : 'read-punch unit';
    return {
      state: 'waiting',
      reason: `${this.instruction} waits for the ${unit}'s buffer, but no card has been fed.`,
      needsInput,
      remedy: [],
      hint: needsInput ? LOAD_A_DECK : 'Press GENERAL CLEAR.',
    };
  }
}
