import { InputError } from '../../machines/core/errors.ts';
import type { FormatChoice } from '../../machines/media/cards/card-file.ts';
import { baseName, extensionOf, withoutExtension } from '../../machines/media/file-names.ts';
import { writeMedium } from '../../machines/media/medium-file.ts';
import type { Medium } from '../../machines/media/medium.ts';
import type { Written } from '../../machines/media/problems.ts';
import { listingPdf } from './pdf.ts';
import { writeWholeFile } from './whole-file.ts';

/** The bytes of a medium in the format chosen, or else the one that its name implies. */
export async function encodeMedium(
  name: string,
  medium: Medium,
  choice: FormatChoice = {},
): Promise<Written> {
  const format = choice.format?.toLowerCase() ?? extensionOf(name);
  if (medium.kind !== 'listing' || (format !== 'pdf' && format !== 'pdf-plain')) {
    return writeMedium(name, medium, choice);
  }
  const title = withoutExtension(baseName(name));
  return {
    bytes: await listingPdf(medium, title, format === 'pdf' ? 'green-bar' : 'plain'),
    losses: [],
  };
}

/** Refuses to lose anything unless forced. Gives what was lost. */
export async function saveMedium(
  path: string,
  medium: Medium,
  choice: FormatChoice,
  force?: boolean,
): Promise<string[]> {
  const { bytes, losses } = await encodeMedium(path, medium, choice);
  const placed = losses.map((loss) => `${path}: ${loss}`);
  if (losses.length > 0 && !force) {
    const lossless = medium.kind === 'deck' ? '.h16, or .dck for text with ~raw lines' : '.tap';
    const forcing = force === undefined ? '' : ', or add --force';
    const loss = medium.kind === 'deck' ? 'holes' : 'data';
    const refusal = `${path}: not written, because it would lose ${loss}. Use ${lossless}${forcing}.`;
    throw new InputError([...placed, refusal].join('\n'));
  }
  writeWholeFile(path, bytes);
  return placed;
}
