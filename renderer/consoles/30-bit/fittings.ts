// Lamps, lit buttons, toggles and selectors of the early 1960s. Each is drawn about its own centre.
import { nothing, svg } from 'lit';
import type { Frame } from '../../../machines/protocol/frame.ts';
import { range } from '../../component.ts';
import {
  brightness,
  focusRing,
  lampImage,
  onPressKey,
  operable,
  UNLIT,
} from '../../controls/controls.ts';
import { attempt, currentMachine } from '../../host/state.ts';
import type { Paint } from '../../room/paints.ts';
import type { Span } from '../../room/perspective.ts';
import { disc, type Drawing, inset, legend, slab, stroke } from '../../room/shapes.ts';
import { moved, shape } from './livery.ts';
import type { Fitting } from './panel-layout.ts';

const BUTTON: { x: Span; height: Span } = { x: [-1.6, 1.6], height: [-0.9, 0.9] };
const CAPS = { white: '#cfcab8', red: '#7d2a22', green: '#2f6645' } as const;
const DIAL = { across: 2.9, up: 1.55 };

/** What is printed on the sheet beside a fitting. */
export function captionOf({ kind, legend: text }: Fitting, ink: string): Drawing {
  if (kind === 'button') return nothing;
  const first = { lamp: -1.14, toggle: -1.56, selector: -1.72 }[kind];
  return text.split('/').map((part, index) => legend(part, 0, first - index * 0.52, 0.46, ink));
}

function jewel({ colour = 'white' }: Fitting, label: string, duty: number): Drawing {
  const level = brightness(duty);
  return lampImage(label, duty, [
    disc(0.07, -0.1, 0.66, '#000', 0.45),
    disc(0, 0, 0.6, 'hub'),
    disc(0, 0, 0.48, UNLIT[colour]),
    disc(0, 0, 0.48, `bulb-${colour}`, level),
    stroke('M-.42 0h.84M0 -.42v.84M-.3 -.3l.6 .6M.3 -.3l-.6 .6', '#000', 0.03, 0.2),
    disc(0, 0, 0.48, 'lens', 1 - 0.7 * level),
    disc(0, 0, 1.5, `halo-${colour}`, level),
  ]);
}

function litButton(
  { legend: text, colour = 'white' }: Fitting,
  isLit: boolean,
  isDown: boolean,
): Drawing {
  const [x, height] = [inset(BUTTON.x, 0.17), inset(BUTTON.height, 0.17)];
  const lines = text.split('/');
  const cap: Paint = isLit ? `bulb-${colour}` : CAPS[colour];
  const ink = isLit || colour === 'white' ? '#17131a' : '#ece8dc';
  return [
    isLit ? slab(inset(BUTTON.x, -1), inset(BUTTON.height, -1), `halo-${colour}`) : nothing,
    slab(inset(BUTTON.x, -0.04), [BUTTON.height[0] - 0.14, BUTTON.height[1]], '#000', 0.2, 0.4),
    slab(BUTTON.x, BUTTON.height, 'steel', 0.16),
    slab(inset(x, -0.06), inset(height, -0.06), '#0a080c', 0.12),
    slab(x, height, cap, 0.12),
    slab(x, height, isDown ? 'shade-down' : 'crown', 0.12),
    lines.map((part, index) =>
      legend(part, 0, (lines.length - 1) * 0.27 - 0.16 - index * 0.54, 0.47, ink),
    ),
    focusRing(BUTTON.x, BUTTON.height, 0.2),
  ];
}

function lever(isUp: boolean): Drawing {
  const tip = isUp ? -0.72 : 0.72;
  return [
    disc(0.06, -0.09, 0.6, '#000', 0.4),
    disc(0, 0, 0.55, 'hub'),
    stroke(
      range(12)
        .map(
          (notch) => `M0 0L${0.54 * Math.sin(notch * 0.5236)} ${0.54 * Math.cos(notch * 0.5236)}`,
        )
        .join(''),
      '#33363c',
      0.05,
      0.6,
    ),
    disc(0, 0, 0.36, 'casting'),
    stroke(`M.1 .1L.3 ${tip + 0.3}`, '#000', 0.34, 0.35),
    shape(`M-.11 0L-.21 ${tip}h.42L.11 0z`, 'steel-rod'),
    disc(0, -tip, 0.23, 'hub'),
    focusRing([-0.8, 0.8], [-1.02, 1.02], 0.2),
  ];
}

/** The knob points at its setting, and each setting's name is the control that chooses it. */
function selector(
  { name, positions = [] }: Fitting,
  label: string,
  frame: Frame,
  ink: string,
): Drawing {
  const angleOf = (index: number): number => (index / (positions.length - 1) - 0.5) * 2.5;
  const choose = (value: number): void =>
    void attempt('operate', { machine: currentMachine(), control: name, value });
  const setting = (text: string, index: number): Drawing => {
    const isNext = frame.nextStep?.control === name && frame.nextStep.value === index;
    const half = text.length * 0.16 + 0.2;
    const [sine, cosine] = [Math.sin(angleOf(index)), Math.cos(angleOf(index))];
    return svg`<g class="control ${isNext ? 'next' : ''}" role="radio" data-control=${name} tabindex="-1" aria-label="${label} ${text}" aria-checked=${frame.switches[name] === index} aria-current=${isNext ? 'step' : nothing} @click=${() => choose(index)} @keydown=${onPressKey(() => choose(index))}>${[
      stroke(`M${sine * 1.02} ${-cosine * 1.02}L${sine * 1.25} ${-cosine * 1.25}`, ink, 0.1),
      moved(
        sine * DIAL.across + Math.sign(sine) * (half - (Math.abs(sine) < 0.5 ? 1 : 1.4)),
        cosine * DIAL.up + 0.1,
        [
          slab([-half, half], [-0.4, 0.4], '#000', 0, 0),
          focusRing([-half, half], [-0.4, 0.4], 0.2),
          legend(text, 0, -0.16, 0.46, ink),
        ],
      ),
    ]}</g>`;
  };
  const degrees = (angleOf(frame.switches[name] ?? 0) * 180) / Math.PI;
  return svg`<g role="radiogroup" aria-label=${label}>${[
    positions.map(setting),
    disc(0.14, -0.2, 1.15, 'gloom'),
    disc(0, 0, 0.92, 'hub'),
    disc(0, 0, 0.8, 'rubber'),
    svg`<g transform="rotate(${degrees})">${[shape('M-.3 .85h.6L.2 -1h-.4z', '#0c0c0f'), stroke('M0 -.92V-.1', '#f4f2e8', 0.11)]}</g>`,
    disc(0, 0, 0.8, 'lens', 0.7),
  ]}</g>`;
}

/** All that a fitting's look depends on, so that it is redrawn only when that changes. */
export function stateOf({ kind, name, lamp = name }: Fitting, frame: Frame): string {
  const level = Math.round((frame.lamps[lamp] ?? 0) * 4);
  const step = frame.nextStep?.control === name ? frame.nextStep.caption : '';
  return kind === 'lamp' ? String(level) : `${level} ${frame.switches[name]} ${step}`;
}

export function fittingOf(fitting: Fitting, frame: Frame, prefix: string, ink: string): Drawing {
  const { kind, name, lamp = '' } = fitting;
  const label = prefix + fitting.legend.replace('/', ' ');
  const position = frame.switches[name] ?? 0;
  const isNext = frame.nextStep?.control === name;
  if (kind === 'lamp') return jewel(fitting, label, frame.lamps[name] ?? 0);
  if (kind === 'selector') return selector(fitting, label, frame, ink);
  if (kind === 'toggle')
    return operable({ control: name, label, position }, lever(position === 1), isNext);
  return operable(
    { control: name, label },
    litButton(fitting, frame.lamps[lamp] === 1, position === 1),
    isNext,
  );
}
