// An old deck often names a routine that its site had, and that this run never calls. So a compiled
// program is loaded without it, and ends in error only if it does call it.
import { cardOfText } from '../processor/fieldata.ts';
import { DIALECT_1100_60 } from './dialects.ts';
import { type Element, externalsOf } from './linker/element.ts';
import { supplies, type Target } from './linker/linker.ts';
import { assembleElements } from './sleuth/assembler.ts';
import { isCompiled } from './walk-back.ts';

/** The name comes from a deck, so only its letters and digits may stand in the source. */
function standIn(name: string): Element {
  const source = [
    '$(1)      LA,016 12,$+2',
    '          J     FAULA$',
    `          'MISSING SUBROUTINE OR FUNCTION ${name.replace(/[^A-Z0-9$]/g, '?').slice(0, 31)}'`,
    '          +     0',
    '          END',
  ];
  const { element } = assembleElements(source.map(cardOfText), DIALECT_1100_60).elements[0]!;
  return { ...element, definitions: [{ name, addend: 0, terms: [{ base: 1, sign: 1 }] }] };
}

export function standInsFor(elements: readonly Element[], target: Target): Element[] {
  const defined = new Set(
    elements.flatMap(({ definitions }) => definitions.map(({ name }) => name)),
  );
  const wanted = new Set(
    elements.filter(isCompiled).flatMap((element) => [...externalsOf(element)]),
  );
  return [...wanted].filter((name) => !defined.has(name) && !supplies(target, name)).map(standIn);
}
