// Requests from the window are checked here before anything acts on them. None names a path.
import { z } from 'zod';
import { MOST_CARDS, MOST_FILES_IN_A_STACK, SOURCE_LIMIT } from '../../machines/basics/limits.ts';
import { type Card, isCard } from '../../machines/media/cards/card.ts';
import { SLOWEST, SPEEDS } from '../../machines/protocol/frame.ts';
import type { RequestName, RequestOf } from '../../machines/protocol/messages.ts';

const word = z.string().max(100);
const name = z.string().trim().min(1).max(200);
const count = z.number().int().nonnegative();
const machine = word;
const unit = word;
const shelf = word;
const rows = count.max(1000);
const text = z.string().max(SOURCE_LIMIT.bytes, 'it is over the limit of 4 MB for a source');

const place = z.union([
  z.object({ machine, unit, side: z.enum(['input', 'output']) }),
  z.object({ shelf }),
]);
const destination = z.union([z.object({ machine, unit }), z.literal('shelf')]);
const choice = z.object({ format: word.optional(), code: word.optional() });
const file = z.object({ name: z.string().min(1).max(1000), bytes: z.instanceof(Uint8Array) });
const pixel = z.number().min(-1e6).max(1e6);
const point = z.tuple([pixel, pixel]);
const corners = z.tuple([point, point, point, point]);
const nothing = z.object({});

export const REQUEST_SCHEMAS: { readonly [Name in RequestName]: z.ZodType<RequestOf<Name>> } = {
  hello: nothing,
  watch: z.object({ machine }),
  exhibit: z.object({ machine, job: word }),
  frameShown: nothing,
  mute: z.object({ isMuted: z.boolean() }),
  operate: z.object({ machine, control: word, value: count }),
  type: z.object({ machine, text: z.string().max(10_000), unit: unit.optional() }),
  setSpeed: z.object({ machine, speed: z.enum(SPEEDS) }),
  startLibraryJob: z.object({ machine, job: word }),
  runWithData: z.object({
    machine,
    job: word,
    files: z.array(file).min(1).max(MOST_FILES_IN_A_STACK),
  }),
  librarySource: z.object({ machine, job: word }),
  demonstrate: z.object({ machine, isOn: z.boolean() }),
  addBlanks: z.object({ machine, unit, count }),
  fitLoop: z.object({ machine, unit, loop: z.string().max(2000) }),
  drop: z.object({
    machine,
    to: destination.optional(),
    files: z.array(file).max(MOST_FILES_IN_A_STACK),
  }),
  reread: z.object({ index: count, choice }),
  runDropped: z.object({ offer: word }),
  carry: z.object({ from: place, to: destination }),
  read: z.object({ place, from: count, to: count }),
  readRecords: z.object({ place, from: count, to: count }),
  export: z.object({ place, name, choice }),
  newDeck: z.object({ name, copyOf: place.optional() }),
  spliceDeck: z.object({
    shelf,
    start: count,
    remove: count,
    insert: z.array(z.custom<Card>(isCard)).max(MOST_CARDS),
  }),
  rename: z.object({ shelf, name }),
  discard: z.object({ shelf }),
  discardMany: z.object({ items: z.array(shelf).max(100_000) }),
  undoDiscard: nothing,
  viewPicture: z.object({ picture: count, corners: corners.optional() }),
  readCorners: z.object({ picture: count, corners }),
  stopPictures: nothing,
  discardPictures: nothing,
  acceptPictures: z.object({ cards: z.array(z.custom<Card>(isCard)).max(MOST_CARDS) }),
  help: z.object({ machine }),
  command: z.object({ machine, line: z.string().max(2000) }),
  inspect: z.object({ machine, codeAt: word.nullable(), storageAt: word.nullable() }),
  trace: z.object({ machine, rows }),
  profile: z.object({ machine, rows }),
  latencies: z.object({ machine }),
  programSource: z.object({ machine }),
  slowDown: z.object({ machine, times: z.number().min(1).max(SLOWEST) }),
  checkSource: z.object({ machine, text, name: name.optional() }),
  translateSource: z.object({ machine, name, text, part: z.enum(['listing', 'object']) }),
  sourceFileName: z.object({ machine, name, text }),
  runSource: z.object({
    machine,
    name,
    text,
    data: shelf.nullable(),
    breakpoints: z.array(word).max(1000),
    isAtTerminal: z.boolean().optional(),
  }),
  readSource: z.object({ shelf }),
  saveSource: z.object({ machine, shelf: shelf.nullable(), name, text }),
  takeSnapshot: z.object({ machine, name }),
  openSnapshot: z.object({ shelf }),
  exportDocument: z.object({ shelf }),
  startRecording: z.object({ machine }),
  finishRecording: z.object({ machine }),
};

export const ENVELOPE = z.object({
  id: count,
  name: z.enum(Object.keys(REQUEST_SCHEMAS) as RequestName[]),
  request: z.unknown(),
});
