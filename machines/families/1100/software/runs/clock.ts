// Emulated time is the only clock, so the day is always that of the 1100/60's announcement.
import { MILLISECOND } from '../../../../core/scheduler.ts';

export const DATE = { month: 6, day: 5, year: 79 };
const FIRST_MILLISECOND = 9 * 3600 * 1000;
const MILLISECONDS_IN_A_DAY = 24 * 3600 * 1000;

export function millisecondsOfDay(now: number): number {
  return (FIRST_MILLISECOND + Math.floor(now / MILLISECOND)) % MILLISECONDS_IN_A_DAY;
}

function pairs(numbers: readonly number[], separator: string): string {
  return numbers.map((each) => String(Math.floor(each)).padStart(2, '0')).join(separator);
}

export function dateText(separator: string): string {
  return pairs(Object.values(DATE), separator);
}

export function clockText(now: number, separator: string): string {
  const seconds = millisecondsOfDay(now) / 1000;
  return pairs([seconds / 3600, (seconds / 60) % 60, seconds % 60], separator);
}
