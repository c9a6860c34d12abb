// Why the 1107 is as it is, and the console procedures that set it going.
import type { PanelStep } from '../../../../core/controls.ts';
import { choose } from '../../../../basics/errors.ts';
import type { MachineStatus } from '../../../../core/machine.ts';
import { octal, wordOf } from '../../processor/word.ts';
import { HOPPER_EMPTY } from '../../equipment/1107/card-control.ts';
import { CONSOLE_CHANNEL } from '../../equipment/1107/console-control.ts';
import { LOAD_CHANNELS } from '../../equipment/1107/equipment.ts';
import { BOOTSTRAP_WORDS, isFailedCheck, isInLoader } from '../../software/1107/loader.ts';
import type { Univac1107 } from '../../machine-1107.ts';
import { EXITS } from '../../software/1107/services.ts';
import { ERROR_ENTRIES, type Fault } from '../../processor/1107/state.ts';

const DROP_A_DECK = 'Drop a deck on the card reader, or choose a program from the library.';
const NO_LOADER = ' That is within the initial load, so the deck may lack its loader.';
const HALT_AND_JUMP = 0o742400;

export function bootSteps(unit: string): PanelStep[] {
  const channel = choose(LOAD_CHANNELS, unit, 'load unit');
  return [
    { control: 'master-clear', caption: 'Press MASTER CLEAR.' },
    {
      control: 'load-channel',
      value: channel,
      caption: `Turn LOAD CHANNEL to ${channel}, for the ${unit}.`,
    },
    {
      control: 'bootstrap',
      caption: `Press BOOTSTRAP, which reads ${BOOTSTRAP_WORDS} words and obeys them.`,
    },
  ];
}

export function startSteps(): PanelStep[] {
  return [{ control: 'start', caption: 'Press START to go on.' }];
}

/** The load procedure, less any steps already done, if a deck is ready for it. */
function nextDeck(machine: Univac1107, hint: string): Pick<MachineStatus, 'remedy' | 'hint'> {
  const [first] = machine.equipment.cards.reader.contents(0, 1).cards;
  if (!first || !machine.isBootCard(first)) return { remedy: [], hint };
  const isDone = ({ control, value }: PanelStep): boolean =>
    control === 'master-clear'
      ? machine.state.stop === null
      : value === machine.controls.valueOf(control);
  return { remedy: bootSteps('reader').filter((step) => !isDone(step)) };
}

function describeFault({ trap, origin, word, refused }: Fault): string {
  const place = octal(origin);
  if (trap === 'endless chain') return `Indirect words or EX lead round in a circle at ${place}.`;
  const unhandled = `Its interrupt entry, ${octal(ERROR_ENTRIES[trap] ?? 0, 3)}, holds no instruction.`;
  if (trap === 'write') return `Locked-out write to ${octal(refused)} at ${place}. ${unhandled}`;
  if (trap === 'illegal function' && origin >= 0o200 && origin <= 0o312)
    return `An interrupt came to ${octal(origin, 3)}, which holds no instruction.`;
  const what = trap === 'illegal function' ? `Illegal function ${octal(word, 12)}` : trap;
  return `${what[0]!.toUpperCase()}${what.slice(1)} at ${place}. ${unhandled}`;
}

function isBadLoad({ storage }: Univac1107, { origin }: Fault): boolean {
  return origin < BOOTSTRAP_WORDS && storage.read(0) !== 0 && !isInLoader(storage, 0);
}

function programmedStop(machine: Univac1107, origin: number, stops: number): MachineStatus {
  const { storage, processor, state } = machine;
  const { p } = processor.state;
  const word = storage.read(origin);
  const isExit = word === wordOf(HALT_AND_JUMP, origin);
  const ended = nextDeck(machine, DROP_A_DECK);
  if (isFailedCheck(storage, origin)) {
    const card = machine.equipment.cards.reader.output.length;
    return {
      state: 'fault',
      reason: `The loader cannot check card ${card}: it is damaged, or is not an absolute card.`,
      ...ended,
    };
  }
  if (origin === EXITS.end && isExit)
    return {
      state: 'halted',
      haltCode: p,
      reason: `End of job: MEXIT$ has stopped at ${octal(p)}.`,
      ...ended,
    };
  if (origin === EXITS.error && isExit)
    return { state: 'fault', reason: 'The program has ended in error, through MERR$.', ...ended };
  if (origin === EXITS.attention && state.trouble)
    return {
      state: 'fault',
      reason: `Stopped because ${state.trouble}.`,
      remedy: [],
      hint: 'Put that right, and press START.',
    };
  const reason = `${stops ? 'Selective' : 'Programmed'} stop at ${octal(origin)}, with P at ${octal(p)}.`;
  return { state: 'halted', haltCode: p, reason, remedy: startSteps() };
}

function waiting(machine: Univac1107): MachineStatus {
  const { console } = machine.equipment;
  const { rest, trouble } = machine.state;
  const still = { state: 'waiting', remedy: [] } as const;
  const place = octal(machine.processor.state.origin);
  if (trouble === HOPPER_EMPTY && isInLoader(machine.storage, machine.processor.state.origin))
    return {
      ...still,
      reason: 'The deck ends before its start card.',
      hint: 'Press MASTER CLEAR.',
    };
  if (console.wantsInput && console.readsTape) {
    const hint = 'Drop a paper tape on its reader.';
    return {
      ...still,
      needsInput: true,
      emptyUnit: 'paper-reader',
      reason: 'The console is waiting for paper tape.',
      hint,
    };
  }
  if (console.wantsInput)
    return {
      ...still,
      needsInput: true,
      awaitsTyping: true,
      reason: 'Waiting for the keyboard.',
      hint: 'Type a line.',
    };
  if (console.typewriter.isOutOfPaper && machine.channels.isActive('output', CONSOLE_CHANNEL))
    return { ...still, reason: 'The type-printer is out of paper.', hint: 'Tear off its listing.' };
  const what =
    typeof rest === 'string'
      ? 'an interrupt'
      : `the end of ${rest?.mode} on channel ${rest?.channel}`;
  const reason = `The instruction at ${place} waits for ${what}, which cannot come${trouble ? `: ${trouble}` : ''}.`;
  return {
    ...still,
    reason,
    needsInput: trouble === HOPPER_EMPTY,
    hint: 'Press STOP or MASTER CLEAR.',
  };
}

export function statusOf(machine: Univac1107): MachineStatus {
  const { stop, isOperating, loadingChannel } = machine.state;
  if (isOperating && !machine.isBusy) return waiting(machine);
  if (isOperating) {
    const reason = loadingChannel === null ? 'Running.' : 'Reading the bootstrap.';
    return { state: 'running', reason, remedy: [], hint: 'Press STOP to stop it.' };
  }
  switch (stop?.kind) {
    case undefined: {
      const advice = nextDeck(machine, DROP_A_DECK);
      const reason = advice.hint ? 'The computer is cleared.' : 'A program is in the reader.';
      return { state: 'stopped', reason, ...advice };
    }
    case 'programmed':
      return programmedStop(machine, stop.origin, stop.stops);
    case 'load':
      return {
        state: 'fault',
        reason: `Initial load fault: ${stop.cause}.`,
        ...nextDeck(machine, DROP_A_DECK),
      };
    case 'fault':
      return {
        state: 'fault',
        reason: describeFault(stop) + (isBadLoad(machine, stop) ? NO_LOADER : ''),
        ...nextDeck(machine, 'Correct the program, and load it again.'),
      };
    default: {
      const why = stop?.kind === 'breakpoint' ? 'At a breakpoint' : 'Stopped';
      return {
        state: 'stopped',
        reason: `${why}, with P at ${octal(machine.processor.state.p)}.`,
        remedy: startSteps(),
      };
    }
  }
}
