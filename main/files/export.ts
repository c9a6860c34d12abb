import { InputError } from '../../machines/basics/errors.ts';
import type { FormatChoice } from '../../machines/media/cards/card-file.ts';
import { baseName, extensionOf, withoutExtension } from '../../machines/media/file-names.ts';
import { streamMedium } from '../../machines/media/medium-file.ts';
import type { Medium, MediumKind } from '../../machines/media/medium.ts';
import { gathered, type Streamed, type Written } from '../../machines/media/problems.ts';
import { listingPdf } from './pdf.ts';
import { writeWholeFile } from './whole-file.ts';

/** In the format chosen, or else the one that the name implies. */
async function stream(name: string, medium: Medium, choice: FormatChoice): Promise<Streamed> {
  const format = choice.format?.toLowerCase() ?? extensionOf(name);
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
