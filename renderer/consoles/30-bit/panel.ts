// A panel of register lamps, each of which is a button that sets its bit, and of switches.
import { html, nothing, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Frame } from '../../../machines/protocol/frame.ts';
import { Component, range } from '../../component.ts';
import { brightness, operable } from '../../controls/controls.ts';
import { frames$ } from '../../host/state.ts';
import { layer } from '../../room/fixture.ts';
import { grown, type Rect, type Span, type Stand } from '../../room/perspective.ts';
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
import { captionOf, fittingOf, stateOf } from './fittings.ts';
import { moved } from './livery.ts';
import { type Group, type PanelLayout, type Row, xOfBit } from './panel-layout.ts';

const LEVELS = 4;
/** The designators of an instruction, by their highest and lowest bits. */
const DESIGNATORS = [
  ['f', 29, 24],
  ['j', 23, 21],
  ['k', 20, 18],
  ['b', 17, 15],
  ['y', 14, 0],
] as const;

/** Where a panel hangs: its top left corner, on the face of a stand. */
export interface Mount {
  readonly stand: Stand;
  readonly left: number;
  readonly top: number;
  readonly layout: PanelLayout;
}

export function areaOf({ stand, left, top, layout }: Mount): Rect {
  return stand.cover([left, left + layout.width], [top - layout.height, top]);
}

function dotOf(row: Row, bit: number): string {
  return `M${xOfBit(row, bit).toFixed(2)} ${row.y.toFixed(2)}h0`;
}

function outline({ title, x, y }: Group, ink: string): Drawing {
  const gap = title.length * 0.2 + 0.4;
  const middle = (x[0] + x[1]) / 2;
  return [
    stroke(
      `M${middle - gap} ${y[0]}H${x[0]}V${y[1]}H${x[1]}V${y[0]}H${middle + gap}`,
      ink,
      0.07,
      0.75,
    ),
    legend(title, middle, -y[0] - 0.17, 0.48, ink, 'heading'),
  ];
}

function rowOnSheet(row: Row, ink: string): Drawing {
  const bracket = ([name, high, low]: (typeof DESIGNATORS)[number]): Drawing => {
    const [from, to] = [xOfBit(row, high) - 0.3, xOfBit(row, low) + 0.3];
    return [
      stroke(`M${from} ${row.y - 0.6}v-.15H${to}v.15`, ink, 0.05),
      legend(name, (from + to) / 2, 0.92 - row.y, 0.52, ink, 'script'),
    ];
  };
  const digit = (low: number): Drawing => {
    const x: Span = [xOfBit(row, Math.min(low + 2, row.bits - 1)) - 0.44, xOfBit(row, low) + 0.44];
    return slab(x, [-row.y - 0.46, -row.y + 0.46], '#07080a', 0.2, 0.72);
  };
  return [
    range(Math.ceil(row.bits / 3)).map((index) => digit(3 * index)),
    legend(
      row.title,
      row.x - 1.25,
      -row.y - 0.21,
      row.title.length > 2 ? 0.48 : 0.62,
      ink,
      'heading',
    ),
    row.name === 'u' ? DESIGNATORS.map(bracket) : nothing,
  ];
}

function sheet({ width, height, finish, rows, groups, fittings }: PanelLayout): Drawing {
  const [x, up]: [Span, Span] = [
    [0, width],
    [-height, 0],
  ];
  const dots = rows.flatMap((row) => range(row.bits).map((bit) => dotOf(row, bit))).join('');
  const screws = [0.38, width - 0.38].flatMap((across) =>
    [-0.38, -height / 2, 0.38 - height].map((at) => screw(across, at, 0.17)),
  );
  return [
    slab(inset(x, -0.3), inset(up, -0.3), 'steel', 0.35),
    ([finish.sheet, 'stipple'] as const).map((fill) => slab(x, up, fill, 0.15)),
    slab(x, up, 'sheen', 0.15, 0.4),
    bevel(x, up, 0.07, 0.3),
    screws,
    legend('THIS PANEL IS AN INTERPRETATION', width / 2, 0.24 - height, 0.38, finish.ink),
    groups.map((group) => outline(group, finish.ink)),
    rows.map((row) => rowOnSheet(row, finish.ink)),
    stroke(dots, '#9aa0a8', 0.72),
    stroke(dots, '#0b0b0d', 0.6),
    stroke(dots, finish.glass[0], 0.5),
    moved(-0.09, 0.1, stroke(dots, '#fff', 0.12, 0.4)),
    fittings.map((each) => moved(each.x, -each.y, captionOf(each, finish.ink))),
  ];
}

/** Hundreds of lamps are a few paths of dots, one set to a brightness. */
function glowing({ rows, finish }: PanelLayout, lamps: Frame['lamps']): Drawing {
  const [, glow, core] = finish.glass;
  const dots = range(LEVELS + 1).map(() => '');
  for (const row of rows)
    for (let bit = 0; bit < row.bits; bit++)
      dots[Math.ceil(brightness(lamps[`${row.name}-${bit}`] ?? 0) * LEVELS)] += dotOf(row, bit);
  return range(LEVELS).map((index) => {
    const [path, level] = [dots[index + 1]!, (index + 1) / LEVELS];
    return [
      stroke(path, glow, 1.25, 0.2 * level),
      stroke(path, glow, 0.58, level),
      stroke(path, core, 0.32, level * level),
    ];
  });
}

function buttonsOf(row: Row): Drawing {
  const ring = svg`<circle r=".4" fill="#000" opacity="0"></circle><circle class="ring" r=".42"></circle>`;
  const clear = [
    disc(0.04, -0.06, 0.36, '#000', 0.5),
    disc(0, 0, 0.33, 'hub'),
    disc(0, 0, 0.24, '#f1eee2'),
    disc(0, 0, 0.24, 'lens'),
    ring,
  ];
  const button = (name: string | number, label: string, x: number, drawing: Drawing): Drawing =>
    moved(
      x,
      -row.y,
      operable({ control: `${row.name}-${name}`, label: `${row.title} ${label}` }, drawing),
    );
  return [
    range(row.bits)
      .toReversed()
      .map((bit) => button(bit, `bit ${bit}`, xOfBit(row, bit), ring)),
    button('clear', 'clear', xOfBit(row, 0) + 1.05, clear),
  ];
}

/** For those who cannot see the lamps. */
function readings(rows: readonly Row[], { lamps }: Frame): string {
  const valueOf = ({ name, bits }: Row): number =>
    range(bits).reduce((sum, bit) => sum + (lamps[`${name}-${bit}`] ? 2 ** bit : 0), 0);
  const each = rows.map((row) => `${row.title} ${valueOf(row).toString(8)}`);
  return lamps.run ? 'changing' : each.join(', ');
}

class RegisterPanel extends Component {
  static override properties = { mount: { attribute: false } };
  declare mount: Mount;
  private readonly frame = this.latest(() => frames$);

  override render(): TemplateResult | typeof nothing {
    const frame = this.frame.value;
    if (!frame) return nothing;
    const { stand, left, top, layout } = this.mount;
    const { rows, fittings, finish, prefix = '' } = layout;
    const inLayer = (drawing: unknown, kind?: 'moving' | 'controls'): TemplateResult =>
      layer(grown(areaOf(this.mount), 1), onFace(stand, 0, moved(left, top, drawing)), kind);
    const live = fittings.map((each) =>
      guard([stateOf(each, frame)], () =>
        moved(each.x, -each.y, fittingOf(each, frame, prefix, finish.ink)),
      ),
    );
    const spoken = svg`<g role="img" aria-label="${prefix}Registers: ${readings(rows, frame)}"></g>`;
    const settable = rows.filter(({ isSettable }) => isSettable);
    return html`${guard([], () => inLayer(sheet(layout)))}
    ${inLayer(glowing(layout, frame.lamps), 'moving')}
    ${inLayer([live, spoken, guard([], () => settable.map(buttonsOf))], 'controls')}`;
  }
}

customElements.define('univac-30-bit-panel', RegisterPanel);
