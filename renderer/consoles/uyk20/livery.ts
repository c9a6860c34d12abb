// Navy grey, and the plates, bolts and cables of equipment that goes to sea.
import { svg } from 'lit';
import { range } from '../../component.ts';
import { palette } from '../../room/paints.ts';
import type { Point, Span } from '../../room/perspective.ts';
import { disc, type Drawing, inset, legend, screw, slab, stroke } from '../../room/shapes.ts';
import './livery.css';

export const NAVY_PAINTS = palette({
  haze: 'slant 0 #b4bfc4, .35 #96a2a9, 1 #66727b',
  hazeTop: 'down 0 #9aa6ac, 1 #c6d0d3',
  'haze-side': 'down 0 #6f7b84, 1 #444e57',
  deckGrey: 'slant 0 #46515b, .4 #303942, 1 #1b2128',
  'deck-grey-top': 'slant 0 #39434c, .45 #66737e, .62 #535f69, 1 #414b55',
  bulkhead: 'down 0 #6f8a7e, .25 #b3cbb9, .7 #9db8a6, 1 #5f7a6e',
  lagging: 'down 0 #8d9188, .3 #f1f0e2, .6 #cfcfc0, 1 #63675f',
  fireMain: 'down 0 #5d1410, .3 #e2553f, .6 #a8281c, 1 #450e0a',
  dawn: 'down 0 #5f9fce, .5 #cfe3e6, .6 #ffe2b0, .61 #3f7d96, 1 #143b55',
});

/** An etched identification plate. */
export function plate(x: Span, bottom: number, model: string): Drawing {
  const [left, right] = x;
  const tall = Math.min(1.5, (right - left) / 12);
  const name = model === 'VI C' ? 'MAGNETIC TAPE' : model;
  const up: Span = [bottom, bottom + tall];
  return [
    slab(x, up, 'aluminium', 0.1),
    slab(inset(x, 0.08), inset(up, 0.08), '#14181d', 0.06),
    legend(
      `UNIVAC  ·  ${name}`,
      (left + right) / 2,
      bottom + tall * 0.3,
      tall * 0.56,
      '#dfe3dc',
      'heading',
    ),
    [left + tall / 2, right - tall / 2].map((at) => screw(at, bottom + tall / 2, tall * 0.13)),
  ];
}

export function bolt(x: number, height: number, radius: number): Drawing {
  const corners = range(6).map((corner) => {
    const angle = (corner * Math.PI) / 3 + x * 7 + height * 3;
    return `${x + radius * Math.cos(angle)},${-height + radius * Math.sin(angle)}`;
  });
  return [
    disc(x + radius * 0.2, height - radius * 0.25, radius * 1.3, '#000', 0.35),
    disc(x, height, radius * 1.25, 'casting'),
    svg`<polygon points=${corners.join(' ')} fill="url(#hub)"></polygon>`,
  ];
}

/** Armoured cable along a path: a dark core, its braid, and a highlight. */
export function cable(path: string, width: number, colour = '#7f8a8c'): Drawing {
  return [
    stroke(path, '#11161a', width * 1.2),
    stroke(path, colour, width * 0.85),
    svg`<path d=${path} fill="none" stroke="#000" opacity=".2" stroke-width=${width * 0.85} stroke-dasharray="${width * 0.14} ${width * 0.2}"></path>`,
    svg`<g transform="translate(${-width * 0.16} ${-width * 0.16})">${stroke(path, '#fff', width * 0.18, 0.35)}</g>`,
  ];
}

export function line([x0, y0]: Point, [x1, y1]: Point): string {
  return `M${x0.toFixed(2)} ${y0.toFixed(2)}L${x1.toFixed(2)} ${y1.toFixed(2)}`;
}
