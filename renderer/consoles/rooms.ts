import type { RoomPlan } from '../room/fixture.ts';
import { room9200 } from './9200/room.ts';

/** Each family's room, given the model and the names of its units. */
export const ROOMS: Readonly<
  Record<string, (model: string, units: readonly string[]) => RoomPlan>
> = {
  '9200': room9200,
};
