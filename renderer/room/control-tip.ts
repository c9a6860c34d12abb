// Says what the control under the pointer, or with the keyboard's focus, does.
import { html, nothing, type TemplateResult } from 'lit';
import { clamp, Component } from '../component.ts';
import { tipFor } from '../consoles/tips.ts';
import { model$ } from '../host/state.ts';
import { outlineOf } from '../keyboard/neighbours.ts';

const ID = 'control-tip';
const HOVER_DELAY_MS = 350;
const GAP = 10;

export class ControlTip extends Component {
  private control: SVGElement | null = null;
  private waiting: ReturnType<typeof setTimeout> | undefined;

  protected override firstUpdated(): void {
    const viewport = this.parentElement!;
    const controlOf = ({ target }: Event): SVGElement | null =>
      (target as Element).closest('.control');
    viewport.addEventListener('pointerover', (event) => {
      const control = controlOf(event);
      if (control) this.show(control, this.control ? 0 : HOVER_DELAY_MS);
      else if (!this.control?.matches(':focus-visible')) this.show(null);
    });
    viewport.addEventListener('focusin', (event) => {
      if (controlOf(event)?.matches(':focus-visible')) this.show(controlOf(event));
    });
    for (const type of ['pointerleave', 'pointerdown', 'focusout'])
      viewport.addEventListener(type, () => this.show(null));
    viewport.addEventListener('keydown', ({ key }) => key === 'Escape' && this.show(null));
    viewport.addEventListener('transitionend', ({ propertyName }) => {
      if (propertyName === 'transform') this.place();
    });
  }

  override render(): TemplateResult | typeof nothing {
    const { control } = this;
    if (!control || !model$.value) return nothing;
    return html`<p id=${ID} role="tooltip">
      <b>${control.getAttribute('aria-label')}</b> ${tipFor(model$.value, control.dataset.control!)}
    </p>`;
  }

  protected override updated(): void {
    this.place();
  }

  /** Below the control if there is room, because most are lettered above. */
  place(): void {
    const tip = this.querySelector('p');
    if (!tip || !this.control) return;
    if (!this.control.isConnected) return this.show(null);
    const [frame, outline] = [this.parentElement!.getBoundingClientRect(), outlineOf(this.control)];
    const { offsetWidth: width, offsetHeight: height } = tip;
    const left = outline.x + outline.width / 2 - width / 2 - frame.x;
    const fitsBelow = outline.bottom + 2 * GAP + height < frame.bottom;
    const top = fitsBelow ? outline.bottom + 2 * GAP : outline.top - 3 * GAP - height;
    tip.style.translate = `${clamp(left, GAP, frame.width - width - GAP)}px ${top - frame.y}px`;
  }

  private show(control: SVGElement | null, delay = 0): void {
    clearTimeout(this.waiting);
    if (delay > 0) return void (this.waiting = setTimeout(() => this.show(control), delay));
    if (control === this.control) return;
    this.control?.removeAttribute('aria-describedby');
    control?.setAttribute('aria-describedby', ID);
    this.control = control;
    this.requestUpdate();
  }
}

customElements.define('univac-control-tip', ControlTip);
