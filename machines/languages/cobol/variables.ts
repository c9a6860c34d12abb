// The data items, for the storage map and the debugger.
import { add, addressOf, integer, multiply } from '../intermediate/build.ts';
import { CHARACTERS_IN_A_WORD, type Variable } from '../intermediate/form.ts';
import { type Item, type Items, lineageOf, tablesOf } from './items.ts';
import { isBinary } from './pictures.ts';

function pictureOf({ picture, shape }: Item): string {
  if (picture) return `PIC ${picture.text}${isBinary(shape) ? ' COMP' : ''}`;
  return isBinary(shape) ? 'INDEX' : `PIC X(${shape.size})`;
}

/** With the nearest group that tells it from the others of its name. */
function distinctName(items: Items, item: Item): string {
  const others = items.named(item.name).filter((other) => other !== item);
  if (others.length === 0) return item.name;
  const namesAbove = (each: Item): string[] =>
    [...lineageOf(each).slice(1), each.file].flatMap((above) => above?.name || []);
  const above = namesAbove(item);
  const own = above.find(
    (name) => !others.slice(0, 100).some((other) => namesAbove(other).includes(name)),
  );
  return [item.name, ...(own ? [own] : above)].join(' OF ');
}

export function variablesOf(items: Items): Variable[] {
  return items.all.flatMap((item): Variable[] => {
    const { name, block, offset, shape } = item;
    if (!name || !block) return [];
    const tables = tablesOf(item);
    const isNumber = shape.category === 'numeric';
    return [
      {
        name: distinctName(items, item),
        type: 'character',
        address: add(multiply(addressOf(block), CHARACTERS_IN_A_WORD), offset),
        length: integer(shape.size),
        bounds: tables.map(({ occurs }) => ({ lower: integer(1), upper: integer(occurs!.most) })),
        field: {
          picture: pictureOf(item),
          strides: tables.map((table) => table.shape.size),
          ...(isNumber && { decimal: { scale: shape.scale, isBinary: isBinary(shape) } }),
        },
      },
    ];
  });
}
