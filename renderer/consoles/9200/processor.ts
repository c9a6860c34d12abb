// The processor cabinet, with the operator panel standing on it, and the storage cabinet beside it.
import { html, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { PanelStep } from '../../../machines/core/controls.ts';
import { Component } from '../../component.ts';
import { halo, lamp, rocker } from '../../controls/controls.ts';
import { fromFrames } from '../../host/state.ts';
import { layer, type Spot } from '../../room/fixture.ts';
import { grown, type Rect, type Span, span, type Stand } from '../../room/perspective.ts';
import {
  bevel,
  block,
  cabinet,
  door,
  type Drawing,
  handle,
  inset,
  legend,
  louvres,
  nameplate,
  onFace,
  screw,
  slab,
  stroke,
  surface,
} from '../../room/shapes.ts';
import {
  HEADINGS,
  LAMPS,
  PANEL_HEIGHT,
  PANEL_WIDTH,
  type Placed,
  SWITCH_HEIGHT,
  SWITCHES,
} from './panel-layout.ts';

export const PROCESSOR_WIDTH = 52;
const DESK = 34;
const DEPTH = 24;
/** Inches to a switch width. */
const UNIT = 0.92;
const TURRET = { x: span(1.6, 30.4), height: span(DESK, 60.4), depth: 6 };
const PANEL = { left: 16 - (PANEL_WIDTH * UNIT) / 2, top: 56.4 };
const STORAGE: Span = [32, PROCESSOR_WIDTH];
const STORAGE_HEIGHT = 46;

function turretArea(stand: Stand): Rect {
  return stand.cover(TURRET.x, [DESK + 0.8, TURRET.height[1]], [TURRET.depth, TURRET.depth]);
}

export function panelSpot(stand: Stand): Spot {
  return {
    id: 'panel',
    label: 'Panel',
    area: stand.cover([0, 32], [0, 62]),
    closeUp: grown(turretArea(stand), 0.3),
  };
}

function onPanel(stand: Stand, ...parts: unknown[]): Drawing {
  return onFace(
    stand,
    TURRET.depth,
    svg`<g transform="translate(${PANEL.left} ${-PANEL.top}) scale(${UNIT})">${parts}</g>`,
  );
}

function spans({ x, y }: Placed, height = 1): [Span, Span] {
  return [
    [x, x + 1],
    [-y - height, -y],
  ];
}

function lettering(): Drawing {
  const above = ({ legend: text, x, y }: Placed): Drawing =>
    text
      .split('\n')
      .toReversed()
      .map((line, index) => legend(line, x + 0.5, -y + 0.17 + index * 0.4, 0.3));
  const rules = `M.8 7.3H27.4${[8.65, 15.2, 21.75].map((x) => `M${x} .7V6.7`).join('')}`;
  return [
    stroke(rules, '#c9cec4', 0.025, 0.45),
    HEADINGS.map(([text, x, y]) => legend(text, x, -y, 0.42, '#f1eee4', 'heading')),
    [...LAMPS, ...SWITCHES].map(above),
    legend('I/O', 8.3, -15.15, 0.3),
  ];
}

function faceplate(): Drawing {
  const [x, height]: [Span, Span] = [
    [0, PANEL_WIDTH],
    [-PANEL_HEIGHT, 0],
  ];
  const bezel = (item: Placed, tall: number): Drawing => {
    const [across, up] = spans(item, tall);
    return slab(inset(across, -0.07), inset(up, -0.07), '#a9abad', 0.08);
  };
  return [
    slab(inset(x, -0.32), inset(height, -0.32), 'aluminium', 0.3),
    bevel(inset(x, -0.3), inset(height, -0.3), 0.05),
    slab(x, height, 'charcoal', 0.12),
    slab(x, height, 'stipple', 0.12, 0.4),
    slab(x, height, 'sheen', 0.12, 0.35),
    slab(x, [-0.9, 0], 'shade-down'),
    slab([0.8, 27.4], [-21.3, -21.18], '#be4620'),
    [0.42, PANEL_WIDTH - 0.42].flatMap((across) =>
      [-0.42, 0.42 - PANEL_HEIGHT].map((up) => screw(across, up, 0.16)),
    ),
    LAMPS.map((item) => bezel(item, 1)),
    SWITCHES.map((item) => bezel(item, SWITCH_HEIGHT)),
    lettering(),
  ];
}

export function processorCabinets(stand: Stand, model: string): TemplateResult {
  const storage = {
    x: STORAGE,
    height: span(3, STORAGE_HEIGHT - 1.3),
    depth: span(0, DEPTH),
  };
  return layer(stand.cover([-1, PROCESSOR_WIDTH + 1], [-1, 62], [-1, DEPTH]), [
    cabinet(stand, PROCESSOR_WIDTH, DESK, DEPTH),
    block(stand, storage, 'enamel'),
    block(
      stand,
      {
        ...storage,
        x: inset(STORAGE, -0.15),
        height: [STORAGE_HEIGHT - 1.3, STORAGE_HEIGHT],
        depth: [-0.4, DEPTH],
      },
      'charcoal',
    ),
    surface(stand.level(inset(STORAGE, 2.5), STORAGE_HEIGHT, [4, 20]), 'perforated'),
    onFace(
      stand,
      0,
      [
        door([0, 16], [3, 32.5]),
        door([16, 32], [3, 32.5]),
        door(STORAGE, [3, STORAGE_HEIGHT - 1.4], 'orange'),
      ],
      [14.8, 17.2, 33.4].map((x) => handle(x, [22, 28])),
      [
        louvres([2.4, 13.6], 5.5, 7),
        louvres([18.4, 29.6], 5.5, 7),
        louvres([35, 49.4], 5.5, 7),
        louvres([35, 49.4], 37.6, 7),
      ],
      slab(inset(STORAGE, -0.15), [STORAGE_HEIGHT - 1.5, STORAGE_HEIGHT - 1.2], 'steel'),
    ),
    surface(stand.level([1, 32], DESK, [3.5, 22]), '#000', 0.3),
    block(stand, { x: TURRET.x, height: TURRET.height, depth: [TURRET.depth, 20] }, 'enamel'),
    onFace(
      stand,
      TURRET.depth,
      door(TURRET.x, TURRET.height),
      nameplate(inset(TURRET.x, 1.15), 57.6, model),
    ),
    onPanel(stand, faceplate()),
  ]);
}

/** The position that a switch, or one switch of a field, has in `value`. */
function positionIn(
  name: string,
  valueOf: (control: string) => number | undefined,
): number | undefined {
  const [whole = name, bit] = name.split('.');
  const value = valueOf(whole);
  if (bit === undefined || value === undefined) return value;
  const bits = SWITCHES.filter((each) => each.name.startsWith(`${whole}.`)).length;
  return (value >> (bits - 1 - Number(bit))) & 1;
}

function isAskedFor(name: string, position: number, step: PanelStep | null): boolean {
  if (step?.control !== name.split('.')[0]) return step?.control === name;
  return step!.value === undefined || positionIn(name, () => step!.value) !== position;
}

class OperatorPanel extends Component {
  static override properties = { stand: { attribute: false } };
  declare stand: Stand;
  private readonly lamps = this.latest(() => fromFrames(({ lamps }) => lamps));
  private readonly switches = this.latest(() =>
    fromFrames(({ switches, nextStep }) => ({ switches, nextStep })),
  );

  override render(): TemplateResult {
    const level = (name: string): number => Math.round((this.lamps.value?.[name] ?? 0) * 16) / 16;
    const lamps = LAMPS.map((each) =>
      guard([level(each.name)], () =>
        lamp(each.label, ...spans(each), level(each.name), each.colour),
      ),
    );
    const halos = LAMPS.map((each) =>
      guard([level(each.name)], () => halo(...spans(each), level(each.name), each.colour)),
    );
    const switches = guard([this.switches.value], () => this.drawSwitches());
    return html`${layer(turretArea(this.stand), onPanel(this.stand, lamps, halos, switches), 'controls')}`;
  }

  private drawSwitches(): Drawing {
    const { switches = {}, nextStep = null } = this.switches.value ?? {};
    return SWITCHES.map((each) => {
      const position = positionIn(each.name, (control) => switches[control]) ?? 0;
      const control = {
        control: each.name,
        label: each.label,
        colour: each.colour,
        position: each.isLatching ? position : undefined,
        isOn: position === 1,
        isNext: isAskedFor(each.name, position, nextStep),
      };
      return rocker(control, ...spans(each, SWITCH_HEIGHT));
    });
  }
}

customElements.define('univac-9200-panel', OperatorPanel);
