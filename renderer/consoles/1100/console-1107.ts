// The 1107's supervisory console. What is on it is documented; where it stands is our own.
import { html, type TemplateResult } from 'lit';
import { range } from '../../component.ts';
import { layer, type Spot } from '../../room/fixture.ts';
import { grown, type Rect, type Span, span, type Stand } from '../../room/perspective.ts';
import {
  bevel,
  block,
  door,
  type Drawing,
  inset,
  legend,
  onFace,
  screw,
  slab,
  stroke,
  surface,
} from '../../room/shapes.ts';
import { DIGITS, ENGRAVING, FACE, tubes } from './dials-1107.ts';
import { jumpKeys, type Key, KeyPanel } from './keys.ts';

export const CONSOLE_WIDTH = 62;
const DESK = 28;
const PANEL = { x: span(7.4, 54.6), height: span(29.6, 44.4) };

const key = (
  control: string,
  text: string,
  colour: Key['colour'],
  x: number,
  height: number,
): Key => ({
  control,
  label: text.replace('/', ' '),
  legend: text,
  colour,
  x,
  height,
  width: 3.3,
  tall: 1.9,
  type: 0.47,
});

const faultLamp = (lamp: string, text: string, index: number): Key => {
  const { control: _, ...plate } = key(
    '',
    text,
    'red',
    11.2 + (index % 2) * 4.8,
    41.6 - Math.floor(index / 2) * 2.3,
  );
  return { ...plate, lamp, width: 4.4, type: 0.46 };
};

const stopKeys = (number: number): Key[] => {
  const size = { x: 7.8 + number * 2.4, width: 2.05, type: 0.5 };
  return [
    {
      ...key(`stop-${number}`, String(number), 'amber', 0, 32.15),
      ...size,
      label: `STOP ${number}`,
      isLatching: true,
      tall: 1.25,
      type: 0.7,
    },
    {
      lamp: `stopped-${number}`,
      label: `Stopped ${number}`,
      legend: 'STOP',
      colour: 'red',
      height: 30.95,
      tall: 1,
      ...size,
    },
  ];
};

const KEYS: readonly Key[] = [
  ...[
    ['computer-status', 'COMPUTER/STATUS'],
    ['program-fault', 'PROGRAM/FAULT'],
    ['peripheral-fault', 'PERIPHERAL/FAULT'],
    ['load-fault', 'INITIAL LOAD/FAULT'],
  ].map(([lamp, text], index) => faultLamp(lamp!, text!, index)),
  ...range(6).map((index): Key => ({
    ...key(`p-${index + 1}`, '+', 'white', DIGITS.left + index * DIGITS.pitch, 38.3),
    label: `P digit ${index + 1}`,
    width: 1.9,
    tall: 1,
    type: 0.7,
  })),
  { ...key('bootstrap', 'BOOT/STRAP', 'blue', 51.6, 41.6), label: 'BOOTSTRAP' },
  key('sync', 'EXTERNAL/SYNC', 'white', 51.6, 38.9),
  ...jumpKeys(10.7, 35.3, 2.9, 15).map((each) => ({ ...each, tall: 1.7, type: 0.95 })),
  ...[1, 2, 3, 4].flatMap(stopKeys),
  {
    ...key('console-reader', 'TAPE/READER', 'amber', 23, 31.6),
    label: 'READER FOR KEYBOARD',
    isLatching: true,
  },
  {
    ...key('console-punch', 'TAPE/PUNCH', 'amber', 26.8, 31.6),
    label: 'PUNCH FOR PRINTER',
    isLatching: true,
  },
  key('master-clear', 'MASTER/CLEAR', 'white', 34.4, 31.6),
  key('clear', 'CLEAR', 'white', 38.2, 31.6),
  { ...key('stop', 'STOP', 'red', 45.4, 31.6), lamp: 'stop', width: 4.4, type: 0.8 },
  { ...key('start', 'START', 'green', 50.6, 31.6), lamp: 'run', width: 4.4, type: 0.8 },
];

function panelArea(stand: Stand): Rect {
  return stand.cover(PANEL.x, PANEL.height, [FACE, FACE]);
}

export function consoleSpot(stand: Stand): Spot {
  return {
    id: 'panel',
    label: 'Panel',
    area: stand.cover([4, CONSOLE_WIDTH - 4], [DESK, 48], [0, FACE]),
    closeUp: grown(panelArea(stand), 2.6),
  };
}

function panelFace(): Drawing {
  const heading = (text: string, x: number, height: number): Drawing =>
    legend(text, x, height, 0.5, ENGRAVING, 'spaced');
  return [
    slab(inset(PANEL.x, -0.35), inset(PANEL.height, -0.35), 'steel', 0.6),
    slab(PANEL.x, PANEL.height, 'charcoal', 0.4),
    slab(PANEL.x, PANEL.height, 'stipple', 0.4),
    slab(PANEL.x, [42.6, PANEL.height[1]], 'shade-down', 0, 0.5),
    stroke(
      'M8.2 -37.3H53.8M8.2 -33.85H53.8M19.8 -37.3V-43.8M41.4 -37.3V-43.8M19.8 -30.2V-33.85M30.4 -30.2V-33.85',
      '#9fb0c0',
      0.05,
      0.8,
    ),
    slab([DIGITS.left - 1.7, DIGITS.left + 16.7], inset(DIGITS.height, -0.15), '#060405', 0.3),
    tubes(),
    heading('FAULTS', 13.6, 43.3),
    heading('PROGRAM ADDRESS', 31, 43.5),
    heading('LOAD CHANNEL', 47.6, 43.5),
    heading('SELECTIVE JUMPS', 31, 36.5),
    heading('SELECTIVE STOPS', 13.8, 33.1),
    heading('CONSOLE UNITS', 25, 33.1),
    heading('OPERATING', 42.4, 33.1),
    inset(PANEL.x, 0.5).flatMap((x) => inset(PANEL.height, 0.5).map((height) => screw(x, height))),
  ];
}

/** The desk, and the housing that stands at the back of it. */
export function consoleDesk(stand: Stand): TemplateResult {
  const whole: Span = [0, CONSOLE_WIDTH];
  const pedestal = (x: Span): Drawing => [
    [x[0] + 1.2, x[1] - 1.2].map((leg) =>
      onFace(stand, 3, slab([leg - 0.5, leg + 0.5], [0, 6], 'steel-rod')),
    ),
    block(stand, { x, height: [6, DESK - 1.4], depth: [2, 28] }, 'enamel', '#211c24'),
    onFace(
      stand,
      2,
      range(3).map((drawer) => [
        door(x, [6 + drawer * 6.8, 12.8 + drawer * 6.8], 'slate'),
        slab(inset(x, 4), [10.4 + drawer * 6.8, 11 + drawer * 6.8], 'steel', 0.3),
      ]),
      slab(x, [DESK - 5, DESK - 1.4], 'shade-down'),
    ),
  ];
  const housing: Span = [4.6, CONSOLE_WIDTH - 4.6];
  return layer(stand.cover([-2, CONSOLE_WIDTH + 2], [-1, 50], [-1, 30]), [
    onFace(
      stand,
      24,
      slab([15, 47], [8, DESK], 'charcoal'),
      slab([15, 47], [8, DESK], 'shade-down'),
    ),
    pedestal([1.5, 16]),
    pedestal([46, 60.5]),
    block(stand, { x: whole, height: [DESK - 1.4, DESK], depth: [0, 30] }, 'enamel', 'steel'),
    surface(stand.level(housing, DESK, [FACE - 5, FACE]), 'shade-down', 0.7),
    surface(stand.level([8, 17], DESK + 0.1, [1.6, 10]), '#f4f1e4'),
    stroke(
      range(7)
        .map(
          (line) =>
            `M${stand.at(9, DESK, 2.8 + line).join(' ')}L${stand.at(16, DESK, 2.8 + line).join(' ')}`,
        )
        .join(''),
      '#6f93b4',
      0.04,
    ),
    stroke(
      `M${stand.at(18.4, DESK, 3).join(' ')}L${stand.at(21, DESK, 8).join(' ')}`,
      '#d9a520',
      0.3,
    ),
    block(stand, { x: housing, height: [DESK, 48.2], depth: [FACE, 29] }, 'enamel'),
    onFace(
      stand,
      FACE,
      slab(housing, [DESK, 48.2], 'stipple'),
      bevel(housing, [DESK, 48.2]),
      slab(housing, [45.2, 47.8], 'slate'),
      slab(housing, [45.2, 47.8], 'crown'),
      legend('UNIVAC 1107', 16.4, 45.95, 1.4, '#f2f5f4', 'badge'),
      legend('THIN-FILM MEMORY COMPUTER', 44.6, 46.2, 0.8, '#f2f5f4', 'spaced'),
      panelFace(),
    ),
  ]);
}

class Keys1107 extends KeyPanel {
  protected readonly items = KEYS;
  protected readonly depth = FACE;

  protected get area(): Rect {
    return panelArea(this.stand);
  }
}

customElements.define('univac-1107-keys', Keys1107);

export function consolePanel(stand: Stand): TemplateResult {
  return html`<univac-1107-dials .stand=${stand}></univac-1107-dials
    ><univac-1107-keys .stand=${stand}></univac-1107-keys>`;
}
