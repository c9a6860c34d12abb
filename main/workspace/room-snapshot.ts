// What the workspace keeps of one room.
import { insist } from '../../machines/core/state.ts';
import {
  checked,
  COUNT,
  FLAG,
  oneOf,
  record,
  tableOf,
  type ValueOf,
} from '../../machines/basics/shape.ts';
import { restoreParts } from '../../machines/core/snapshot.ts';
import { WORDS } from '../../machines/operator/commands.ts';
import { jobState } from '../../machines/operator/job.ts';
import {
  STATION_SNAPSHOT,
  type StationSnapshot,
} from '../../machines/operator/station-snapshot.ts';
import { SPEEDS } from '../../machines/protocol/frame.ts';

export const SESSION_STATE = record({
  title: WORDS.orNull(),
  note: WORDS.orNull(),
  generation: COUNT,
  /** False while every card that was loaded came from the library, and so needs no keeping. */
  hasOwnCards: FLAG,
  /** A library program is in the reader and nobody has begun on it. */
  isUnbegun: FLAG,
  /** What the user has put on each unit that holds one reel or tape. */
  mounted: tableOf(WORDS, 100).optional(),
});

export const SESSION_SNAPSHOT = record({
  station: STATION_SNAPSHOT,
  state: SESSION_STATE,
  speed: oneOf(...SPEEDS),
  isDemonstrating: FLAG,
});

export type SessionState = {
  -readonly [Name in keyof ValueOf<typeof SESSION_STATE>]: ValueOf<typeof SESSION_STATE>[Name];
};

/** A room holds one model for good, so neither its machine nor its job may name another. */
export function checkRoom(stored: unknown, model?: string): StationSnapshot {
  const snapshot = checked(STATION_SNAPSHOT, stored, 'the room');
  const job = jobState();
  restoreParts({ job }, snapshot.job);
  const named = job.commands.flatMap(({ command }) =>
    command.verb === 'machine' ? [command.id] : [],
  );
  const isOne =
    named.every((id) => id === snapshot.model) && (model ?? snapshot.model) === snapshot.model;
  insist(isOne, 'it names a machine of another room');
  return snapshot;
}
