import { InputError, messageOf } from '../../machines/basics/errors.ts';
import type { FormatChoice } from '../../machines/media/cards/card-file.ts';
import { baseName, extensionOf, withoutExtension } from '../../machines/media/file-names.ts';
import { streamMedium } from '../../machines/media/medium-file.ts';
import type { Deck, Medium, MediumKind } from '../../machines/media/medium.ts';
import { PICTURE_NAME } from '../../machines/media/pictures/picture-file.ts';
import { gathered, type Streamed, type Written } from '../../machines/media/problems.ts';
import { PictureThread } from '../pictures/picture-thread.ts';
import { listingPdf } from './pdf.ts';
import { writeWholeFile } from './whole-file.ts';

async function drawn(name: string, { cards }: Deck, { code }: FormatChoice): Promise<Streamed> {
  const thread = new PictureThread();
  try {
    return { pieces: [await thread.ask('draw', { cards, code })], losses: [] };
  } catch (error) {
    throw new InputError(`${name}: ${messageOf(error)}`);
  } finally {
    thread.stop();
  }
}

/** In the format chosen, or else the one that the name implies. */
async function stream(name: string, medium: Medium, choice: FormatChoice): Promise<Streamed> {
  const format = choice.format?.toLowerCase() ?? extensionOf(name);
  if (medium.kind === 'deck' && format === 'png') return drawn(name, medium, choice);
  if (medium.kind === 'deck' && PICTURE_NAME.test(`.${format}`))
    throw new InputError(`${name}: cards are drawn only as PNG; use .png`);
  if (medium.kind !== 'listing' || (format !== 'pdf' && format !== 'pdf-plain')) {
    return streamMedium(name, medium, choice);
  }
  const title = withoutExtension(baseName(name));
  const pdf = await listingPdf(medium, title, format === 'pdf' ? 'green-bar' : 'plain');
  return { pieces: [pdf], losses: [] };
}

/** The bytes of a medium, whole, for a download. */
export async function encodeMedium(
  name: string,
  medium: Medium,
  choice: FormatChoice = {},
): Promise<Written> {
  return gathered(await stream(name, medium, choice));
}

/** Refuses to lose anything unless forced. Gives what was lost. */
export async function saveMedium(
  path: string,
  medium: Medium,
  choice: FormatChoice,
  force?: boolean,
): Promise<string[]> {
  return saveStreamed(path, medium.kind, await stream(path, medium, choice), force);
}

export function saveStreamed(
  path: string,
  kind: MediumKind,
  { pieces, losses }: Streamed,
  force?: boolean,
): string[] {
  const placed = losses.map((loss) => `${path}: ${loss}`);
  if (losses.length > 0 && !force) {
    const lossless = kind === 'deck' ? '.h16, or .dck for text with ~raw lines' : '.tap';
    const forcing = force === undefined ? '' : ', or add --force';
    const loss = kind === 'deck' ? 'holes' : 'data';
    const refusal = `${path}: not written, because it would lose ${loss}. Use ${lossless}${forcing}.`;
    throw new InputError([...placed, refusal].join('\n'));
  }
  writeWholeFile(path, pieces);
  return placed;
}
