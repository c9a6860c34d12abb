// The routines that programs may call without supplying them.
import { elementOfWords } from '../linker/element-cards.ts';
import type { Element } from '../linker/element.ts';
import type { Library } from '../linker/linker.ts';
import { PACKED } from './packed.generated.js';

/** `resident` are the machine's own services, which come first. Nothing is unpacked until wanted. */
export function libraryOf(model: string, resident: () => readonly Element[] = () => []): Library {
  const { routines, terminal } = PACKED.models[model]!;
  const unpacked = new Map<number, Element>();
  const elementAt = (index: number): Element => {
    if (!unpacked.has(index)) {
      const words = PACKED.elements[index]!.split(' ').map((word) => parseInt(word, 36));
      unpacked.set(index, elementOfWords(words));
    }
    return unpacked.get(index)!;
  };
  return {
    routine: (name) =>
      resident().find(({ definitions }) => definitions.some((each) => each.name === name)) ??
      (Object.hasOwn(routines, name) ? elementAt(routines[name]!) : undefined),
    terminal: () => terminal.map(elementAt),
  };
}
