// Each room's paints, and the plates and fasteners that all three use. The colours are our own.
import { html, svg, type TemplateResult } from 'lit';
import { type Paint, paint, palette, type Palette } from '../../room/paints.ts';
import type { Point, Span } from '../../room/perspective.ts';
import {
  disc,
  type Drawing,
  inset,
  legend,
  type Nameplate,
  slab,
  stroke,
} from '../../room/shapes.ts';
import './livery.css';

/** In the light, as it is, and in shadow. */
type Shades = readonly [string, string, string];

export interface Livery {
  readonly cover: Shades;
  readonly edging: Shades;
  readonly accent: Shades;
  readonly scenery: Palette;
}

export function paintsOf({ cover, edging, accent, scenery }: Livery): TemplateResult {
  const front = ([light, middle, dark]: Shades): string =>
    `slant 0 ${light}, .38 ${middle}, 1 ${dark}`;
  const { definitions } = palette({
    cover: front(cover),
    'cover-top': `down 0 ${cover[1]}, 1 ${cover[0]}`,
    'cover-side': `down 0 ${cover[2]}, 1 ${edging[0]}`,
    edging: front(edging),
    'edging-top': `slant 0 ${edging[1]}, .5 ${edging[0]}, 1 ${edging[1]}`,
    accent: front(accent),
  });
  return html`${definitions}${scenery.definitions}`;
}

/** A bright strip, with the maker's name at the left and the unit's at the right. */
export const badge: Nameplate = (x, bottom, model) => {
  const width = x[1] - x[0];
  const tall = Math.min(1.7, width / 11);
  const up: Span = [bottom, bottom + tall];
  const split = x[0] + width * 0.48;
  const name = model === 'VI C' ? 'TAPE' : model;
  return [
    slab(inset(x, -0.1), inset(up, -0.1), 'steel', tall / 8),
    slab(x, up, '#15171c'),
    slab([split, x[1]], up, 'accent'),
    legend('UNIVAC', (x[0] + split) / 2, bottom + tall * 0.28, tall * 0.56, '#eeeee6', 'badge'),
    legend(name, (split + x[1]) / 2, bottom + tall * 0.29, tall * 0.58, '#fbf7ea', 'heading'),
  ];
};

export function moved(x: number, height: number, drawing: unknown, scale = 1): Drawing {
  return svg`<g transform="translate(${x} ${-height}) scale(${scale})">${drawing}</g>`;
}

/** A filled outline, in the coordinates of `stroke`. */
export function shape(path: string, fill: Paint, opacity = 1): Drawing {
  return svg`<path d=${path} fill=${paint(fill)} opacity=${opacity}></path>`;
}

export function circleAt([x, y]: Point, radius: number): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
}

/** A carrying or door handle that stands off its surface. */
export function grip(x: number, [bottom, top]: Span, thickness = 0.6): Drawing {
  return [
    stroke(
      `M${x + thickness} ${-top + thickness}V${-bottom + thickness}`,
      '#000',
      thickness * 1.3,
      0.28,
    ),
    [bottom, top].map((height) => disc(x, height, thickness * 0.95, 'casting')),
    slab(
      [x - thickness / 2, x + thickness / 2],
      [bottom - 0.2, top + 0.2],
      'steel-rod',
      thickness / 2,
    ),
  ];
}

/** A round multi-pin plug, seen end on. */
export function plug(x: number, height: number, radius: number): Drawing {
  return [
    disc(x + radius * 0.15, height - radius * 0.2, radius * 1.15, '#000', 0.4),
    disc(x, height, radius, '#6b6a3f'),
    svg`<circle cx=${x} cy=${-height} r=${radius * 0.9} fill="none" stroke="#25250f" stroke-width=${radius * 0.2} stroke-dasharray="${radius * 0.12} ${radius * 0.12}"></circle>`,
    disc(x, height, radius * 0.6, 'rubber'),
    disc(x, height, radius, 'lens'),
  ];
}

export function hose(path: string, width: number, colour: string): Drawing {
  return [
    stroke(path, '#07090c', width * 1.25),
    stroke(path, colour, width * 0.9),
    moved(-width * 0.18, width * 0.18, stroke(path, '#fff', width * 0.2, 0.25)),
  ];
}
