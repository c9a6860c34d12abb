// The far end of a link: runs the deck that another computer has sent.
import { InputError, JobFailure } from '../basics/errors.ts';
import type { LinkReply, LinkRequest, StampedLine } from '../core/link.ts';
import { MILLISECOND } from '../core/scheduler.ts';
import type { Holder } from '../core/unit.ts';
import { deckOf } from '../media/medium.ts';
import { SILENT_LISTENER } from './listener.ts';
import { loadCommand } from './loading.ts';
import { Station } from './station.ts';

const STAMP_INTERVAL = 5 * MILLISECOND;
/** The sender's clock waits for the answer, so an endless run must be cut off. */
const MOST_INSTRUCTIONS = 300_000_000;

function stampNewLines(paper: Holder | undefined, lines: StampedLine[], at: number): void {
  if (!paper || paper.length === lines.length) return;
  const fresh = paper.contents(lines.length);
  if (fresh.kind === 'listing') lines.push(...fresh.strikes.map((strike) => ({ ...strike, at })));
}

export function runLinkedDeck({ model, cards }: LinkRequest): LinkReply {
  const station = new Station(model, {}, SILENT_LISTENER);
  const { machine } = station;
  const consoleUnit = Object.values(machine.units).find(({ keyboard }) => keyboard);
  const printed: StampedLine[] = [];
  const typed: StampedLine[] = [];
  let failure: string | null = null;
  station.instructionLimit = MOST_INSTRUCTIONS;
  station.begin([
    { place: '', command: loadCommand(station.model.bootUnit, 'linked deck', deckOf(cards)) },
    { place: '', command: { verb: 'boot' } },
  ]);
  while (station.hasJob) {
    try {
      station.advance(STAMP_INTERVAL);
    } catch (error) {
      if (!(error instanceof JobFailure || error instanceof InputError)) throw error;
      failure = error.message;
    }
    stampNewLines(machine.units['printer']?.output, printed, machine.now);
    stampNewLines(consoleUnit?.output, typed, machine.now);
  }
  return { printed, typed, duration: machine.now, failure };
}
