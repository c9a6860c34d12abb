/** Repeatable, uneven spans of emulated time, from 1 ns up to `longest`. */
export function unevenSpans(seed: number, longest: number) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return 1 + Math.floor((state / 2147483647) ** 3 * longest);
  };
}
