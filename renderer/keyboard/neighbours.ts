// Which of a group a key leads to: an arrow goes by their places, and a letter by their names.

export type Focusable = HTMLElement | SVGElement;

const DIRECTIONS: Readonly<Record<string, readonly [across: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** How much worse it is to lie out of line than to lie further on. */
const SIDEWAYS_COST = 4;

/** A control's ring is its true outline: the rest may include a glow or a shadow. */
export function outlineOf(element: Element): DOMRect {
  return (element.querySelector('.ring') ?? element).getBoundingClientRect();
}

function costOfMove(from: DOMRect, to: DOMRect, [across, down]: readonly [number, number]): number {
  const x = to.x + to.width / 2 - (from.x + from.width / 2);
  const y = to.y + to.height / 2 - (from.y + from.height / 2);
  const [ahead, aside] = [x * across + y * down, Math.abs(x * down + y * across)];
  const least = (across ? Math.min(from.width, to.width) : Math.min(from.height, to.height)) / 2;
  return ahead > least ? ahead + SIDEWAYS_COST * aside : Infinity;
}

function nameOf(member: Focusable): string {
  return (member.dataset.name ?? member.getAttribute('aria-label') ?? member.textContent).trim();
}

/** In a list whose rows have the same buttons, one in each row carries the row's `data-name`. */
function nextNamed(
  initial: string,
  from: Focusable,
  members: readonly Focusable[],
): Focusable | undefined {
  const after = members.indexOf(from) + 1;
  const inTurn = [...members.slice(after), ...members.slice(0, after)];
  const rows = inTurn.filter(({ dataset }) => dataset.name);
  return (rows.length > 0 ? rows : inTurn).find((member) =>
    nameOf(member).toLowerCase().startsWith(initial.toLowerCase()),
  );
}

/** Gives nothing for a key that is not for moving, and `from` itself at the group's edge. */
export function neighbourOf(
  from: Focusable,
  members: readonly Focusable[],
  key: string,
): Focusable | undefined {
  if (key === 'Home') return members[0];
  if (key === 'End') return members.at(-1);
  const direction = DIRECTIONS[key];
  if (!direction) return /^[a-z\d]$/i.test(key) ? nextNamed(key, from, members) : undefined;
  const outline = outlineOf(from);
  const costs = members.map((member) => costOfMove(outline, outlineOf(member), direction));
  const least = Math.min(...costs);
  return least === Infinity ? from : members[costs.indexOf(least)];
}

export function hasModifier({ ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  return ctrlKey || altKey || metaKey;
}
