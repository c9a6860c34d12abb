// Why the 1100/60 is as it is, and the keys that set it going.
import type { PanelStep } from '../../../../core/controls.ts';
import { InputError } from '../../../../basics/errors.ts';
import type { MachineStatus } from '../../../../core/machine.ts';
import { bits, oneOf, record, type ValueOf, variants } from '../../../../basics/shape.ts';
import { counted } from '../../../../basics/words.ts';
import { HALF_BITS, octal } from '../../processor/word.ts';
import type { Univac1100Sixty } from '../../machine-1100-60.ts';

export const STOP = variants(
  'kind',
  record({ kind: oneOf('operator', 'breakpoint', 'ended') }),
  record({ kind: oneOf('programmed'), origin: bits(HALF_BITS), p: bits(HALF_BITS) }),
);
export type Stop = ValueOf<typeof STOP>;

const DROP_A_DECK = 'Drop a deck on the card reader, or choose a program from the library.';
export const START_STEPS: readonly PanelStep[] = [
  { control: 'start', caption: 'Press START to go on.' },
];

export function bootSteps(unit: string): PanelStep[] {
  if (unit !== 'reader')
    throw new InputError(`the 1100/60 takes its runs from the reader, not the ${unit}`);
  return [
    { control: 'load', caption: 'Press LOAD on the console. The executive then reads the deck.' },
  ];
}

function nextDeck({ site, isBootCard }: Univac1100Sixty): Pick<MachineStatus, 'remedy' | 'hint'> {
  const card = site.upcoming;
  return card && isBootCard(card)
    ? { remedy: bootSteps('reader') }
    : { remedy: [], hint: DROP_A_DECK };
}

function waiting({ site }: Univac1100Sixty): MachineStatus {
  const still = { state: 'waiting', remedy: [] } as const;
  if (site.console.view().isListening)
    return {
      ...still,
      needsInput: true,
      awaitsTyping: true,
      reason: 'Waiting for a reply at the console.',
      hint: 'Type a line.',
    };
  if (site.printer.isPaperLow)
    return { ...still, reason: 'The printer is out of paper.', hint: 'Tear off the listing.' };
  if (site.console.isOutOfPaper)
    return { ...still, reason: "The console's log is full.", hint: 'Tear off its listing.' };
  return {
    ...still,
    reason: 'The card punch has run out of cards.',
    hint: 'Give it some blank cards.',
  };
}

function ended(machine: Univac1100Sixty): MachineStatus {
  const { failure, runsEnded } = machine.executive.state;
  const advice = nextDeck(machine);
  if (failure)
    return {
      state: 'fault',
      reason: `${failure[0]!.toUpperCase()}${failure.slice(1)}.`,
      ...advice,
    };
  if (machine.site.spooled > 0 && machine.site.printer.isPaperLow) return waiting(machine);
  const reason =
    runsEnded > 0
      ? `End of job: ${counted(runsEnded, 'run')} finished.`
      : 'End of job: there is no run to do.';
  return { state: 'halted', haltCode: 0, reason, ...advice };
}

export function statusOf(machine: Univac1100Sixty): MachineStatus {
  const { isOperating, stop } = machine.state;
  if (isOperating && !machine.isBusy) return waiting(machine);
  if (isOperating) {
    const reason = machine.activities.count > 0 ? 'Running.' : 'The executive is reading the deck.';
    return { state: 'running', reason, remedy: [], hint: 'Press STOP to stop it.' };
  }
  if (!stop) {
    const advice = nextDeck(machine);
    return {
      state: 'stopped',
      reason: advice.hint ? 'The system is idle.' : 'A program is in the reader.',
      ...advice,
    };
  }
  if (stop.kind === 'ended') return ended(machine);
  if (stop.kind === 'programmed') {
    const reason = `Programmed stop at ${octal(stop.origin)}, with P at ${octal(stop.p)}.`;
    return { state: 'halted', haltCode: stop.p, reason, remedy: START_STEPS };
  }
  const why = stop.kind === 'breakpoint' ? 'At a breakpoint' : 'Stopped';
  return {
    state: 'stopped',
    reason: `${why}, before ${octal(machine.nextAddress)}.`,
    remedy: START_STEPS,
  };
}

export function lampsOf({
  isRunning,
  activities,
  executive,
}: Univac1100Sixty): Record<string, number> {
  const processors = activities.seats.map(
    (seat, number) => [`cp${number}`, Number(isRunning && seat.isReady)] as const,
  );
  return {
    run: Number(isRunning),
    stop: Number(!isRunning),
    error: Number(executive.state.failure !== null),
    ...Object.fromEntries(processors),
  };
}
