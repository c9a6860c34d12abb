// Seeded damage to plain data, as a hostile or worn file would do it.

/** Gives whole numbers below a bound, always the same ones for a seed. */
export function seededRandom(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (bound: number) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * bound);
  };
}

export const pick = (random, items) => items[random(items.length)];

const STRANGERS = ['0);process.exit(3);(', '', NaN, Infinity, -Infinity, 0.5, null, [], {}, [null]];

/** Of the same type, so that it gets past a careless description. */
function nearMiss(random, value) {
  if (typeof value === 'boolean') return !value;
  if (typeof value === 'number')
    return pick(random, [0, -1, value + 1, value - 1, 2 ** random(54) - random(2), random(300)]);
  if (typeof value === 'string')
    return pick(random, [value.slice(1), `${value}\uffff`, 'constructor']);
  if (Array.isArray(value)) return pick(random, [[], value.slice(1), [...value, ...value]]);
  if (!ArrayBuffer.isView(value)) return pick(random, [null, 0, 1, random(70_000)]);
  const copy = value.slice(random(8) === 0 ? 1 : 0);
  const element = pick(random, [-1, 0.5, NaN, 2 ** random(40) - 1]);
  if (random(2)) copy.fill(element);
  else copy[random(copy.length)] = element;
  return copy;
}

/**
 * A copy with one thing changed, and where. `relative` is data of the same outline, such as the same
 * machine at another moment, whose values are the likeliest to be let in.
 */
export function mutated(random, value, relative, leastDepth = 0) {
  const keys =
    value && typeof value === 'object' && !ArrayBuffer.isView(value) ? Object.keys(value) : [];
  if (keys.length === 0 || (leastDepth <= 0 && random(3) === 0)) {
    const choices = [
      pick(random, STRANGERS),
      nearMiss(random, value),
      nearMiss(random, value),
      relative ?? null,
    ];
    const changed = pick(random, choices);
    return {
      changed,
      where: ` = ${ArrayBuffer.isView(changed) ? 'array' : JSON.stringify(changed).slice(0, 60)}`,
    };
  }
  const key = pick(random, keys);
  const { changed, where } = mutated(random, value[key], relative?.[key], leastDepth - 1);
  const copy = Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: changed });
  return { changed: copy, where: `.${key}${where}` };
}
