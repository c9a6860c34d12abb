// Sheet metal and its fittings. Flat parts are drawn on a `Stand.face`, and measured by height.
import { nothing, svg, type SVGTemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { range } from '../component.ts';
import { type Paint, paint } from './paints.ts';
import { type Box, pointsOf, type Span, type Stand } from './perspective.ts';

/** The symbol is Lit's `nothing`. */
export type Drawing = SVGTemplateResult | symbol | readonly Drawing[];

export function slab(
  [left, right]: Span,
  [bottom, top]: Span,
  fill: Paint,
  radius = 0,
  opacity = 1,
): Drawing {
  return svg`<rect x=${left} y=${-top} width=${right - left} height=${top - bottom} rx=${radius} fill=${paint(fill)} opacity=${opacity}></rect>`;
}

export function disc(x: number, height: number, radius: number, fill: Paint, opacity = 1): Drawing {
  return svg`<circle cx=${x} cy=${-height} r=${radius} fill=${paint(fill)} opacity=${opacity}></circle>`;
}

export function stroke(path: string, colour: string, width: number, opacity = 1): Drawing {
  return svg`<path d=${path} fill="none" stroke=${colour} stroke-width=${width} opacity=${opacity} stroke-linecap="round" stroke-linejoin="round"></path>`;
}

export function surface(points: string, fill: Paint, opacity = 1): Drawing {
  return svg`<polygon points=${points} fill=${paint(fill)} opacity=${opacity}></polygon>`;
}

export function onFace(stand: Stand, depth: number, ...parts: Drawing[]): Drawing {
  return svg`<g transform=${stand.face(depth)}>${parts}</g>`;
}

/** A drawing that is made again only when one of `keys` changes. */
export function kept(keys: unknown[], draw: () => Drawing): Drawing {
  return svg`${guard(keys, draw)}`;
}

export function inset([from, to]: Span, margin: number): Span {
  return [from + margin, to - margin];
}

/** Small lettering. It is set large and scaled down, because browsers round tiny font sizes. */
export function legend(
  text: string,
  x: number,
  height: number,
  size: number,
  colour = '#e9e6dc',
  style = 'legend',
): Drawing {
  return svg`<text class=${style} transform="translate(${x} ${-height}) scale(${size / 20})" fill=${colour} stroke=${style === 'badge' ? colour : nothing}>${text}</text>`;
}

/** The bright and dark lines that make an edge look folded. */
export function bevel(
  [left, right]: Span,
  [bottom, top]: Span,
  width = 0.1,
  strength = 0.7,
): Drawing {
  return [
    stroke(`M${left} ${-bottom}V${-top}H${right}`, '#fff', width, strength),
    stroke(`M${right} ${-top}V${-bottom}H${left}`, '#0b0710', width, 0.45),
  ];
}

/** A solid with the top and whichever side the viewer can see. */
export function block(
  stand: Stand,
  { x, height, depth }: Box,
  finish: Paint,
  front = finish,
): Drawing {
  const hasFacets = finish === 'enamel' || finish === 'charcoal';
  const side = stand.x + x[0] > 0 ? x[0] : x[1];
  const isSideSeen = stand.x + x[0] > 0 || stand.x + x[1] < 0;
  const flank = stand.flank(side, height, depth);
  const top = stand.level(x, height[1], depth);
  return [
    isSideSeen ? surface(flank, hasFacets ? `${finish}-side` : finish) : nothing,
    // Sides that face left catch the window.
    isSideSeen ? surface(flank, side === x[0] ? '#fff' : '#000', hasFacets ? 0.12 : 0.3) : nothing,
    surface(top, hasFacets ? `${finish}-top` : finish),
    hasFacets ? nothing : surface(top, '#fff', 0.22),
    onFace(
      stand,
      depth[0],
      slab(x, height, front),
      stroke(`M${x[0]} ${-height[1]}H${x[1]}`, '#fff', 0.07, 0.4),
    ),
  ];
}

/** A painted door or cover, with the dark gap around it. */
export function door(x: Span, height: Span, finish: Paint = 'enamel'): Drawing {
  const [across, up] = [inset(x, 0.14), inset(height, 0.14)];
  return [
    slab(x, height, '#17131a'),
    slab(across, up, finish, 0.18),
    slab(across, up, 'sheen', 0.18),
    slab(across, up, 'stipple', 0.18),
    bevel(inset(across, 0.06), inset(up, 0.06), 0.09, finish === 'enamel' ? 0.75 : 0.35),
  ];
}

export function handle(x: number, [bottom, top]: Span): Drawing {
  return [
    slab([x - 0.05, x + 0.62], [bottom - 0.3, top - 0.2], '#000', 0.3, 0.22),
    slab([x - 0.24, x + 0.24], [bottom, top], 'steel-rod', 0.2),
  ];
}

export function louvres([left, right]: Span, bottom: number, count: number): Drawing {
  const slots = range(count)
    .map((slot) => `M${left} ${-bottom - slot * 0.72}H${right}`)
    .join('');
  return [
    svg`<g transform="translate(0 .17)">${stroke(slots, '#fff', 0.2, 0.5)}</g>`,
    stroke(slots, '#1b171e', 0.3, 0.88),
  ];
}

export function screw(x: number, height: number, radius = 0.14): Drawing {
  const slant = (x * 53 + height * 97) % 180;
  return [
    disc(x + radius * 0.15, height - radius * 0.2, radius * 1.15, '#000', 0.4),
    disc(x, height, radius, 'hub'),
    svg`<path d="M${-radius * 0.8} 0H${radius * 0.8}" transform="translate(${x} ${-height}) rotate(${slant})" stroke="#2b2c30" stroke-width=${radius * 0.28}></path>`,
  ];
}

/** A cavity in a cabinet's front, shaded as if seen from above and lit from the left. */
export function recess(x: Span, height: Span, fill: Paint = 'cavity'): Drawing {
  return [
    slab(inset(x, -0.12), inset(height, -0.12), '#100d12', 0.3),
    slab(x, height, fill, 0.2),
    slab([x[0], x[0] + 1.2], height, 'shade-across'),
    stroke(`M${x[0]} ${0.14 - height[0]}H${x[1] + 0.14}V${-height[1]}`, '#fff', 0.08, 0.5),
  ];
}

/** Glass in a bright frame. Draw it last, over what is behind it. */
export function glazing(x: Span, height: Span, radius = 0.35): Drawing {
  const frame = (margin: number, colour: string, width: number): Drawing =>
    svg`<rect x=${x[0] - margin} y=${-height[1] - margin} width=${x[1] - x[0] + 2 * margin} height=${height[1] - height[0] + 2 * margin} rx=${radius} fill="none" stroke=${colour} stroke-width=${width}></rect>`;
  return [
    slab(x, height, 'glass', radius),
    frame(0, '#0e0c10', 0.2),
    frame(0.16, paint('aluminium'), 0.18),
  ];
}

/** A pulley or feed roller, turned through `angle` degrees. */
export function wheel(
  x: number,
  height: number,
  radius: number,
  angle: number,
  rim: Paint = 'rubber',
): Drawing {
  return [
    disc(x + 0.07, height - 0.1, radius * 1.04, '#000', 0.45),
    disc(x, height, radius, rim),
    disc(x, height, radius * 0.72, 'hub'),
    svg`<path transform="translate(${x} ${-height}) rotate(${angle % 360}) scale(${radius})" d="M0 -.44h0M.38 .22h0M-.38 .22h0M0 0h0" stroke="#25262b" stroke-width=".24" stroke-linecap="round"></path>`,
  ];
}

/** A cabinet's shadow and its reflection in the polished floor. They go under all the cabinets. */
export function floorMarks(stand: Stand, width: number, depth: number): Drawing {
  const shadow = [
    stand.at(-0.6, 0, -3),
    stand.at(width + 4, 0, -6),
    stand.at(width + 9, 0, depth),
    stand.at(-0.6, 0, depth),
  ];
  return [
    onFace(stand, 0, slab([0.3, width - 0.3], [-17, 0], 'reflection', 0, 0.55)),
    svg`<g filter="url(#soft)">${surface(pointsOf(shadow), '#0b0710', 0.55)}</g>`,
  ];
}

export function plinth(stand: Stand, x: Span, depth: number): Drawing {
  const plinthHeight = 3;
  return [
    block(
      stand,
      { x: inset(x, 0.8), height: [0, plinthHeight], depth: [1.5, depth - 1] },
      'charcoal',
    ),
    onFace(stand, 1.5, slab(inset(x, 0.8), [0, plinthHeight], 'shade-down')),
  ];
}

/** A floor-standing cabinet with a dark top. Its doors are drawn on `stand.face(0)`. */
export function cabinet(stand: Stand, width: number, height: number, depth: number): Drawing {
  const x: Span = [0, width];
  return [
    plinth(stand, x, depth),
    block(stand, { x, height: [3, height - 1.3], depth: [0, depth] }, 'enamel', '#211c24'),
    block(
      stand,
      { x: inset(x, -0.15), height: [height - 1.3, height], depth: [-0.4, depth] },
      'charcoal',
    ),
    onFace(stand, -0.4, slab(inset(x, -0.15), [height - 1.5, height - 1.2], 'steel')),
  ];
}

export type Nameplate = (x: Span, bottom: number, model: string) => Drawing;

/** The 9000-series strip: SPERRY RAND and UNIVAC on a dark field, the model on an orange one. */
export function nameplate([left, right]: Span, bottom: number, model: string): Drawing {
  const lettering = (text: string, x: number): Drawing => [
    legend(text, x + 0.025, 0.215, 0.68, '#0d0a10', 'badge'),
    legend(text, x, 0.245, 0.68, '#d7dbd2', 'badge'),
  ];
  return svg`<g transform="translate(${left} ${-bottom}) scale(${(right - left) / 16})">
    ${slab([-0.07, 16.07], [-0.07, 1.07], 'steel', 0.06)} ${slab([0, 10.2], [0, 1], '#322b36')}
    ${slab([10.2, 16], [0, 1], '#be4620')} ${legend('SPERRY', 2, 0.57, 0.27, '#d4552a', 'badge')}
    ${legend('RAND', 2, 0.2, 0.27, '#d4552a', 'badge')} ${lettering('UNIVAC', 6.3)}
    ${lettering(model, 13.1)} ${slab([0, 16], [0.55, 1], '#fff', 0, 0.06)}
  </g>`;
}
