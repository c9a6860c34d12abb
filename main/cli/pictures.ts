// The disk as the command line sees it, where a picture of cards is a deck.
import { createHash } from 'node:crypto';
import type { FileTree } from '../../machines/media/file-tree.ts';
import type { PictureReader } from '../../machines/media/pictures/picture-file.ts';
import type { PictureReading } from '../../machines/media/pictures/reading.ts';
import { disk } from '../files/disk.ts';
import { PictureThread } from '../pictures/picture-thread.ts';

const MOST_REMEMBERED = 200;
const thread = new PictureThread();
/** A command may look at a file more than once, to learn what it is. */
const readings = new Map<string, PictureReading>();

export const readPicture: PictureReader = (bytes, face) => {
  const key = `${face} ${createHash('sha256').update(bytes).digest('hex')}`;
  const reading = readings.get(key) ?? thread.askAndWait('read', { bytes, face });
  if (readings.size < MOST_REMEMBERED) readings.set(key, reading);
  return reading;
};

export const diskWithPictures: FileTree = { ...disk, readPicture };
