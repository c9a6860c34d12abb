// Switches and lamps. Each switch has a name, works from the keyboard, and shows its state by shape.
import { nothing, svg } from 'lit';
import { attempt, currentMachine } from '../host/state.ts';
import type { Paint } from '../room/paints.ts';
import type { Point, Span } from '../room/perspective.ts';
import { type Drawing, inset, legend, slab } from '../room/shapes.ts';

export type LampColour = 'white' | 'green' | 'red';

export const UNLIT: Readonly<Record<LampColour, Paint>> = {
  white: '#8c887c',
  green: '#2b4a37',
  red: '#5a211c',
};

export interface Operable {
  readonly control: string;
  readonly label: string;
  /** A latching switch has a position; a momentary one has none. */
  readonly position?: number | undefined;
}

const held = new Set<string>();

function operate(control: string, value: number): void {
  void attempt('operate', { machine: currentMachine(), control, value });
}

/** A listener for Space and Enter. A key that is held down acts once. */
export function onPressKey(action: () => void): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key !== ' ' && event.key !== 'Enter') return;
    event.preventDefault();
    if (!event.repeat) action();
  };
}

export function operable(
  { control, label, position }: Operable,
  drawing: Drawing,
  isNext = false,
): Drawing {
  const isLatching = position !== undefined;
  const down = (): void => {
    if (!isLatching) held.add(control);
    operate(control, isLatching ? 1 - position : 1);
  };
  const up = (): void => void (held.delete(control) && operate(control, 0));
  // Assistive technology clicks without a pointer or a key.
  const onClick = ({ detail }: MouseEvent): void => void (detail === 0 && (down(), up()));
  return svg`<g class="control ${isNext ? 'next' : ''}" data-control=${control} tabindex="-1" role=${isLatching ? 'switch' : 'button'}
    aria-label=${label} aria-checked=${isLatching ? String(position === 1) : nothing} aria-current=${isNext ? 'step' : nothing}
    @pointerdown=${({ button }: PointerEvent) => button === 0 && down()} @pointerup=${up} @pointerleave=${up} @pointercancel=${up}
    @keydown=${onPressKey(down)} @keyup=${onPressKey(up)} @blur=${up} @click=${onClick}>${drawing}</g>`;
}

/** The outline that shows a control is pointed at, has the focus, or is the next to work. */
export function focusRing([left, right]: Span, [bottom, top]: Span, radius: number): Drawing {
  return svg`<rect class="ring" x=${left} y=${-top} width=${right - left} height=${top - bottom} rx=${radius}></rect>`;
}

/** Tells those who cannot see a lamp whether it is lit. */
export function lampImage(label: string, duty: number, drawing: Drawing): Drawing {
  return svg`<g role="img" aria-label="${label} lamp, ${duty > 0.1 ? 'lit' : 'dark'}">${drawing}</g>`;
}

/** The eye sees a lamp that is lit half the time as three quarters bright. */
export function brightness(duty: number): number {
  return duty < 0.5 ? duty * 1.5 : 0.5 + duty / 2;
}

export function lamp(
  label: string,
  x: Span,
  height: Span,
  duty: number,
  colour: LampColour,
): Drawing {
  const [across, up] = [inset(x, 0.07), inset(height, 0.07)];
  const level = brightness(duty);
  return svg`<g role="img" aria-label="${label} lamp, ${duty > 0.1 ? 'lit' : 'dark'}">
    ${slab(x, height, '#0d0b0f', 0.05)} ${slab(across, up, UNLIT[colour], 0.08)} ${slab(across, up, 'lens', 0.08)}
    <g class="filament" opacity=${Math.min(1, level * 2)}>${slab(across, up, colour === 'white' ? '#c9803c' : UNLIT[colour], 0.08)}</g>
    <g class="filament" opacity=${level}>${slab(across, up, `bulb-${colour}`, 0.08)}</g>
    ${slab(inset(across, 0.08), [up[1] - 0.17, up[1] - 0.08], '#fff', 0.04, 0.3)}
  </g>`;
}

/** Drawn over the whole panel, so that light spills on a lamp's neighbours. */
export function halo(x: Span, height: Span, duty: number, colour: LampColour): Drawing {
  return svg`<g class="filament halo" opacity=${brightness(duty)}>${slab(inset(x, -0.85), inset(height, -0.85), `halo-${colour}`)}</g>`;
}

export interface Rocker extends Operable {
  readonly colour: Paint;
  /** A momentary switch is being held, or a latching one is up. */
  readonly isOn: boolean;
  readonly isNext: boolean;
}

/** The end that is pushed in lies flat; the other stands proud and throws a shadow. */
export function rocker(control: Rocker, x: Span, height: Span): Drawing {
  const [across, up] = [inset(x, 0.06), inset(height, 0.08)];
  const middle = (height[0] + height[1]) / 2;
  const [flat, proud]: [Span, Span] = control.isOn
    ? [
        [middle, up[1]],
        [up[0], middle],
      ]
    : [
        [up[0], middle],
        [middle, up[1]],
      ];
  const lip: Span = control.isOn ? [up[0], up[0] + 0.24] : [up[1] - 0.24, up[1]];
  const drawing = [
    slab(x, height, '#0a080c', 0.05),
    slab(across, up, control.colour, 0.09),
    slab(across, flat, control.isOn ? 'shade-down' : '#000', 0.09, control.isOn ? 0.75 : 0.1),
    slab(across, proud, control.isOn ? '#fff' : 'shade-up', 0.09, control.isOn ? 0.24 : 0.8),
    slab(across, lip, control.isOn ? '#000' : '#fff', 0.09, control.isOn ? 0.38 : 0.55),
    slab(across, up, 'sheen', 0.09),
    control.isOn && control.position !== undefined
      ? slab(inset(across, 0.2), [up[0] + 0.42, up[0] + 0.54], '#be4620', 0.06)
      : nothing,
    svg`<rect class="ring" x=${x[0] + 0.08} y=${-height[1]} width=${x[1] - x[0] - 0.16} height=${height[1] - height[0]} rx=".16"></rect>`,
  ];
  return operable(control, drawing, control.isNext);
}

export interface PushButton extends Operable {
  readonly legend: string;
  readonly isLit: boolean;
  readonly colour: LampColour;
}

/** A button with a lamp behind its legend. */
export function pushButton(button: PushButton, x: Span, height: Span): Drawing {
  const [across, up] = [inset(x, 0.1), inset(height, 0.1)];
  return operable(button, [
    slab(x, height, '#0a080c', 0.12),
    slab(across, up, button.isLit ? `bulb-${button.colour}` : UNLIT[button.colour], 0.12),
    slab(across, up, 'lens', 0.12, button.isLit ? 0.3 : 1),
    legend(
      button.legend,
      (x[0] + x[1]) / 2,
      height[0] + 0.53,
      0.78,
      button.isLit || button.colour === 'white' ? '#17131a' : '#c9c5ba',
    ),
    focusRing(x, height, 0.16),
  ]);
}

/** A typewriter key, centred on a point of the picture. A pane has the keyboard's way to type. */
export function keyCap(name: string, [x, y]: Point, width: number, strike: () => void): Drawing {
  const across: Span = [x - width / 2, x + width / 2];
  const isWord = name.length > 1;
  return svg`<g class="control" data-control="keyboard" role="button" aria-label="Key ${name}" @click=${strike}>${[
    slab(across, [-y - 0.52, -y + 0.25], '#08090a', 0.36),
    slab(across, [-y - 0.34, -y + 0.4], isWord ? 'putty' : 'cream', 0.36),
    legend(name, x, -y - (isWord ? 0.07 : 0.15), isWord ? 0.28 : 0.5, '#1c1a18'),
    svg`<rect class="ring" x=${across[0]} y=${y - 0.4} width=${width} height=".74" rx=".36"></rect>`,
  ]}</g>`;
}
