// One set of 32 lamps, read through a mask (Programmers Reference, "Display Masks").
import type { DutyMeter } from '../../../core/duty-meter.ts';
import { positionOf } from './addresses.ts';
import type { ReaderControl } from '../equipment/reader-control.ts';
import type { System } from '../system.ts';

export const MASKS = [4, 6, 8, 9] as const;
export type Mask = (typeof MASKS)[number];

/** Levels by lamp number. */
export type Lamps = Record<number, number | boolean | undefined>;

const HALTS = ['halt', 'loaded', 'single instruction', 'test switches'];
/** In a meter's eight levels. */
const X_LEVEL = 2;

function from(first: number, levels: readonly Lamps[number][]): Lamps {
  return Object.fromEntries(levels.map((level, index) => [first + index, level]));
}

function levelsOf(meter: DutyMeter, atRest: number): number[] {
  return meter.take() ?? Array.from({ length: 8 }, (_, lamp) => (atRest >> (7 - lamp)) & 1);
}

/** HOPPER is never lit without FEED. */
function feedLamps({ reader, hasCardWaiting }: ReaderControl, isFeedWanted: boolean): boolean[] {
  return [reader.length === 0, !hasCardWaiting || isFeedWanted];
}

function runningLamps(system: System, isFeedWanted: boolean): Lamps {
  const { printer, punch, auxiliary, inputOutput } = system;
  const { isRunning, stopCause, haltCode } = system.processor.state;
  const isPunchOut = inputOutput.blockedOrder && punch.troubleWith(inputOutput.blockedOrder);
  const isHalted = !isRunning && HALTS.includes(stopCause);
  return {
    ...from(1, feedLamps(system.reader, isFeedWanted)),
    ...from(6, [
      printer.printer.isPaperLow,
      printer.state.hasRunAway,
      Boolean(isPunchOut),
      isHalted,
    ]),
    ...from(10, [haltCode & 1, haltCode >> 1]),
    ...from(14, levelsOf(system.activityMeter, system.activity)),
    ...(auxiliary?.isInUse && from(25, feedLamps(auxiliary, false))),
  };
}

function operationLamps({ timeShowing }: DutyMeter, atRest: number): Lamps {
  const total = timeShowing.reduce((sum, time) => sum + time);
  if (total === 0) return { [positionOf(atRest)]: 1 };
  const lamps: Record<number, number> = {};
  timeShowing.forEach((time, code) => {
    lamps[positionOf(code)] = (lamps[positionOf(code)] ?? 0) + time / total;
  });
  return lamps;
}

/** Reads every meter, so that a mask shows nothing from before it was chosen. */
export function maskLamps(system: System, isFeedWanted: boolean): Record<Mask, Lamps> {
  const { processor, storage, indicators, federal } = system;
  const { lampMeters, instructionRegister } = processor;
  if (!system.isBusy) for (const meter of [...lampMeters, system.activityMeter]) meter.take();
  const operations = operationLamps(lampMeters[0]!, storage.cells[instructionRegister]!);
  const characters = lampMeters.map((meter, index) =>
    levelsOf(meter, storage.cells[instructionRegister + index]!),
  );
  const isMet = federal?.isConditionMet;
  return {
    4: runningLamps(system, isFeedWanted),
    6: operations,
    8: from(
      1,
      characters.slice(1).flatMap((levels) => levels.slice(X_LEVEL + 1)),
    ),
    9: {
      ...from(1, [isMet === false, isMet]),
      ...from(16, [indicators.hasChannel8, ...characters.map((levels) => levels[X_LEVEL])]),
      ...from(22, [indicators.hasParityError, indicators.isEndOfTape]),
    },
  };
}
