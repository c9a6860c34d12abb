// The thread in which pictures are decoded, read and drawn. No other bundle holds that code.
import { workerData } from 'node:worker_threads';
import { InputError, messageOf } from '../../machines/basics/errors.ts';
import { cardCode } from '../../machines/media/cards/codes.ts';
import { drawCards } from '../../machines/media/pictures/drawing.ts';
import { reduced, straightened } from '../../machines/media/pictures/picture.ts';
import { readCardAt, readPicture } from '../../machines/media/pictures/reader.ts';
import { VIEW_BORDER } from '../../machines/protocol/pictures.ts';
import { type Decoded, decodePicture, encodePng } from './codecs.ts';
import type { Link, Outcome, Tasks } from './tasks.ts';

const VIEW_SCALE = 160;
const OVERVIEW_SIDE = 1400;

/** A review asks about one picture many times over. */
let last: { readonly bytes: Uint8Array; readonly decoded: Decoded } | undefined;

async function decoded(bytes: Uint8Array): Promise<Decoded> {
  if (last && Buffer.compare(last.bytes, bytes) !== 0) last = undefined;
  last ??= { bytes, decoded: await decodePicture(bytes) };
  return last.decoded;
}

const TASKS: { [Name in keyof Tasks]: (task: Tasks[Name][0]) => Promise<Tasks[Name][1]> } = {
  async read({ bytes, face }) {
    const { picture, cautions } = await decoded(bytes);
    try {
      const reading = readPicture(picture, face);
      return { ...reading, cautions: [...cautions, ...reading.cautions] };
    } catch (error) {
      throw error instanceof InputError && cautions[0] ? new InputError(cautions[0]) : error;
    }
  },
  readAt: async ({ bytes, corners }) => readCardAt((await decoded(bytes)).picture, corners),
  async view({ bytes, corners }) {
    const { picture } = await decoded(bytes);
    const factor = Math.ceil(Math.max(picture.width, picture.height) / OVERVIEW_SIDE);
    const { width, height, data } = corners
      ? straightened(picture, corners, VIEW_SCALE, VIEW_BORDER)
      : reduced(picture, factor);
    return { width, height, data: new Uint8Array(data), whole: [picture.width, picture.height] };
  },
  draw: async ({ cards, code }) => encodePng(drawCards(cards, code ? cardCode(code) : undefined)),
};

async function outcomeOf<Name extends keyof Tasks>(
  name: Name,
  task: Tasks[Name][0],
): Promise<Outcome> {
  try {
    return { result: await TASKS[name](task) };
  } catch (error) {
    const isExpected = error instanceof InputError;
    return { refusal: isExpected ? error.message : `cannot be read (${messageOf(error)})` };
  }
}

const { port, signal } = workerData as Link;
port.on('message', async ({ name, task }) => {
  port.postMessage(await outcomeOf(name, task));
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
});
