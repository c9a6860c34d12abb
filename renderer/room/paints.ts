// Every paint has a name that the type checker knows. Light comes from the upper left.
import { html, svg, type SVGTemplateResult, type TemplateResult } from 'lit';

/** Each is a direction, by name or as "across:down", and then stops of "offset colour [opacity]". */
type Gradients<Name extends string> = Readonly<Record<Name, string>>;

const DIRECTIONS: Readonly<Record<string, string>> = {
  down: '0:1',
  across: '1:0',
  slant: '0.55:1',
};
/** The centre and radius of the round ones. */
const CIRCLES: Readonly<Record<string, readonly [number, number, number]>> = {
  round: [0.5, 0.5, 0.5],
  lit: [0.36, 0.3, 0.8],
  bulb: [0.5, 0.52, 0.72],
};

export const SHARED_GRADIENTS = {
  enamel: 'slant 0 #e6e4da, .35 #cfcec5, 1 #9e9d97',
  'enamel-top': 'down 0 #cfcdc4, 1 #f1efe6',
  'enamel-side': 'down 0 #9d9c97, 1 #6b6a69',
  charcoal: 'slant 0 #4d4553, .4 #322b36, 1 #211c24',
  'charcoal-top': '0.35:1 0 #3b3441, .45 #6a6272, .62 #554d5c, 1 #453d4b',
  'charcoal-side': 'down 0 #28222c, 1 #17131a',
  orange: 'slant 0 #e0672f, .4 #be4620, 1 #832c14',
  slate: 'slant 0 #7e8f98, .4 #5d6e79, 1 #3a4650',
  lagoon: 'slant 0 #6aa7a6, .35 #41807f, 1 #234f54',
  cream: 'slant 0 #f8f1dc, .4 #e6dcc0, 1 #b3a88c',
  putty: 'slant 0 #b9b4a2, .4 #979282, 1 #605d55',
  gunmetal: 'slant 0 #aab1bc, .4 #858c98, 1 #4f5560',
  wrinkle: 'slant 0 #6b7275, .4 #4d5457, 1 #2c3133',
  dove: 'slant 0 #d5d6cd, .4 #b6b9b1, 1 #82867f',
  'pale-grey': 'slant 0 #c3ccd2, .4 #a9b4bd, 1 #7f8c98',
  drum: 'down 0 #24140b, .2 #8a5a34, .3 #e3b988, .38 #9a6238, .7 #4a2814, .9 #6a3c20, 1 #1c0e07',
  fold: 'across 0 #1a0c02 .5, .35 #fff3c4 .2, .6 #1a0c02 0, 1 #1a0c02 .55',
  ebony: '0.8:1 0 #2a2d36, .3 #15171d, .55 #1b1d24, 1 #0a0b0f',
  phosphor: 'round 0 #2c4a3e, .75 #1a2f29, 1 #0b1512',
  bronze: 'round 0 #4a4034, .6 #a89778, .93 #d9ccb0, 1 #5d5140',
  brass: 'down 0 #fff3c4, .3 #dcb860, .55 #8c6a24, .8 #cfa94f, 1 #f0d88f',
  plaster: 'down 0 #9aa58f, .3 #c3cbb2, 1 #b7c0a6',
  sky: 'down 0 #8fbddb, .7 #dcecef, 1 #f6f1dc',
  roller: 'down 0 #0c0b0e, .28 #6b6a72, .42 #2c2b31, 1 #060507',
  crown: 'down 0 #fff .55, .1 #fff .12, .3 #fff 0, .8 #0b0710 0, 1 #0b0710 .22',
  teak: 'across 0 #7a4c2a, .5 #6a3f22, 1 #58321b',
  steel: 'down 0 #fbfbf8, .22 #c9ccce, .5 #7c8086, .56 #585b62, .8 #b9bcbf, 1 #e2e3e1',
  'steel-rod': 'across 0 #6d7076, .25 #fafaf7, .5 #a8abb0, .8 #55585f, 1 #8d9095',
  aluminium: '1:0.5 0 #d7d8d6, .22 #eff0ed, .5 #b9bbbc, .72 #d5d6d4, 1 #9c9ea1',
  casting: 'slant 0 #6f747a, .5 #4b4f56, 1 #33363c',
  cavity: 'down 0 #09080b, .35 #1b191f, 1 #2b2830',
  'lit-cavity': 'down 0 #8d8672, .12 #555349, .6 #2f302f, 1 #1d1e20',
  glass:
    '1:0.35 0 #dff3ff .2, .2 #dff3ff .05, .21 #fff .17, .3 #fff .1, .31 #fff .02, .36 #fff .02, .365 #fff .1, .39 #fff .02, 1 #9fc3d6 .07',
  'shade-down': 'down 0 #0b0710 .55, .4 #0b0710 .18, 1 #0b0710 0',
  'shade-up': 'down 0 #0b0710 0, .6 #0b0710 .16, 1 #0b0710 .5',
  'shade-across': 'across 0 #0b0710 .5, 1 #0b0710 0',
  sheen: 'across 0 #fff 0, .16 #fff .2, .34 #fff 0, .85 #000 0, 1 #000 .1',
  reflection: 'down 0 #15111a .6, .16 #15111a .35, .2 #f4f1e6 .4, 1 #f4f1e6 0',
  'paper-curl': 'down 0 #5c584c .6, .25 #fff .35, .55 #fff .1, 1 #000 0',
  'paper-light': '1:0.3 0 #fff .1, .4 #fff 0, 1 #3a3320 .13',
  hub: 'lit 0 #fff, .35 #c5c8cb, .8 #6a6e75, 1 #44474d',
  rubber: 'lit 0 #55545a, 1 #141316',
  oxide: 'round 0 #2c160c, .7 #4c2713, .96 #63351a, 1 #2a150b',
  lens: 'lit 0 #fff .4, .5 #fff .04, 1 #000 .4',
  pool: 'round 0 #fff4dc .55, .5 #fff4dc .18, 1 #fff4dc 0',
  gloom: 'round 0 #0b0710 .6, .6 #0b0710 .3, 1 #0b0710 0',
  'bulb-white': 'bulb 0 #fffef4, .4 #fff1cf, 1 #e0a860',
  'bulb-green': 'bulb 0 #f0ffe0, .4 #8df08a, 1 #1f9a47',
  'bulb-amber': 'round 0 #fff6d8, .45 #ffc04a, 1 #d06a10',
  'bulb-red': 'bulb 0 #ffe6c8, .4 #ff6a45, 1 #c41f14',
  'halo-white': 'round 0 #ffd996 .7, .45 #ffc566 .25, 1 #ffc566 0',
  'halo-green': 'round 0 #7dff8e .6, .45 #4fe87a .2, 1 #4fe87a 0',
  'halo-red': 'round 0 #ff5a3a .7, .45 #ff3a22 .25, 1 #ff3a22 0',
};

type Colour = `#${string}` | `hsl(${string})`;
type Pattern = 'stipple' | 'crinkle' | 'card-edges' | 'perforated';
/** Rooms that share cabinets each give these names their own colours. */
type LiveryPaint = 'cover' | 'accent' | 'edging';
type RoomPaint = `url(#${string})`;
export type Paint = Colour | keyof typeof SHARED_GRADIENTS | Pattern | LiveryPaint | RoomPaint;

/** The value of a `fill` attribute. */
export function paint(name: Paint): string {
  return /^#|\(/.test(name) ? name : `url(#${name})`;
}

export function stopsOf(stops: string): SVGTemplateResult[] {
  return stops.split(', ').map((stop) => {
    const [offset = '', colour = '', opacity = '1'] = stop.split(' ');
    return svg`<stop offset=${offset} stop-color=${colour} stop-opacity=${opacity}></stop>`;
  });
}

function gradient([id, description]: [string, string]): SVGTemplateResult {
  const [, kind = '', stops = ''] = /(\S+) (.*)/.exec(description) ?? [];
  const [x, y, radius] = CIRCLES[kind] ?? (DIRECTIONS[kind] ?? kind).split(':');
  return radius
    ? svg`<radialGradient id=${id} cx=${x} cy=${y} r=${radius}>${stopsOf(stops)}</radialGradient>`
    : svg`<linearGradient id=${id} x1="0" y1="0" x2=${x} y2=${y}>${stopsOf(stops)}</linearGradient>`;
}

export type Palette<Name extends string = never> = Readonly<Record<Name, RoomPaint>> & {
  /** Must be on the page for the paints to show. */
  readonly definitions: TemplateResult;
};

/** One room's own paints. */
export function palette<Name extends string>(gradients: Gradients<Name>): Palette<Name> {
  const entries = Object.entries<string>(gradients);
  const paints = Object.fromEntries(entries.map(([id]) => [id, `url(#${id})`]));
  return {
    ...(paints as Record<Name, RoomPaint>),
    definitions: html`<svg class="materials" aria-hidden="true">
      <defs>${entries.map(gradient)}</defs>
    </svg>`,
  };
}
