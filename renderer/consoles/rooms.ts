import type { RoomPlan } from '../room/fixture.ts';
import type { Voices } from '../sound/voices.ts';
import { room1005 } from './1005/room.ts';
import { VOICES_1005 } from './1005/voices.ts';
import { room1103A } from './1103a/room.ts';
import { VOICES_1103A } from './1103a/voices.ts';
import { room9200 } from './9200/room.ts';

/** Each family's room, given the model and the names of its units. */
export const ROOMS: Readonly<
  Record<string, (model: string, units: readonly string[]) => RoomPlan>
> = {
  '1005': room1005,
  '1103a': room1103A,
  '9200': room9200,
};

/** For families whose mechanisms do not make the usual sounds. */
export const FAMILY_VOICES: Readonly<Record<string, Voices>> = {
  '1005': VOICES_1005,
  '1103a': VOICES_1103A,
};
