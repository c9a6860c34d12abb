// The operator's panel: 42 lamps that show one register, the operating keys and the keypad.
import { html, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { Component, range } from '../../component.ts';
import { brightness, operable } from '../../controls/controls.ts';
import { fromFrames } from '../../host/state.ts';
import { layer } from '../../room/fixture.ts';
import { type Span, span, type Stand } from '../../room/perspective.ts';
import {
  bevel,
  disc,
  type Drawing,
  inset,
  legend,
  onFace,
  screw,
  slab,
  stroke,
} from '../../room/shapes.ts';
import { INK, key, type Key, pilot } from './livery.ts';

export const PANEL = { x: span(31, 77), height: span(36.5, 61) };
const DISPLAY = { x: span(32.6, 63.4), height: span(48.6, 59.6) };
const WEIGHTS = [5, 4, 2, 1];
const LAMP_LEVELS = 6;
const KEYPAD = ['789A', '456B', '123C', '0FGH'];

const LAMPS = [
  ...range(10).flatMap((place) =>
    WEIGHTS.map((weight, row) => ({
      name: `digit-${place + 1}-${weight}`,
      x: digitX(place),
      height: rowHeight(row),
    })),
  ),
  { name: 'plus', x: 61.6, height: rowHeight(1) },
  { name: 'minus', x: 61.6, height: rowHeight(2) },
];

const GROUPS: readonly (readonly [
  title: string,
  left: number,
  bottom: number,
  width: number,
  keys: Record<string, string>,
])[] = [
  [
    'REGISTER',
    33,
    43.6,
    2.5,
    { 'select-c': 'C', 'select-a': 'A', 'select-x': 'X', 'select-l': 'L' },
  ],
  ['NEXT ADDRESS', 44.6, 43.6, 2.5, { 'next-m': 'M', 'next-c': 'C' }],
  ['OPERATION', 33, 38, 5, { 'one-instruction': 'ONE/INSTRUCTION', continuous: 'CONTINUOUS' }],
  ['', 44.6, 38, 5, { 'general-clear': 'GENERAL/CLEAR' }],
  ['', 51, 38, 6, { run: 'RUN' }],
];

const PILOTS = [
  ['run', 'RUN', 'green'],
  ['stop', 'STOP', 'red'],
  ['fault', 'CHECK', 'red'],
  ['dc', 'DC', 'white'],
] as const;

/** The digits stand in the groups of an instruction. */
function digitX(place: number): number {
  return 35.8 + place * 2.25 + (place >= 2 ? 1.3 : 0) + (place >= 6 ? 1.3 : 0);
}

function rowHeight(row: number): number {
  return 56.7 - row * 1.85;
}

function dots(lamps: readonly { x: number; height: number }[]): string {
  return lamps.map(({ x, height }) => `M${x} ${-height}h0`).join('');
}

function labelOf(control: string, title: string, text: string): string {
  const words = text.replace('/', ' ');
  return control.startsWith('select') || control.startsWith('next') ? `${title} ${words}` : words;
}

function displayFace(): Drawing {
  const brace = (text: string, first: number, last: number): Drawing => [
    stroke(`M${digitX(first) - 0.8} -57.9v-.3H${digitX(last) + 0.8}v.3`, '#d8dad2', 0.05),
    legend(text, (digitX(first) + digitX(last)) / 2, 58.5, 0.6, '#e9ebe2', 'heading'),
  ];
  return [
    slab(inset(DISPLAY.x, -0.2), inset(DISPLAY.height, -0.2), 'steel', 0.6),
    slab(DISPLAY.x, DISPLAY.height, 'ebony', 0.45),
    [brace('OP', 0, 1), brace('M', 2, 5), brace('C', 6, 9)],
    WEIGHTS.map((weight, row) => legend(String(weight), 33.8, rowHeight(row) - 0.25, 0.7)),
    range(10).map((place) => legend(String(place + 1), digitX(place), 49.3, 0.5, '#a9aca4')),
    [legend('+', 61.6, rowHeight(0) - 0.7, 1), legend('−', 61.6, rowHeight(3) + 0.1, 1)],
    [
      ['#000', 1.42],
      ['#aeb3b6', 1.28],
      ['#5a5e62', 1.14],
      ['#3a2a1c', 1],
      ['#5b4630', 0.6],
    ].map(([colour, width]) => stroke(dots(LAMPS), String(colour), Number(width))),
  ];
}

export function panelFace(): Drawing {
  const { x, height } = PANEL;
  return [
    slab(inset(x, -0.25), inset(height, -0.25), '#101314', 0.8),
    (['dove', 'stipple', 'sheen'] as const).map((fill) => slab(x, height, fill, 0.6)),
    bevel(inset(x, 0.15), inset(height, 0.15), 0.07),
    inset(x, 0.7).map((across) => inset(height, 0.7).map((up) => screw(across, up, 0.2))),
    displayFace(),
    GROUPS.map(([title, left, bottom, width, keys]) =>
      legend(
        title,
        left + (width * Object.keys(keys).length) / 2,
        bottom + 2.9,
        0.52,
        INK,
        'heading',
      ),
    ),
    PILOTS.map(([, text], index) => legend(text, 53 + index * 3, 46.5, 0.52, INK, 'heading')),
    legend('DC POWER', 61.2, 41.3, 0.52, INK, 'heading'),
    slab([64.8, 75.6], [38, 59.6], 'wrinkle', 0.6),
    slab([64.8, 75.6], [38, 59.6], 'crinkle', 0.6),
    bevel([64.9, 75.5], [38.1, 59.5], 0.06, 0.3),
  ];
}

/** The operator's crib, taped above the keypad. */
function crib(unload: string): Drawing {
  const pencil = (text: string, height: number): Drawing =>
    legend(text, 0, height, 0.72, '#2b3350', 'script');
  return svg`<g transform="translate(70.2 -56.6) rotate(-2)">${[
    slab([-4.3, 4.5], [-2.3, 1.9], '#000', 0.1, 0.35),
    slab([-4.4, 4.4], [-2.1, 2], '#f1e8c8', 0.1),
    stroke('M-4.4 -.7h8.8', '#c8554a', 0.04),
    stroke('M-4.4 .45h8.8M-4.4 1.6h8.8', '#8fb0c8', 0.03),
    [
      pencil('To load:', 0.9),
      pencil('C  72 0000 000F +', -0.3),
      pencil(`A  96 4000 ${unload} +`, -1.45),
    ],
    slab([-1.2, 1.2], [1.6, 2.5], '#e8dcae', 0, 0.75),
  ]}</g>`;
}

function powerSwitch(position: number, isNext: boolean): Drawing {
  const [x, height] = [61.2, 39.3];
  const tip = height + (position ? 0.85 : -0.85);
  const drawing = [
    disc(x, height, 0.75, 'hub'),
    disc(x, height, 0.36, '#25272b'),
    stroke(`M${x + 0.1} ${0.1 - height}L${x + 0.3} ${0.3 - tip}`, '#000', 0.36, 0.35),
    stroke(`M${x} ${-height}V${-tip}`, '#dfe1e0', 0.28),
    disc(x, tip, 0.27, 'hub'),
    svg`<circle class="ring" cx=${x} cy=${-height} r="1.3"></circle>`,
  ];
  return operable({ control: 'dc', label: 'DC power', position }, drawing, isNext);
}

class Panel extends Component {
  static override properties = { stand: { attribute: false } };
  declare stand: Stand;
  private readonly levels = this.latest(() =>
    fromFrames(({ lamps }) =>
      LAMPS.map(({ name }) => Math.round(brightness(lamps[name] ?? 0) * LAMP_LEVELS)),
    ),
  );
  private readonly keys = this.latest(() =>
    fromFrames(({ model, lamps, switches, nextStep }) => ({
      model,
      lit: Object.keys(lamps).filter(
        (name) => lamps[name] && !/^(digit|plus|minus|reader|punch|printer)/.test(name),
      ),
      down: Object.keys(switches).filter((name) => switches[name]),
      next: nextStep?.control,
    })),
  );

  override render(): TemplateResult {
    const { stand } = this;
    const lamps = layer(
      stand.cover(DISPLAY.x, DISPLAY.height),
      onFace(stand, 0, this.drawLamps()),
      'moving',
    );
    const controls = (): TemplateResult =>
      layer(stand.cover(PANEL.x, PANEL.height), onFace(stand, 0, this.drawControls()), 'controls');
    return html`${lamps}${guard([this.keys.value], controls)}`;
  }

  private drawLamps(): Drawing {
    return range(LAMP_LEVELS).map((index) => {
      const level = (index + 1) / LAMP_LEVELS;
      const lit = dots(LAMPS.filter((_, lamp) => this.levels.value?.[lamp] === index + 1));
      return [
        stroke(lit, '#ffa63c', 2.5, 0.1 * level),
        stroke(lit, '#ffb450', 1.6, 0.24 * level),
        stroke(lit, '#ff9d2e', 1, 0.25 + 0.75 * level),
        stroke(lit, '#fff4cf', 0.64, level * level),
      ];
    });
  }

  private drawControls(): Drawing {
    const { model, lit = [], down = [], next } = this.keys.value ?? {};
    const placeKey = (
      control: string,
      label: string,
      text: string,
      finish: Key['finish'],
      x: Span,
      height: Span,
    ): Drawing => {
      const isLit = lit.includes(control) && control !== 'run';
      return key(
        {
          control,
          label,
          legend: text,
          finish,
          isLit,
          isDown: down.includes(control),
          isNext: next === control,
        },
        x,
        height,
      );
    };
    const padKey = (
      name: string,
      text: string,
      column: number,
      row: number,
      columns = 1,
    ): Drawing => {
      const [left, top] = [65.6 + column * 2.3, 53 - row * 2.35];
      const finish = /^[ABCFGH]$/.test(text) ? 'wrinkle' : 'cream';
      return placeKey(
        `key-${name}`,
        `Key ${text}`,
        text,
        finish,
        [left, left + 2.3 * columns],
        [top - 2.35, top],
      );
    };
    return [
      crib(model === 'ss80' ? '4003' : '4001'),
      PILOTS.map(([name, text, colour], index) =>
        pilot(text, 53 + index * 3, 44.9, colour, lit.includes(name)),
      ),
      GROUPS.map(([title, left, bottom, width, keys]) =>
        Object.entries(keys).map(([control, text], index) => {
          const x: Span = [left + index * width, left + (index + 1) * width];
          return placeKey(
            control,
            labelOf(control, title, text),
            text,
            control === 'run' ? 'orange' : 'cream',
            x,
            [bottom, bottom + 2.5],
          );
        }),
      ),
      powerSwitch(Number(down.includes('dc')), next === 'dc'),
      padKey('ready', 'READY', 0, 0, 4),
      KEYPAD.map((row, index) =>
        Array.from(row, (text, column) => padKey(text.toLowerCase(), text, column, index + 1)),
      ),
      [padKey('plus', '+', 0, 5, 2), padKey('minus', '-', 2, 5, 2)],
    ];
  }
}

customElements.define('univac-solid-state-panel', Panel);
