// A display terminal of the 1970s, 80 columns by 24 lines, for a unit with a typewriter's view.
import { nothing, svg } from 'lit';
import type { TypewriterView } from '../../machines/core/views.ts';
import { type Box, boxOf, grown, type Span, span, type Stand } from '../room/perspective.ts';
import {
  block,
  disc,
  type Drawing,
  inset,
  legend,
  onFace,
  slab,
  stroke,
  surface,
} from '../room/shapes.ts';
import { shell } from '../room/shells.ts';
import { type KeyboardDesign, type Keys, slopeCorners, workingKeys } from './keyboard.ts';
import './display-terminal.css';

const DISPLAY_WIDTH = 23;
/** The display stands this far behind the front of its keyboard. Heights are from the desk. */
const FACE = 11;
const HEIGHT = 17.6;
const SCREEN = { x: span(2, 17.8), height: span(5.4, 15.8) };
const LINES = 24;
const PITCH = 0.178;
const LEADING = 0.385;
const MARGIN = SCREEN.x[0] + 0.8;
const TOP_LINE = SCREEN.height[1] - 0.9;
const KEYS: Keys = {
  rows: ['1234567890-', 'QWERTYUIOP@', 'ASDFGHJKL:\n', 'ZXCVBNM,./\b'],
  names: { '\n': 'XMIT', '\b': 'ERASE', ' ': 'SPACE' },
  first: [2.7, 0.85],
  spaceBar: [DISPLAY_WIDTH / 2, 0.15],
  rowPitch: 0.175,
  keyWidth: 1.45,
};

function slopeOn(desk: number): Box {
  return boxOf([0, DISPLAY_WIDTH], [desk + 1, desk + 3.6], [0, 9]);
}

function onScreen(stand: Stand, desk: number, drawing: Drawing): Drawing {
  return onFace(stand, FACE, svg`<g transform="translate(0 ${-desk})">${drawing}</g>`);
}

function housing(stand: Stand, desk: number): Drawing {
  const x: Span = [0, DISPLAY_WIDTH];
  const slope = (margin: number, from: number, to: number): string =>
    slopeCorners(stand, slopeOn(desk), inset(x, margin), [from, to]);
  const front = [
    slab(inset(x, 0.8), [4.4, 16.8], 'ebony', 1.1),
    slab(inset(SCREEN.x, -0.3), inset(SCREEN.height, -0.3), '#050607', 1.3),
    slab(SCREEN.x, SCREEN.height, 'phosphor', 1.1),
    slab(SCREEN.x, SCREEN.height, '#020a06', 1.1, 0.45),
    legend('SPERRY', 20.2, 15.3, 0.42, '#e9e6dc', 'badge'),
    legend('UNIVAC', 20.2, 14.6, 0.42, '#e9e6dc', 'badge'),
    legend('UNISCOPE 200', 20.2, 13.7, 0.4, '#e08a3c', 'heading'),
    legend('KEYBOARD', 20.2, 10.5, 0.36),
    slab([19, 21.4], [5.8, 8.8], 'casting', 0.2),
    slab([19.15, 21.25], [5.95, 8.65], 'perforated'),
  ];
  return [
    surface(stand.level([0.4, DISPLAY_WIDTH + 1.6], desk, [-0.8, FACE + 12]), '#0b0710', 0.25),
    block(
      stand,
      { x: inset(x, 3), height: [desk, desk + 3.6], depth: [FACE + 2, FACE + 14] },
      'charcoal',
    ),
    shell(
      stand,
      { x, height: [desk + 3.4, desk + HEIGHT], depth: [FACE, FACE + 16] },
      1.6,
      'cream',
    ),
    onScreen(stand, desk, front),
    surface(slope(0, 0, 1), 'cream'),
    surface(slope(0.9, 0.04, 0.96), '#2a2321'),
    onFace(
      stand,
      0,
      slab(x, [desk, desk + 1], 'cream', 0.2),
      slab(x, [desk, desk + 1], 'shade-up', 0.2),
    ),
    stroke(`M${slope(0, 0, 1)}z`, '#fff', 0.07, 0.6),
  ];
}

function screen(view: TypewriterView): Drawing {
  const lines = [...view.recent.slice(1 - LINES), view.current];
  const [left, bottom] = [
    MARGIN + view.current.length * PITCH,
    TOP_LINE - (lines.length - 1) * LEADING,
  ];
  const text = (line: string, index: number): Drawing =>
    svg`<text class="phosphor" transform="translate(${MARGIN} ${index * LEADING - TOP_LINE}) scale(${PITCH / 10})">${line}</text>`;
  return [
    lines.map(text),
    slab(
      [left, left + PITCH],
      [bottom - 0.05, bottom + (view.isListening ? 0.27 : 0.02)],
      '#9dffb0',
    ),
    slab(SCREEN.x, SCREEN.height, 'glass', 1.1, 0.55),
    disc(20.2, 11.5, 0.26, view.isListening ? 'bulb-green' : '#2b4a37'),
    view.isListening ? disc(20.2, 11.5, 0.9, 'halo-green') : nothing,
  ];
}

/** `desk` is the height of what it stands on. */
export function uniscope(desk: number): KeyboardDesign {
  const x = span(0, DISPLAY_WIDTH);
  return {
    body: boxOf(x, [desk, desk + HEIGHT], [0, FACE + 17]),
    page: boxOf(SCREEN.x, [desk + SCREEN.height[0], desk + SCREEN.height[1]], [FACE, FACE]),
    moving: boxOf(x, [desk + 4, desk + HEIGHT], [FACE, FACE]),
    closeUp: (stand) => grown(stand.cover(x, [desk, desk + HEIGHT], [0, FACE]), 0.2),
    controls: {
      names: /^$/,
      box: boxOf(x, [desk, desk + 5], [0, 9]),
      draw: (stand, { unit }) => workingKeys(stand, slopeOn(desk), KEYS, unit),
    },
    draw: (stand) => housing(stand, desk),
    drawOutput: (stand, view) => onScreen(stand, desk, screen(view)),
  };
}
