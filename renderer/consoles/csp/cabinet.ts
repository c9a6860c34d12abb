// The C/SP's cabinet, and the rack of data sets for its lines. No picture of either is known.
import type { TemplateResult } from 'lit';
import type { TypewriterView } from '../../../machines/core/views.ts';
import { range } from '../../component.ts';
import { fromFrames } from '../../host/state.ts';
import { Fixture, layer, type Spot } from '../../room/fixture.ts';
import { grown, type Rect, type Span, span, type Stand } from '../../room/perspective.ts';
import {
  bevel,
  cabinet,
  disc,
  door,
  type Drawing,
  glazing,
  handle,
  inset,
  legend,
  louvres,
  nameplate,
  onFace,
  recess,
  screw,
  slab,
  stroke,
} from '../../room/shapes.ts';
import { bitSpan, ENTRY, leverX, ROWS } from './panel-layout.ts';

export const CABINET = { width: 35, height: 64, depth: 26 } as const;
export const RACK_WIDTH = 19;
const PANEL = { x: span(2, 33), height: span(40.6, 58.2) };
const PSW_FIELDS = [
  ['CHANNEL MASKS', 0, 6],
  ['T', 7, 7],
  ['P', 8, 8],
  ['CC', 9, 10],
  ['KEY', 11, 13],
  ['INSTRUCTION ADDRESS', 14, 31],
] as const;

export function panelArea(stand: Stand): Rect {
  return stand.cover(PANEL.x, PANEL.height);
}

export function panelSpot(stand: Stand): Spot {
  const closeUp = grown(stand.cover(PANEL.x, [PANEL.height[0], 62]), 0.8);
  return {
    id: 'panel',
    label: 'Panel',
    area: stand.cover([0, CABINET.width], [36, CABINET.height]),
    closeUp,
  };
}

function bar(text: string, x: Span, height: number): Drawing {
  return [
    slab(x, [height, height + 0.09], '#e0672f'),
    legend(text, (x[0] + x[1]) / 2, height + 0.26, 0.36, '#f1eee4', 'heading'),
  ];
}

function faceplate(): Drawing {
  const levers = (right: number, count: number): Span => [
    leverX(right, count - 1) - 0.33,
    right + 0.33,
  ];
  return [
    slab(inset(PANEL.x, -0.36), inset(PANEL.height, -0.36), 'aluminium', 0.3),
    bevel(inset(PANEL.x, -0.34), inset(PANEL.height, -0.34), 0.05),
    slab(PANEL.x, PANEL.height, 'charcoal', 0.12),
    slab(PANEL.x, PANEL.height, 'stipple', 0.12, 0.4),
    slab(PANEL.x, PANEL.height, 'sheen', 0.12, 0.35),
    slab(PANEL.x, [PANEL.height[1] - 0.9, PANEL.height[1]], 'shade-down'),
    inset(PANEL.x, 0.45).flatMap((x) => inset(PANEL.height, 0.45).map((up) => screw(x, up, 0.15))),
    legend('PROGRAM STATUS WORD', 17.5, ROWS.psw + 1.85, 0.44, '#f1eee4', 'spaced'),
    PSW_FIELDS.map(([text, first, last]) => bar(text, bitSpan(first, last), ROWS.psw + 0.62)),
    range(8).map((digit) =>
      legend(
        String(4 * digit),
        bitSpan(4 * digit, 4 * digit)[0] + 0.33,
        ROWS.psw - 0.85,
        0.28,
        '#a9a4ae',
      ),
    ),
    bar('REGISTER, STORAGE OR HALT DISPLAY', bitSpan(0, 31), ROWS.data + 0.62),
    bar('ADDRESS', levers(ENTRY.address, 17), ROWS.entry + 1.05),
    bar('DATA', levers(ENTRY.data, 16), ROWS.entry + 1.05),
    stroke(
      `M3.2 -47.4H31.8M3.2 -43.9H31.8M15 -47.1V-44.2M22.3 -47.1V-44.2`,
      '#c9cec4',
      0.025,
      0.45,
    ),
  ];
}

/** Logic cards behind a smoked door. */
function cardCage(): Drawing {
  const [x, up]: [Span, Span] = [
    [3, 32],
    [23, 35.5],
  ];
  const board = (bottom: number, slot: number): Drawing => [
    slab(
      [3.9 + slot * 0.72, 4.08 + slot * 0.72],
      [bottom, bottom + 4.9],
      slot % 9 === 7 ? '#7a6a3a' : '#2f6b46',
    ),
    slab(
      [3.78 + slot * 0.72, 4.2 + slot * 0.72],
      [bottom + 0.2, bottom + 1],
      slot % 6 < 4 ? '#e6dcc0' : '#be4620',
      0.08,
    ),
  ];
  return [
    recess(x, up),
    [24, 29.8].map((bottom) => [
      range(38).map((slot) => board(bottom, slot)),
      slab(x, [bottom - 0.6, bottom], 'steel'),
    ]),
    slab(x, up, 'shade-down'),
    slab(x, up, '#1a0f08', 0.2, 0.3),
    glazing(x, up),
  ];
}

export function processorCabinet(stand: Stand, fittings: Drawing): TemplateResult {
  const { width, height, depth } = CABINET;
  const front = [
    door([0, width], [38.6, height - 1.4]),
    door([0, width], [20.4, 38.6], 'orange'),
    [0, width / 2].map((left) => [
      door([left, left + width / 2], [3, 20.4]),
      louvres([left + 2.4, left + 15], 5.5, 8),
    ]),
    [16.3, 18.7].map((x) => handle(x, [13.5, 18.5])),
    cardCage(),
    nameplate([1.7, 33.3], 59.6, 'C/SP'),
    faceplate(),
    fittings,
  ];
  return layer(stand.cover([-1, width + 1], [-1, height + 1], [-1, depth]), [
    cabinet(stand, width, height, depth),
    onFace(stand, 0, front),
  ]);
}

const DATA_SETS = [52, 45.5];
const SIGNALS = ['LINE', 'READY', 'DATA'];

/** A data set for each terminal's line, with lamps that follow it. */
class DataSets extends Fixture {
  private readonly signals = this.latest(() =>
    fromFrames(({ units, switches }) =>
      ['terminal1', 'terminal2'].map((unit) => {
        const { isListening = false, striking = null } = (units[unit] ??
          {}) as Partial<TypewriterView>;
        return [switches[`${unit}-line`] === 1, isListening, striking !== null];
      }),
    ),
  );

  protected get extent(): Rect {
    return this.stand.cover([-1, RACK_WIDTH + 1], [-1, CABINET.height + 1], [-1, CABINET.depth]);
  }

  protected get movingExtent(): Rect {
    return this.stand.cover([0, RACK_WIDTH], [44, 58]);
  }

  protected drawStill(): Drawing {
    const dataSet = (bottom: number, line: number): Drawing => [
      slab([2.2, 16.8], [bottom, bottom + 5], 'putty', 0.5),
      slab([2.2, 16.8], [bottom, bottom + 5], 'crown', 0.5),
      slab([2.9, 16.1], [bottom + 0.7, bottom + 3.3], 'ebony', 0.3),
      legend(`DATA SET ${line + 1}`, 9.5, bottom + 3.75, 0.7, '#211c24', 'heading'),
      SIGNALS.map((text, index) => legend(text, 5.5 + index * 4, bottom + 1, 0.55)),
    ];
    const cord = (index: number): Drawing => {
      const [from, to] = [3.6 + index * 1.7, 3.6 + ((index * 3 + 2) % 8) * 1.7];
      const path = `M${from} -42.4C${from} -30 ${to} -30 ${to} -39.8`;
      return [
        stroke(path, '#0b0710', 0.5),
        stroke(path, ['#be4620', '#d0a233', '#b9bcbf'][index % 3]!, 0.32),
      ];
    };
    const front = [
      door([0, RACK_WIDTH], [28, CABINET.height - 1.4]),
      door([0, RACK_WIDTH], [3, 28]),
      louvres([2.4, 16.6], 5.5, 8),
      handle(17.4, [19, 25]),
      nameplate([1.4, 17.6], 60.1, 'GPCC'),
      recess([1.5, 17.5], [30, 58.2]),
      DATA_SETS.map(dataSet),
      slab([2.2, 16.8], [38.4, 43.8], 'aluminium', 0.2),
      [39.8, 42.4].map((up) => range(8).map((jack) => disc(3.6 + jack * 1.7, up, 0.42, 'rubber'))),
      range(5).map(cord),
    ];
    return [
      cabinet(this.stand, RACK_WIDTH, CABINET.height, CABINET.depth),
      onFace(this.stand, 0, front),
    ];
  }

  protected drawMoving(): Drawing {
    const lamps = (signals: boolean[], line: number): Drawing =>
      signals.map((isLit, index) => {
        const [x, up] = [5.5 + index * 4, DATA_SETS[line]! + 2.4];
        const colour = index < 2 ? 'green' : 'red';
        return [
          disc(x, up, 0.42, isLit ? `bulb-${colour}` : '#3a2a26'),
          isLit ? disc(x, up, 1.3, `halo-${colour}`) : [],
        ];
      });
    return onFace(this.stand, 0, (this.signals.value ?? []).map(lamps));
  }
}

customElements.define('univac-csp-data-sets', DataSets);
