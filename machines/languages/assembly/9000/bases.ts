export const PAGE = 4096;

/** Of the base registers that reach an address, the nearest wins, and of equals the highest. */
export function nearestBase(
  bases: readonly (readonly [register: number, base: { readonly value: number }])[],
  address: number,
): { register: number; displacement: number } | undefined {
  return bases
    .map(([register, base]) => ({ register, displacement: address - base.value }))
    .filter(({ displacement }) => displacement >= 0 && displacement < PAGE)
    .toSorted((a, b) => a.displacement - b.displacement || b.register - a.register)[0];
}
