// The buttons in an element marked `data-arrows` are one tab stop, and the arrow keys move among them.
// With `data-arrows="and-tab"` each keeps its own stop, as it must where fields lie between them.
import { hasModifier, neighbourOf } from './neighbours.ts';

const GROUP = '[data-arrows]';
const ONE_STOP = '[data-arrows=""]';
const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

function buttonsOf(group: Element): HTMLElement[] {
  return [...group.querySelectorAll<HTMLElement>('button:enabled')];
}

/** Done as Tab goes down, so it holds whatever has been drawn since the last time. */
function placeTabStop(group: Element): void {
  const buttons = buttonsOf(group);
  const stop =
    buttons.find((button) => button === document.activeElement) ??
    buttons.find((button) => button.matches('[aria-pressed="true"], [aria-current]')) ??
    buttons.find((button) => button.matches('.primary')) ??
    buttons[0];
  for (const button of buttons) button.tabIndex = button === stop ? 0 : -1;
}

/** Left and right go in reading order and round the ends, so that a row may wrap. */
function move(event: KeyboardEvent): void {
  const button = event.target as HTMLElement;
  const group = button.matches('button') && button.closest(GROUP);
  if (!group || event.defaultPrevented || hasModifier(event)) return;
  const buttons = buttonsOf(group);
  const step = STEPS[event.key];
  const next = step
    ? buttons.at((buttons.indexOf(button) + step) % buttons.length)
    : neighbourOf(button, buttons, event.key);
  if (!next) return;
  event.preventDefault();
  next.focus();
}

export function groupButtons(): void {
  window.addEventListener('keydown', (event) =>
    event.key === 'Tab' ? document.querySelectorAll(ONE_STOP).forEach(placeTabStop) : move(event),
  );
}
