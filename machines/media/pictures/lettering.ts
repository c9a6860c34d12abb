// Lettering for drawn cards. A character is strokes between these points:
//   a b c
//   d e f
//   g h i
//   j k l
//   m n o
import type { Point } from './geometry.ts';

const GLYPHS = `0bdjnlfb 1dbn,mo 2dbfmo 3acfhlnj 4nbjl 5cagilnm 6cbdjnlig 7acn 8hdbfhjnlh
  9mnlfbdgi Amdbfo,gi Bmabfhlnm,gh Ccbdjno Dmabflnm Ecamo,gh Fcam,gh Gcbdjnoih Ham,co,gi Iac,bn,mo
  Jclnj Kam,cgo Lamo Mmahco Nmaoc Oacoma Pmacig Qbdjnlfb,ko Rmacigo Scbdlnm Tac,bn Uamoc Vanc
  Wamhoc Xao,cm Yahc,hn Zacmo +gi,ek -gi *dl,fj,gi /mc =df,jl (ceko )aehkm .nn ,km 'be $cdlm,bn
  :ee,kk ;ee,km <cgo >aim "ad,cf _mo |bn !bh,nn ?dbfh,nn #am,co,df,jl %mc,aa,oo &odbjnl`;

function pointOf(letter: string): Point {
  const index = letter.charCodeAt(0) - 'a'.charCodeAt(0);
  return [((index % 3) - 1) / 2, (Math.floor(index / 3) - 2) / 4];
}

const STROKES = new Map(
  GLYPHS.split(/\s+/).map((glyph) => [
    glyph[0]!,
    glyph
      .slice(1)
      .split(',')
      .map((stroke) => Array.from(stroke, pointOf)),
  ]),
);

/** Within a square of side 1 about the origin. A character that we cannot draw has none. */
export function strokesOf(character: string): readonly (readonly Point[])[] {
  return STROKES.get(character) ?? [];
}
