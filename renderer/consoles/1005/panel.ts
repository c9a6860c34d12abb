// The display, read through one of its masks, and the buttons under it.
import { html, svg, type TemplateResult } from 'lit';
import { Component, range } from '../../component.ts';
import { brightness, type LampColour } from '../../controls/controls.ts';
import { fromFrames } from '../../host/state.ts';
import { layer, type Spot } from '../../room/fixture.ts';
import { grown, type Rect, type Span, span, type Stand } from '../../room/perspective.ts';
import {
  type Drawing,
  glazing,
  inset,
  kept,
  legend,
  onFace,
  screw,
  slab,
  stroke,
  surface,
} from '../../room/shapes.ts';
import { arch, shell, trim } from '../../room/shells.ts';
import { badge, DESK, INK, lensButton } from './livery.ts';
import { isWarning, legendsOf, MASKS } from './mask-legends.ts';

export const CONSOLE_WIDTH = 28;
const FRONT = 4;
const TURRET = {
  x: span(0, CONSOLE_WIDTH),
  height: span(DESK, 53.5),
  depth: span(FRONT, 20),
};
const DISPLAY = { x: span(2, 26), height: span(41.7, 49.7) };
const LAMP = { width: 3, height: 2 };
const BUTTON_ROWS: readonly Span[] = [
  [37.9, 39.7],
  [35.2, 37],
];

interface Placed {
  readonly control: string;
  readonly label: string;
  readonly legend: string;
  readonly colour: LampColour;
  readonly isLatching?: boolean;
  readonly x: Span;
  readonly height: Span;
}

function operating(name: string, colour: LampColour, column: number, row: number): Placed {
  const left = 2.2 + column * 3.9;
  const x: Span = [left, left + 3.5];
  return {
    control: name.toLowerCase(),
    label: name,
    legend: name,
    colour,
    isLatching: name === 'POWER',
    x,
    height: BUTTON_ROWS[row]!,
  };
}

function numbered(name: string, number: number, column: number, row: number): Placed {
  const left = 15.4 + column * 2.68;
  const height: Span = row === 0 ? [38, 39.6] : [35.2, 36.6];
  const label = `${name.toUpperCase()} ${number}`;
  return {
    control: `${name}${number}`,
    label,
    legend: String(number),
    colour: 'white',
    isLatching: name === 'alt',
    x: [left, left + 2.36],
    height,
  };
}

const BUTTONS: readonly Placed[] = [
  operating('START', 'green', 0, 0),
  operating('CLEAR', 'red', 1, 0),
  operating('FEED', 'white', 2, 0),
  operating('RUN', 'white', 0, 1),
  operating('STOP', 'white', 1, 1),
  operating('POWER', 'red', 2, 1),
  ...range(4).map((index) => numbered('alt', index + 1, index, 0)),
  ...MASKS.map((mask, index) => numbered('mask', mask, index, 1)),
];

function turretArea(stand: Stand): Rect {
  return stand.cover(TURRET.x, TURRET.height, [FRONT, FRONT]);
}

export function panelSpot(stand: Stand): Spot {
  return {
    id: 'panel',
    label: 'Panel',
    area: stand.cover(TURRET.x, [DESK - 1, 55]),
    closeUp: grown(turretArea(stand), 0.5),
  };
}

export function consoleTurret(stand: Stand): Drawing {
  const plate: [Span, Span] = [
    [1.3, 26.7],
    [34.4, 41],
  ];
  const face = [
    arch([0.55, 27.45], [DESK + 0.6, 52.95], 2.5, '#1a2426'),
    (['lagoon', 'stipple', 'sheen'] as const).map((fill) =>
      arch([0.65, 27.35], [DESK + 0.7, 52.85], 2.4, fill),
    ),
    badge([4, 24], 50.65, '1005'),
    slab(inset(DISPLAY.x, -0.35), inset(DISPLAY.height, -0.35), 'steel', 0.5),
    slab(inset(DISPLAY.x, -0.1), inset(DISPLAY.height, -0.1), '#0b0e0f', 0.3),
    slab([1.4, 26.85], [34.25, 40.9], '#000', 0.5, 0.35),
    slab(...plate, 'aluminium', 0.5),
    stroke(
      range(44)
        .map((line) => `M1.5 ${-34.5 - line * 0.148}H26.5`)
        .join(''),
      '#fff',
      0.025,
      0.35,
    ),
    stroke('M14.45 -35V-40.4', INK, 0.04, 0.6),
    legend('OPERATING CONTROLS', 7.85, 40.1, 0.4, INK, 'heading'),
    legend('ALTERATION SWITCHES', 20.6, 40.1, 0.4, INK, 'heading'),
    legend('DISPLAY MASK', 20.6, 36.95, 0.4, INK, 'heading'),
    [1.75, 26.25].flatMap((x) => [34.85, 40.55].map((height) => screw(x, height, 0.14))),
    trim(TURRET.x, DESK, 0.45),
  ];
  return [
    surface(stand.level([0, CONSOLE_WIDTH + 2], DESK, [FRONT - 1.6, 22]), '#000', 0.3),
    shell(stand, TURRET, 3, 'cream'),
    onFace(stand, FRONT, face),
  ];
}

function displayLamp(index: number, text: string, duty: number, colour: LampColour): Drawing {
  const left = DISPLAY.x[0] + (index % 8) * LAMP.width;
  const top = DISPLAY.height[1] - Math.floor(index / 8) * LAMP.height;
  const [x, height] = [
    inset([left, left + LAMP.width], 0.09),
    inset([top - LAMP.height, top], 0.09),
  ];
  const level = brightness(duty);
  return svg`<g role="img" aria-label="Lamp ${index + 1} ${text}, ${duty > 0.1 ? 'lit' : 'dark'}">
    ${slab(x, height, colour === 'red' ? '#43201d' : '#3b3a35', 0.14)}
    ${slab(x, height, 'lens', 0.14, 0.45)}
    <g class="filament" opacity=${Math.min(1, level * 2)}>${slab(x, height, colour === 'red' ? '#a52c18' : '#b9762f', 0.14)}</g>
    <g class="filament" opacity=${level}>${slab(x, height, `bulb-${colour}`, 0.14)}${slab(inset(x, -0.7), inset(height, -0.7), `halo-${colour}`)}</g>
    ${legend(String(index + 1), left + 0.42, top - 0.48, 0.3, level > 0.3 ? '#4a2c12' : '#9b9684')}
    ${legend(text, left + LAMP.width / 2, top - 1.3, text.length > 6 ? 0.44 : 0.54, level > 0.3 ? '#24130a' : '#d5cfba', 'heading')}
  </g>`;
}

class OperatorPanel extends Component {
  static override properties = { stand: { attribute: false }, isFederal: { attribute: false } };
  declare stand: Stand;
  declare isFederal: boolean;
  private readonly state = this.latest(() =>
    fromFrames(({ lamps, switches, nextStep }) => ({ lamps, switches, nextStep })),
  );

  override render(): TemplateResult {
    const { lamps = {}, switches = {}, nextStep } = this.state.value ?? {};
    const mask = MASKS.find((each) => lamps[`mask${each}`]) ?? MASKS[0]!;
    const legends = legendsOf(mask, this.isFederal);
    const display = range(32).map((index) => {
      const duty = Math.ceil((lamps[`display.${index + 1}`] ?? 0) * 16) / 16;
      const colour = isWarning(mask, index + 1) ? 'red' : 'white';
      return kept([duty, mask], () => displayLamp(index, legends[index] ?? '', duty, colour));
    });
    const buttons = BUTTONS.map((button) => {
      const { control, isLatching, x, height } = button;
      const isDown = switches[control] === 1;
      const isLit = lamps[control] === 1 || (isDown && isLatching === true && lamps.power === 1);
      const isNext = nextStep?.control === control;
      const position = isLatching ? Number(isDown) : undefined;
      return kept([isDown, isLit, isNext], () =>
        lensButton({ ...button, position, isDown, isLit, isNext }, x, height),
      );
    });
    const glass = kept([], () => glazing(DISPLAY.x, DISPLAY.height, 0.25));
    return html`${layer(turretArea(this.stand), onFace(this.stand, FRONT, display, glass, buttons), 'controls')}`;
  }
}

customElements.define('univac-1005-panel', OperatorPanel);
