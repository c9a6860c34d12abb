// The reference jobs' inputs. Our own tools make the object decks among them, and their tests hold
// those to the digests of what the original assembler and linker punch.
import { fileCards } from '../../../testing/bench.ts';
import { referenceInput } from '../../../testing/references.ts';
import { assemble } from '../software/assembler/assembler.ts';
import { link } from '../software/linker/linker.ts';

export const inputCards = (name) => fileCards(referenceInput(name));
export const objectCards = (name) => assemble(inputCards(`${name}.asm`)).object;

export const linkerInput = () => [
  ...inputCards('link-head.asc'),
  ...objectCards('squares'),
  ...objectCards('print'),
  ...inputCards('link-end.asc'),
];

export const linkedSquares = () => link(linkerInput()).object;
