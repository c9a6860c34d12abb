// One of the supervisory console's three panels.
import { html, nothing, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Frame } from '../../../machines/protocol/frame.ts';
import { Component, range } from '../../component.ts';
import { operable } from '../../controls/controls.ts';
import { frames$ } from '../../host/state.ts';
import { layer } from '../../room/fixture.ts';
import { grown, type Point, pointsOf } from '../../room/perspective.ts';
import { disc, type Drawing, legend, screw, slab, stroke, surface } from '../../room/shapes.ts';
import { bat, button, caption, ENGRAVING, jewel, plunger, toggle } from './fittings.ts';
import { darkNeons, dotAt, litNeons, type Neon } from './neons.ts';
import {
  BIT_PITCH,
  CENTRE,
  type Group,
  type Item,
  LEFT,
  METER,
  PANEL_HEIGHT,
  type PanelLayout,
  type Row,
  SEAM,
  TRANSLATOR,
} from './panel-layout.ts';
import type { Plane } from './plane.ts';

/** Down from a row's upper lamps. */
const Drop = { ZERO: 0.66, BUTTON: 1.38, TITLE: 2.3 } as const;

function xOf({ x, bits }: Row, bit: number): number {
  return x + (bits - 1 - bit) * BIT_PITCH;
}

/** A bank for each row of bits, and one for the translator. */
function neonsOf(plane: Plane, layout: PanelLayout): Neon[][] {
  const pairs = layout.rows.map((row) =>
    range(row.bits).flatMap((bit) =>
      [false, true].map((isInverse) => ({
        dot: dotAt(plane.at(xOf(row, bit), row.top - (isInverse ? Drop.ZERO : 0))),
        lamp: `${row.name}-${bit}`,
        isInverse,
      })),
    ),
  );
  const { x, top, pitch } = TRANSLATOR;
  const matrix = range(layout === CENTRE ? 64 : 0).map((code) => ({
    dot: dotAt(plane.at(x + (code % 8) * pitch, top - (code >> 3) * pitch)),
    lamp: `translator-${code}`,
    isInverse: false,
  }));
  return [...pairs, matrix];
}

/** The bits are ruled off in threes from the right, as octal digits. */
function engravedRow(plane: Plane, row: Row): Drawing {
  const { bits, top, flags, hasButtons } = row;
  const bottom = top - (hasButtons ? Drop.BUTTON : Drop.ZERO) - 0.3;
  const rules = range(flags ? 0 : Math.floor(bits / 3) + 1).map((digit) => {
    const x = xOf(row, 3 * digit) + BIT_PITCH / 2;
    return `M${pointsOf([plane.at(x, top + 0.32), plane.at(x, bottom)])}`;
  });
  const mark = (bit: number): Drawing =>
    flags
      ? plane.near(
          xOf(row, bit),
          bottom - 0.4,
          legend(flags[bits - 1 - bit]!, 0, 0, 0.3, ENGRAVING),
        )
      : plane.near(xOf(row, bit), top + 0.36, legend(String(bit), 0, 0, 0.24, '#a9adb4'));
  return [
    stroke(rules.join(''), ENGRAVING, 0.06, 0.85),
    range(bits)
      .filter((bit) => flags ?? bit % 3 === 0)
      .map(mark),
    plane.near(
      xOf(row, (bits - 1) / 2),
      top - (hasButtons || flags ? Drop.TITLE : 1.6),
      legend(row.title, 0, 0, 0.36, ENGRAVING, 'heading'),
    ),
  ];
}

function outline(plane: Plane, { title, x: [left, right], height: [bottom, top] }: Group): Drawing {
  const at = (x: number, height: number): string => pointsOf([plane.at(x, height)]);
  const radius = 0.6;
  const path = [
    `M${at(left, bottom + radius)}L${at(left, top - radius)}Q${at(left, top)} ${at(left + radius, top)}`,
    `L${at(right - radius, top)}Q${at(right, top)} ${at(right, top - radius)}`,
    `L${at(right, bottom + radius)}Q${at(right, bottom)} ${at(right - radius, bottom)}`,
    `L${at(left + radius, bottom)}Q${at(left, bottom)} ${at(left, bottom + radius)}`,
  ];
  return [
    stroke(path.join(''), ENGRAVING, 0.11),
    plane.near((left + right) / 2, bottom - 0.58, legend(title, 0, 0, 0.36, ENGRAVING, 'heading')),
  ];
}

function buttonsOf(plane: Plane, row: Row): { control: string; label: string; at: Point }[] {
  const name = row.name.toUpperCase();
  const bits = range(row.bits)
    .toReversed()
    .map((bit) => ({
      control: `${row.name}-${bit}`,
      label: `${name} bit ${bit}`,
      at: plane.at(xOf(row, bit), row.top - Drop.BUTTON),
    }));
  const at = plane.at(xOf(row, 0), row.top - Drop.TITLE + 0.14);
  return [...bits, { control: `${row.name}-clear`, label: `${name} clear`, at }];
}

/** There are hundreds, so their bodies are paths of dots, and a control is only its ring. */
function buttonBodies(plane: Plane, row: Row): Drawing {
  const places = buttonsOf(plane, row).map(({ at }) => at);
  const dots = (some: Point[], across = 0, down = 0): string =>
    some.map(([x, y]) => dotAt([x + across, y + down])).join('');
  return [
    stroke(dots(places, 0.03, 0.05), '#000', 0.5, 0.7),
    stroke(dots(places), '#70757d', 0.45),
    places.map(([x, y], index) => disc(x, -y, 0.18, index < row.bits ? 'rubber' : '#f4f2e8')),
  ];
}

function registerButtons(plane: Plane, row: Row): Drawing {
  return buttonsOf(plane, row).map(({ at: [x, y], ...control }) =>
    operable(
      control,
      svg`<circle cx=${x} cy=${y} r=".25" fill="transparent"></circle><circle class="ring" cx=${x} cy=${y} r=".3"></circle>`,
    ),
  );
}

function idleFitting({ kind, colour, label }: Item): Drawing {
  if (kind === 'lamp') return jewel(label, colour, false);
  return kind === 'toggle' ? bat(-1) : plunger(false, true);
}

function liveFitting({ kind, name, label, colour }: Item, frame: Frame): Drawing {
  const isNext = frame.nextStep?.control === name;
  const position = frame.switches[name] ?? 0;
  if (kind === 'lamp') return jewel(label, colour, frame.lamps[name] === 1);
  return kind === 'toggle'
    ? toggle({ control: name, label, position }, isNext)
    : button({ control: name, label }, position === 1, isNext);
}

/** It counts emulated seconds, where the real one counted hours. */
function meter(seconds: number): Drawing {
  return [
    disc(0.15, -0.2, 2.5, 'gloom'),
    disc(0, 0, 2.15, 'rubber'),
    disc(0, 0, 1.7, 'hub'),
    disc(0, 0, 1.58, '#101114'),
    slab([-1.2, 1.2], [-0.3, 0.45], '#ece8d8', 0.06),
    legend(String(seconds % 1e6).padStart(6, '0'), 0, -0.14, 0.6, '#17131a', 'type'),
    legend('SECONDS', 0, -0.85, 0.28, ENGRAVING),
    disc(0, 0, 1.58, 'lens', 0.6),
    legend('OPERATING TIME', 0, -2.95, 0.36, ENGRAVING, 'heading'),
  ];
}

class Panel extends Component {
  static override properties = { plane: { attribute: false }, layout: { attribute: false } };
  declare plane: Plane;
  declare layout: PanelLayout;
  private readonly frame = this.latest(() => frames$);
  private neons: Neon[][] | undefined;

  override render(): TemplateResult | typeof nothing {
    const { plane, layout } = this;
    const frame = this.frame.value;
    if (!frame) return nothing;
    const neons = (this.neons ??= neonsOf(plane, layout));
    const extent = grown(plane.cover(PANEL_HEIGHT), 1);
    const live = layout.items.filter(({ name }) => name !== '');
    const seconds = layout === LEFT ? (frame.lamps['meter-seconds'] ?? 0) : undefined;
    const states = live.map(
      ({ name, kind }) => (kind === 'lamp' ? frame.lamps : frame.switches)[name],
    );
    const fittings = (): TemplateResult =>
      layer(
        extent,
        [
          live.map((item) => plane.near(item.x, item.height, liveFitting(item, frame))),
          seconds === undefined ? nothing : plane.near(METER.x, METER.height, meter(seconds)),
        ],
        'controls',
      );
    const buttons = (): Drawing =>
      layout.rows.filter((row) => row.hasButtons).map((row) => registerButtons(plane, row));
    return html`${guard([], () => layer(extent, [this.drawSheet(), neons.map(darkNeons)]))}
    ${layer(
      grown(plane.cover([40, PANEL_HEIGHT[1]]), 1),
      neons.map((bank) => litNeons(bank, frame.lamps)),
      'moving',
    )}
    ${guard([...states, frame.nextStep?.control, seconds], fittings)}
    ${guard([], () => layer(extent, buttons(), 'controls'))}`;
  }

  private drawSheet(): Drawing {
    const { plane, layout } = this;
    const [bottom, top] = PANEL_HEIGHT;
    const places = range(Math.round(plane.width / 9.5) + 1).map(
      (index, _, all) => 0.55 + (index * (plane.width - 1.1)) / (all.length - 1),
    );
    const screws = places.flatMap((x) =>
      [top - 0.45, SEAM + 0.4, SEAM - 0.4, bottom + 0.5].map((height) =>
        plane.near(x, height, screw(0, 0, 0.13)),
      ),
    );
    const seam = (drop: number): string =>
      `M${pointsOf([plane.at(0, SEAM - drop), plane.at(plane.width, SEAM - drop)])}`;
    return [
      (['ebony', 'stipple'] as const).map((fill) => surface(plane.corners(PANEL_HEIGHT), fill)),
      surface(plane.corners(PANEL_HEIGHT), 'sheen', 0.35),
      stroke(`M${plane.corners(PANEL_HEIGHT)}z`, '#5b606b', 0.08),
      stroke(seam(0), '#000', 0.12),
      stroke(seam(0.09), '#fff', 0.04, 0.25),
      screws,
      layout.rows.map((row) => engravedRow(plane, row)),
      layout.rows.filter((row) => row.hasButtons).map((row) => buttonBodies(plane, row)),
      layout.groups.map((group) => outline(plane, group)),
      layout.headings.map(([text, x]) =>
        plane.near(x, SEAM + 1.5, legend(text, 0, 0, 0.5, ENGRAVING, 'heading')),
      ),
      layout.items.map((item) =>
        plane.near(
          item.x,
          item.height,
          caption(item.legend),
          item.name === '' ? idleFitting(item) : nothing,
        ),
      ),
    ];
  }
}

customElements.define('univac-1103a-panel', Panel);
