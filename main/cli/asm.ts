import { findModel } from '../../machines/catalog.ts';
import { InputError } from '../../machines/core/errors.ts';
import { counted } from '../../machines/core/words.ts';
import { extensionOf } from '../../machines/media/file-names.ts';
import { deckOf } from '../../machines/media/medium.ts';
import { bootable, checkAssembly, readSource } from '../../machines/operator/prepare.ts';
import { disk, forwardSlashes, isSameFile } from '../files/disk.ts';
import { saveMedium } from '../files/export.ts';
import { warn } from './terminal.ts';

export interface AsmOptions {
  readonly output?: string;
  readonly listing?: string;
  readonly loader: boolean;
  readonly from?: string;
  readonly to?: string;
  readonly code?: string;
}

/** The listing is written even when there are errors, because it shows them; the object is not. */
export async function assemble(id: string, file: string, options: AsmOptions): Promise<void> {
  const model = findModel(id);
  const path = forwardSlashes(file);
  if ([options.output, options.listing].some((output) => output && isSameFile(output, path))) {
    throw new InputError(`${path}: is the source, and would be overwritten`);
  }
  const files = { tree: disk, folder: '', warn };
  const assembly = model.assemble(
    readSource(path, files, { format: options.from, code: options.code }),
  );
  if (options.listing) await saveMedium(options.listing, assembly.listing, {});
  checkAssembly(path, assembly, warn);
  const cards = options.loader ? bootable(model, path, assembly.object, warn) : assembly.object;
  if (!options.output) return warn(`${path}: no errors, ${counted(cards.length, 'object card')}`);
  const isUnnamed = ['', 'o', 'obj'].includes(extensionOf(options.output));
  await saveMedium(options.output, deckOf(cards), {
    format: options.to ?? (isUnnamed ? 'h16' : undefined),
  });
}
