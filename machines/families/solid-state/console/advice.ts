// Why the Solid-State is as it is, and the console procedures that set it going.
import { Adviser, DROP_A_DECK, press, waitingFor } from '../../../core/adviser.ts';
import type { PanelStep } from '../../../core/controls.ts';
import { InputError } from '../../../basics/errors.ts';
import type { MachineStatus } from '../../../core/machine.ts';
import { NO_END_CARD } from '../software/loader.ts';
import type { System } from '../system.ts';
import { ADDRESS_OF_FIELD, Register, WORDS } from '../processor/storage.ts';
import { digitText, fieldsOf, formatWord, fourDigits } from '../processor/word.ts';

const CLEAR = press('general-clear', 'Press GENERAL CLEAR.');
const CONTINUOUS = press('continuous', 'Press CONTINUOUS.');

function spaced(word: string): string {
  return word.replace(/(..)(....)(....)$/, '$1 $2 $3');
}

export class Advice extends Adviser<System> {
  protected override readonly howToStop = 'Press ONE INSTRUCTION to stop it.';

  /** There is no load button: two instructions are keyed, and they read the loader's first card. */
  boot(unit: string): PanelStep[] {
    if (unit !== 'reader')
      throw new InputError(`the Solid-State loads from the reader, not the ${unit}`);
    const { state, loader, processor } = this.system;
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
    const isInOneInstruction = !state.isContinuous;
    const steps: (PanelStep | false)[] = [
      ...this.power(),
      !isCleared && CLEAR,
      keys.length > 0 && !isInOneInstruction && press('one-instruction', 'Press ONE INSTRUCTION.'),
      ...keys,
      (keys.length > 0 || processor.state.displayed !== Register.C) &&
        press('select-c', 'Select register C, to watch the instructions.'),
      (keys.length > 0 || isInOneInstruction) && CONTINUOUS,
      press('run', 'Press RUN to read the loader and the program.'),
    ];
    return steps.filter((step) => step !== false);
  }

  override start(): PanelStep[] {
    const mode = this.system.state.isContinuous ? [] : [CONTINUOUS];
    return [...this.power(), ...mode, press('run', 'Press RUN to go on.')];
  }

  protected get readyUnit(): string | undefined {
    const [first] = this.system.equipment.reader.hopper.behind([], 0, 1).cards;
    return first === this.system.loader.firstCard ? 'reader' : undefined;
  }

  protected whileWaiting(): MachineStatus {
    const { processor, equipment } = this.system;
    const isForReader = processor.instruction?.mnemonic === 'HBU';
    const needsInput = isForReader && equipment.reader.isEmpty;
    const unit = isForReader ? 'reader' : 'read-punch unit';
    const reason = `${this.instruction} waits for the ${unit}'s buffer, but no card has been fed.`;
    const hint = needsInput ? DROP_A_DECK : 'Press GENERAL CLEAR.';
    return { ...waitingFor({ reason, hint }), needsInput };
  }

  protected whileStopped(): MachineStatus {
    const { stop, fault } = this.system.processor.state;
    const remedy = this.power();
    if (remedy.length > 0) return { state: 'stopped', reason: 'The DC power is off.', remedy };
    if (stop === 'instruction') return this.afterHalt();
    if (stop === 'fault') return this.faulted(`${this.instruction} could not be done: ${fault}.`);
    if (stop === 'cleared') return this.cleared();
    const why = stop === 'breakpoint' ? 'At a breakpoint' : 'Stopped';
    return this.stopped(`${why}. ${this.instruction} is next.`);
  }

  private get instruction(): string {
    const { storage, processor } = this.system;
    const { location } = processor.state;
    const place =
      location < WORDS ? `at ${fourDigits(location)}` : `from r${'AXLC'[location - WORDS]}`;
    return `${spaced(formatWord(storage.read(Register.C)))} ${place}`;
  }

  private power(): PanelStep[] {
    return this.setting('dc', 1, 'Turn the DC power on.');
  }

  /** The keys still to be struck to put `word` in a register. */
  private keying(
    name: 'A' | 'C',
    word: string,
    purpose: string,
    mayBeBegun: boolean,
    isAfterOther: boolean,
  ): PanelStep[] {
    const { state, processor, storage } = this.system;
    const held = formatWord(storage.read(Register[name]));
    const isSelected = !isAfterOther && processor.state.displayed === Register[name];
    const keyed = mayBeBegun && isSelected ? state.keyed : null;
    if (mayBeBegun && held === word && keyed === null) return [];
    const isBegun = keyed !== null && held === word.slice(0, keyed).padStart(word.length, '0');
    const caption = `Key ${spaced(word)} + into r${name}, ${purpose}.`;
    const keys = [...(isBegun ? word.slice(keyed) : ['ready', ...word]), 'plus'];
    return [
      ...(isSelected ? [] : [press(`select-${name.toLowerCase()}`, `Select register ${name}.`)]),
      ...keys.map((key) => ({ control: `key-${key.toLowerCase()}`, caption, isKeystroke: true })),
    ];
  }

  private afterHalt(): MachineStatus {
    const { storage, processor, loader } = this.system;
    const [, m] = fieldsOf(storage.read(Register.C));
    const haltCode = ADDRESS_OF_FIELD[m]!;
    if (processor.state.location === loader.stopCell && haltCode === NO_END_CARD)
      return this.faulted('The cards ran out before the loader found an end card.');
    return this.halted(haltCode, `Stop ${digitText(m).slice(-4)}: ${this.instruction}.`);
  }
}
