import { LitElement } from 'lit';
import type { Observable, Subscription } from 'rxjs';

/**
 * Components draw into the page itself, not a shadow root, because SVG paints are shared by id
 * and text is selected across rows. Styles are therefore set as `.style`, which the content
 * security policy allows, and never as an attribute, which it does not.
 */
export abstract class Component extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** Calls `onValue` with each value, for as long as the component is on the page. */
  protected follow<Value>(source: () => Observable<Value>, onValue: (value: Value) => void): void {
    let subscription: Subscription | undefined;
    this.addController({
      hostConnected: () => (subscription = source().subscribe(onValue)),
      hostDisconnected: () => subscription?.unsubscribe(),
    });
  }

  /** The latest value of a stream. Each new one redraws the component. */
  protected latest<Value>(source: () => Observable<Value>): { value: Value | undefined } {
    const held: { value: Value | undefined } = { value: undefined };
    this.follow(source, (value) => {
      held.value = value;
      this.requestUpdate();
    });
    return held;
  }
}

export function valueOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

export function range(count: number): number[] {
  return Array.from({ length: Math.max(0, count) }, (_, index) => index);
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(highest, Math.max(lowest, value));
}

/** A repeatable stand-in for chance, from 0 to 1: the same flaw in the same place every time. */
export function scatter(seed: number): number {
  const wave = Math.sin(seed * 127.1 + 311.7) * 43758.5453;
  return wave - Math.floor(wave);
}
