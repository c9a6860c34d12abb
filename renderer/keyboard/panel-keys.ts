// The switches in the room are one tab stop. The focus starts at the lit one, and follows the light.
import { camera$, currentFrame } from '../host/state.ts';
import { type Focusable, hasModifier, neighbourOf } from './neighbours.ts';
import { isTyping } from './pane-focus.ts';

const CONTROL = '.control[tabindex]';

/** The id of the spot that a control is on. */
export function spotOf(control: Element): string {
  return control.closest('svg.layer')?.parentElement?.getAttribute('unit') ?? 'panel';
}

export class PanelKeys {
  private lastFocused: Focusable | undefined;
  /** The user has not strayed from the lit control. */
  private isLed = false;

  constructor(private readonly viewport: HTMLElement) {
    viewport.addEventListener('keydown', (event) => this.onKey(event));
    viewport.addEventListener('pointerdown', () => (this.isLed = false));
    viewport.addEventListener('focusin', () => (this.lastFocused = this.focused));
    new MutationObserver(() => this.followLight()).observe(viewport, {
      subtree: true,
      attributeFilter: ['aria-current'],
    });
  }

  /** Called as Tab goes down. With no stop among them, Tab leaves the switches at once. */
  placeTabStop(): void {
    for (const control of this.all('.control[tabindex="0"]')) control.tabIndex = -1;
    if (!this.focused) this.entrance()?.setAttribute('tabindex', '0');
  }

  /** Waits for the window to be redrawn, since a pane that closes moves the focus too. */
  enterSoon(): void {
    if (this.focused) return;
    requestAnimationFrame(() => {
      if (isTyping()) return;
      this.isLed = true;
      this.entrance()?.focus({ preventScroll: true });
    });
  }

  private get focused(): Focusable | undefined {
    return this.all('.control:focus')[0];
  }

  /** A control may be on two panels, as on the 490. The one at hand is meant. */
  private get lit(): Focusable | undefined {
    const all = this.all('.control[aria-current]');
    const on = (spot: string): Focusable | undefined => all.find((each) => spotOf(each) === spot);
    return on(this.focused ? spotOf(this.focused) : camera$.value) ?? on('panel') ?? all[0];
  }

  private all(selector: string): Focusable[] {
    return [...this.viewport.querySelectorAll<Focusable>(selector)];
  }

  private controlsOn(spot: string): Focusable[] {
    return this.all(CONTROL).filter((control) => spotOf(control) === spot);
  }

  /** On the unit in view if that has switches, and otherwise on the panel. */
  private entrance(): Focusable | undefined {
    const inView = camera$.value === 'panel' ? [] : this.controlsOn(camera$.value);
    if (inView.length === 0 && this.lit) return this.lit;
    const members = inView.length > 0 ? inView : this.controlsOn('panel');
    const known = [this.lit, this.lastFocused].find((each) => each && members.includes(each));
    return known ?? members[0];
  }

  private followLight(): void {
    if (this.isLed && this.focused && !currentFrame()?.isDemonstrating)
      this.lit?.focus({ preventScroll: true });
  }

  private onKey(event: KeyboardEvent): void {
    const { focused, lit } = this;
    if (!focused || hasModifier(event)) return;
    const { key } = event;
    if (key === ' ' || key === 'Enter') this.isLed ||= focused === lit;
    if (event.defaultPrevented) return;
    const members = this.controlsOn(spotOf(focused));
    const next = key === 'Home' && lit ? lit : neighbourOf(focused, members, key);
    if (!next) return;
    event.preventDefault();
    this.isLed = next === lit;
    next.focus({ preventScroll: true });
  }
}
