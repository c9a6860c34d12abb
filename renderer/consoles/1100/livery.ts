// The colours and badges of the two rooms. No photograph of either machine was at hand.
import { palette } from '../../room/paints.ts';
import { type Drawing, inset, legend, type Nameplate, slab, surface } from '../../room/shapes.ts';
import './livery.css';

export const PAINTS_1107 = palette({
  'series-skin': 'slant 0 #dfe7ea, .35 #c0ccd2, 1 #8896a0',
  'series-skin-top': 'down 0 #bcc7cd, 1 #eef3f4',
  'series-skin-side': 'down 0 #8d99a2, 1 #5a656f',
  'series-dark': 'slant 0 #34445a, .4 #222e40, 1 #141b28',
  'series-dark-top': 'slant 0 #2c3a4e, .45 #5d7089, .62 #485a72, 1 #36455b',
  'series-accent': 'slant 0 #5c97c9, .4 #336aa0, 1 #1c3f68',
  featureWall: 'down 0 #0f2a48, .3 #1d4a78, 1 #10263f',
  readoutGlow: 'round 0 #ff8a2e .5, .6 #ff6a1e .16, 1 #ff6a1e 0',
});

export const PAINTS_1100_60 = palette({
  'series-skin': 'slant 0 #fbf6e9, .35 #ece4d0, 1 #bdb39c',
  'series-skin-top': 'down 0 #ddd5c0, 1 #fffcf2',
  'series-skin-side': 'down 0 #b5ab95, 1 #80776a',
  'series-dark': 'slant 0 #4b382e, .4 #33251e, 1 #1d1410',
  'series-dark-top': 'slant 0 #3d2d25, .45 #725a4b, .62 #5c473a, 1 #46352b',
  'series-accent': 'slant 0 #ef8f3a, .4 #d4621c, 1 #93380f',
  officeWall: 'down 0 #b9ad96, .22 #e9dfc9, 1 #cfc3aa',
  smokedGlass: 'slant 0 #3a302c, .3 #17110f, .32 #2a2220, .5 #120d0c, 1 #070505',
  cityDusk: 'down 0 #33406e, .45 #a8698a, .75 #f2a566, 1 #ffd89a',
});

/** Bright letters on a black strip, with a blue end for the unit's name. */
export const badge1107: Nameplate = ([left, right], bottom, model) => {
  const tall = (right - left) / 12;
  const split = left + (right - left) * 0.52;
  const name = model === 'TERMINAL' ? 'CONSOLE' : model;
  return [
    slab(inset([left, right], -0.08), [bottom - 0.08, bottom + tall + 0.08], 'steel', 0.1),
    slab([left, split], [bottom, bottom + tall], 'ebony'),
    slab([split, right], [bottom, bottom + tall], '#2a629c'),
    legend('UNIVAC', (left + split) / 2, bottom + tall * 0.27, tall * 0.6, '#e4e8e8', 'badge'),
    legend(name, (split + right) / 2, bottom + tall * 0.3, tall * 0.56, '#eef2f2', 'heading'),
  ];
};

/** SPERRY and UNIVAC with a four-pointed star between them, centred on `x`. */
export function sperryUnivac(x: number, height: number, size: number, colour: string): Drawing {
  const [middle, long, short] = [-height - size * 0.36, size * 0.62, size * 0.13];
  const star = [
    [0, -long],
    [short, -short],
    [long, 0],
    [short, short],
    [0, long],
    [-short, short],
    [-long, 0],
    [-short, -short],
  ];
  return [
    legend('SPERRY', x - size * 3.75, height, size, colour, 'badge'),
    surface(star.map(([across, down]) => `${x + across!},${middle + down!}`).join(' '), '#e8742a'),
    legend('UNIVAC', x + size * 3.8, height, size, colour, 'badge'),
  ];
}
