// Saving is a download in both shells, so the user's own dialog picks the path and no message does.
import { CARD_FORMATS, type FormatChoice } from '../../machines/media/cards/card-file.ts';
import { safeFileName } from '../../machines/media/file-names.ts';
import type { MediumKind } from '../../machines/media/medium.ts';
import { TAPE_FORMATS } from '../../machines/media/tape/tape-file.ts';
import type { Place } from '../../machines/protocol/messages.ts';
import { isAgreed } from '../app/question.ts';
import { attempt } from '../host/state.ts';

const MOST_LOSSES_LISTED = 5;

export interface SaveFormat {
  readonly name: string;
  readonly description: string;
  readonly extensions: readonly string[];
  /** The columns of the only cards that it holds. */
  readonly width?: number | undefined;
}

export const SAVE_FORMATS: Readonly<Record<MediumKind, readonly SaveFormat[]>> = {
  deck: [...CARD_FORMATS, { name: 'png', description: 'PNG picture', extensions: ['png'] }],
  reel: TAPE_FORMATS,
  'paper-tape': [{ name: 'raw', description: 'raw frames', extensions: ['ptp'] }],
  listing: [
    { name: 'pdf', description: 'PDF, green-bar', extensions: ['pdf'] },
    { name: 'pdf-plain', description: 'PDF, plain fanfold', extensions: ['pdf'] },
    { name: 'text', description: 'plain text', extensions: ['txt'] },
    { name: 'asa', description: 'ASA text', extensions: ['asa'] },
  ],
};

export function fileNameFor(name: string, format: SaveFormat): string {
  const stem = name.replace(/\.[a-z0-9]{2,4}$/i, '').replace(/: /g, ' ');
  return `${safeFileName(stem)}.${format.extensions[0]}`;
}

export async function saveFile(place: Place, name: string, choice: FormatChoice): Promise<void> {
  const written = await attempt('export', { place, name, choice });
  if (!written) return;
  const { bytes, losses } = written;
  const unlisted = losses.length - MOST_LOSSES_LISTED;
  const question = {
    title: `Save "${name}" anyway?`,
    text: 'This format cannot hold everything:',
    points: [...losses.slice(0, MOST_LOSSES_LISTED), ...(unlisted > 0 ? ['and more'] : [])],
    action: 'Save anyway',
  };
  if (losses.length === 0 || (await isAgreed(question))) download(name, bytes);
}

export function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
