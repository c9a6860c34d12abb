// The lamps, buttons and toggles of 1956. Each is drawn about its own centre.
import { nothing, svg } from 'lit';
import {
  type LampColour,
  lampImage,
  type Operable,
  operable,
  UNLIT,
} from '../../controls/controls.ts';
import { disc, type Drawing, legend, stroke } from '../../room/shapes.ts';

export const ENGRAVING = '#e8e9e4';

export function placed(x: number, height: number, ...parts: Drawing[]): Drawing {
  return svg`<g transform="translate(${x} ${-height})">${parts}</g>`;
}

/** Under the fitting. A slash starts a second line. */
export function caption(text: string, colour = ENGRAVING): Drawing {
  return text.split('/').map((part, index) => legend(part, 0, -1.02 - index * 0.4, 0.36, colour));
}

export function ring(radius: number): Drawing {
  return svg`<circle class="ring" r=${radius}></circle>`;
}

function bezel(radius: number): Drawing {
  return [
    disc(0.06, -0.1, radius * 1.12, '#000', 0.6),
    disc(0, 0, radius, 'hub'),
    disc(0, 0, radius * 0.84, '#08080a'),
  ];
}

export function jewel(label: string, colour: LampColour, isLit: boolean): Drawing {
  return lampImage(label, Number(isLit), [
    bezel(0.55),
    disc(0, 0, 0.43, isLit ? `bulb-${colour}` : UNLIT[colour]),
    disc(0, 0, 0.43, 'lens', isLit ? 0.25 : 1),
    isLit ? disc(0, 0, 1.5, `halo-${colour}`) : disc(-0.14, 0.17, 0.07, '#fff', 0.6),
  ]);
}

export function plunger(isDown: boolean, isRed = false): Drawing {
  const lift = isDown ? 0 : 0.07;
  return [
    bezel(isRed ? 0.62 : 0.52),
    disc(-lift / 2, lift, isRed ? 0.5 : 0.36, isRed ? '#a3231a' : 'rubber'),
    disc(-lift / 2, lift, isRed ? 0.5 : 0.36, 'lens', isDown ? 0.4 : 0.9),
  ];
}

/** `lean` runs from -1, down, to 1, up. */
export function bat(lean: number): Drawing {
  const tip = lean * 0.5;
  return [
    svg`<path d="M.44 0l-.22 .38h-.44l-.22 -.38l.22 -.38h.44z" fill="url(#hub)" stroke="#000" stroke-opacity=".6" stroke-width=".04"></path>`,
    disc(0, 0, 0.22, '#2a2b30'),
    stroke(`M.05 .08L.16 ${0.2 - tip}`, '#000', 0.24, 0.45),
    stroke(`M0 0V${-tip}`, '#c9ccce', 0.16),
    disc(0, tip, 0.16, 'hub'),
  ];
}

export function button(control: Operable, isDown: boolean, isNext = false): Drawing {
  return operable(control, [plunger(isDown), ring(0.68)], isNext);
}

export function toggle(control: Operable, isNext = false): Drawing {
  return operable(
    control,
    [control.position === undefined ? nothing : bat(control.position ? 1 : -1), ring(0.7)],
    isNext,
  );
}
