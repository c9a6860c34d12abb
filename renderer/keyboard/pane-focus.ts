// The focus goes into a pane as it opens, and back to where it came from as the pane closes.
import type { Focusable } from './neighbours.ts';

/** Where a pane is entered, best first. */
const ENTRANCES = [
  'button.primary:enabled',
  '[data-name]',
  '[tabindex="0"]:not(button)',
  'button:not(.close)',
];

/** Nothing that happens unasked may take the keyboard from someone who is writing. */
export function isTyping(): boolean {
  const writing = 'textarea, input:not([type="range"], [type="checkbox"]), univac-editor .form';
  return document.activeElement?.matches(writing) ?? false;
}

function entranceOf(pane: Element): Focusable | undefined {
  return ENTRANCES.flatMap((selector) => [...pane.querySelectorAll<Focusable>(selector)]).find(
    (element) => element.checkVisibility(),
  );
}

export class PaneFocus {
  private opener: Focusable | null = null;
  private settling: MutationObserver | undefined;

  /** A pane fills as the host answers, so the choice is made again until the user acts. */
  enter(pane: HTMLElement): void {
    this.settling?.disconnect();
    if (isTyping() || pane.contains(document.activeElement)) return;
    if (document.activeElement !== document.body) this.opener = document.activeElement as Focusable;
    let chosen: Focusable = pane;
    pane.focus({ preventScroll: true });
    const choose = (): void => {
      const isUndisturbed = [chosen, document.body].some((each) => each === document.activeElement);
      if (!isUndisturbed) return settling.disconnect();
      chosen = entranceOf(pane) ?? pane;
      chosen.focus({ preventScroll: true });
    };
    const settling = (this.settling = new MutationObserver(choose));
    settling.observe(pane, { childList: true, subtree: true });
    for (const type of ['keydown', 'pointerdown'])
      window.addEventListener(type, () => settling.disconnect(), { once: true, capture: true });
    choose();
  }

  leave(): void {
    this.settling?.disconnect();
    if (document.activeElement !== document.body) return;
    const fallback = document.querySelector<HTMLElement>('footer .primary');
    (this.opener?.isConnected ? this.opener : fallback)?.focus({ preventScroll: true });
  }
}
