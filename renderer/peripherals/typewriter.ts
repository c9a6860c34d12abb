// A teleprinter on its pedestal: a type box that travels along the platen, and keys that work.
import { nothing } from 'lit';
import type { TypewriterView } from '../../machines/core/views.ts';
import { pushButton } from '../controls/controls.ts';
import { boxOf, type Span, span, type Stand } from '../room/perspective.ts';
import {
  disc,
  type Drawing,
  glazing,
  inset,
  louvres,
  type Nameplate,
  onFace,
  plinth,
  recess,
  slab,
  stroke,
  surface,
} from '../room/shapes.ts';
import { type Finish, shell, trim } from '../room/shells.ts';
import {
  type KeyboardDesign,
  type Keys,
  slopeCorners,
  typedLines,
  workingKeys,
} from './keyboard.ts';
import type { Readings } from './mechanism.ts';

export const TYPEWRITER_WIDTH = 24;
const DESK = 26;
const COVER = { x: span(0.8, 23.2), height: span(DESK, 38.4), depth: span(7.5, 20) };
const WINDOW = { x: span(3.2, 20.8), height: span(33.2, 37.2) };
const PAPER: Span = [4.9, 19.1];
const PAPER_TOP = 46;
const TYPE_LINE = 35.1;
/** Inches to a character, and to a line. */
const PITCH = 0.165;
const LEADING = 0.3;
const MARGIN = PAPER[0] + 0.5;
const FRONT = span(COVER.depth[0], COVER.depth[0]);
const SLOPE = boxOf([1.4, 22.6], [DESK + 0.7, DESK + 4.2], [0.6, COVER.depth[0]]);
const KEYS: Keys = {
  rows: ['1234567890-', 'QWERTYUIOP?', 'ASDFGHJKL:\n', 'ZXCVBNM,./\b'],
  names: { '\n': 'RETURN', '\b': 'RUB OUT', ' ': 'SPACE' },
  first: [3.2, 0.88],
  spaceBar: [12, 0.12],
  rowPitch: 0.19,
  keyWidth: 1.36,
};

function typeBox({ current, striking }: TypewriterView): Drawing {
  const x = MARGIN + (striking === '\n' ? 0 : current.length * PITCH);
  const top = TYPE_LINE - (striking === null || striking === ' ' ? 0.22 : 0.02);
  return [
    slab([x - 0.3, x + 0.75], [top - 1.2, top - 0.1], '#000', 0.1, 0.35),
    slab([x - 0.45, x + 0.6], [top - 1.1, top], 'steel-rod', 0.12),
    slab([x - 0.3, x + 0.45], [top - 0.6, top - 0.15], 'perforated'),
    slab([x + 0.04, x + 0.12], [top - 0.12, top + 0.06], '#b3261a'),
  ];
}

function pedestal(stand: Stand, badge: Nameplate, model: string, cover: Finish): Drawing {
  const x: Span = [0, TYPEWRITER_WIDTH];
  const slope = slopeCorners(stand, SLOPE);
  const knob = (at: number): Drawing => [
    slab([at - 0.55, at + 0.55], [33.9, 36.3], 'roller', 0.3),
    slab([at - 0.1, at + 0.1], [33.9, 36.3], 'steel'),
  ];
  return [
    plinth(stand, inset(x, 2), 20),
    shell(stand, { x: inset(x, 2), height: [3, DESK - 1], depth: [3, 20] }, 0.3, cover),
    onFace(
      stand,
      3,
      louvres([6, 18], 6, 8),
      slab(inset(x, 2), [DESK - 6, DESK - 1], 'shade-down'),
      trim(inset(x, 2), 15),
    ),
    shell(stand, { x, height: [DESK - 1.3, DESK], depth: [0, 21] }, 0.5, 'charcoal'),
    onFace(stand, 12, knob(0.3), knob(23.7)),
    shell(stand, COVER, 3, cover),
    onFace(
      stand,
      COVER.depth[0],
      recess(WINDOW.x, WINDOW.height),
      slab([3.5, 20.5], [34.2, 36.3], 'roller', 0.3),
      badge([3.2, 17], 31.3, model),
      trim(COVER.x, 30.3, 0.25),
    ),
    surface(slope, 'charcoal'),
    stroke(`M${slope}z`, '#b9bcbf', 0.14),
    onFace(stand, 0.6, slab([1.3, 22.7], [DESK, DESK + 0.7], cover, 0.2)),
  ];
}

function roll(stand: Stand, view: TypewriterView): Drawing {
  const paper: Span = [34.3, PAPER_TOP];
  return onFace(
    stand,
    COVER.depth[0],
    slab([PAPER[0] + 0.3, PAPER[1] + 0.35], [37.2, 38.4], '#000', 0, 0.25),
    slab(PAPER, paper, '#f3ecd2'),
    typedLines(view, [MARGIN, TYPE_LINE], PITCH, LEADING, PAPER_TOP - TYPE_LINE - 0.8),
    slab(PAPER, paper, 'paper-light'),
    slab(PAPER, [PAPER_TOP - 1.6, PAPER_TOP], 'paper-curl'),
    slab(PAPER, [paper[0], 34.9], 'shade-up'),
    slab(WINDOW.x, [33.75, 33.95], 'steel'),
    stroke(`M${WINDOW.x[0]} -34.55H${WINDOW.x[1]}`, '#1d1a2b', 0.22),
    typeBox(view),
    slab(WINDOW.x, [WINDOW.height[0], 34.4], 'glass'),
    WINDOW.x.map((x) => glazing([x - 0.02, x + 0.02], WINDOW.height, 0)),
    disc(21.9, 35.2, 0.42, 'hub'),
    disc(21.9, 35.2, 0.3, view.isListening ? 'bulb-green' : '#2b4a37'),
    view.isListening ? disc(21.9, 35.2, 1, 'halo-green') : nothing,
  );
}

function lineSwitch(stand: Stand, { unit, switches }: Readings): Drawing {
  const position = switches[`${unit}-line`];
  if (position === undefined) return nothing;
  const button = {
    control: `${unit}-line`,
    label: 'Terminal LINE',
    legend: 'LINE',
    colour: 'white',
    position,
    isLit: position === 1,
  } as const;
  return onFace(stand, COVER.depth[0], pushButton(button, [17.9, 21], [31, 32.6]));
}

export function teleprinter(
  badge: Nameplate,
  model = 'TERMINAL',
  cover: Finish = 'putty',
): KeyboardDesign {
  return {
    body: boxOf([0, TYPEWRITER_WIDTH], [0, 42], [0, 21]),
    page: boxOf(PAPER, [TYPE_LINE, PAPER_TOP], FRONT),
    moving: boxOf([3.2, 22], [WINDOW.height[0], PAPER_TOP], FRONT),
    closeUp: (stand) =>
      stand.cover([0, TYPEWRITER_WIDTH], [DESK - 1.5, PAPER_TOP - 3], [0, COVER.depth[0]]),
    controls: {
      names: /-line$/,
      box: boxOf([0, TYPEWRITER_WIDTH], [DESK, 33], [0, 8]),
      draw: (stand, readings) => [
        workingKeys(stand, SLOPE, KEYS, readings.unit),
        lineSwitch(stand, readings),
      ],
    },
    draw: (stand) => pedestal(stand, badge, model, cover),
    drawOutput: roll,
  };
}
