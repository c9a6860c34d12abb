// Green-bar paper as it stands in a printer, in hundredths of an inch from its top left corner.
import { svg } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { FANFOLD, type Strike } from '../../machines/media/paper/listing.ts';
import { range, scatter } from '../component.ts';
import type { Drawing } from '../room/shapes.ts';
import './fanfold.css';

const WIDTH = FANFOLD.width * 100;
const STRIP = FANFOLD.stripWidth * 100;
export const LINE = 100 / FANFOLD.linesPerInch;
/** Whole inches of paper drawn above and below the hammers. */
const ABOVE = 15;
const BELOW = 6;
/** Bars and holes repeat every inch. */
const REPEAT_LINES = 2 * FANFOLD.linesPerBar;

/**
 * Each hammer always strays by the same few thousandths: sideways on a bar printer, and up or down
 * on a drum. Placing letters one by one is slow, so a line is drawn as one run for each stray.
 */
const STRAYS = [-1, 0, 1];
const SIDEWAYS = 0.3;
const UPWARD = 0.55;

/** Blank paper, `inches` long, beginning with a green bar. */
export function blankPaper(inches: number): Drawing {
  const length = inches * 100;
  const bars = range(inches).map((inch) => `M${STRIP} ${inch * 100}H${WIDTH - STRIP}v50H${STRIP}z`);
  const edges = (margin: number, start: number): string =>
    `M${margin} ${start}V${length}M${WIDTH - margin} ${start}V${length}`;
  return svg`<rect width=${WIDTH} height=${length} fill="#f6f4ea"></rect>
    <path d=${bars.join('')} fill="#d5e8d0"></path>
    <path d=${edges(STRIP, 0)} stroke="#a9a596" stroke-width="1" stroke-dasharray="4 6"></path>
    <path d=${edges(STRIP / 2, 25)} stroke="#38343a" stroke-width=${FANFOLD.holeDiameter * 100} stroke-linecap="round" stroke-dasharray="0 50"></path>`;
}

function lettersStraying(text: string, stray: number): string {
  const strayOf = (column: number): number => Math.floor(scatter(column) * STRAYS.length) - 1;
  return Array.from(text, (letter, column) => (strayOf(column) === stray ? letter : ' '))
    .join('')
    .trimEnd();
}

/** In a blur of paper nobody can see strays or shading. */
function printedLine(
  text: string,
  y: number,
  line: number,
  isBlurred: boolean,
  isDrum: boolean,
): Drawing {
  const run = (letters: string, stray: number): Drawing =>
    svg`<text class="struck ${isBlurred ? 'blurred' : ''}" x=${FANFOLD.leftMargin * 100 + stray * SIDEWAYS} y=${y + LINE * 0.8 + (isDrum ? stray * UPWARD : 0)} fill-opacity=${0.86 + 0.14 * scatter(line)}>${letters}</text>`;
  return isBlurred ? run(text, 0) : STRAYS.map((stray) => run(lettersStraying(text, stray), stray));
}

export interface PaperInPrinter {
  /** The line at the hammers, whose top is at y = 0. */
  readonly line: number;
  readonly strikes: readonly Strike[];
  /** The characters of the present line that have been struck so far. */
  readonly partLine: string;
  readonly linesPerForm: number;
  readonly isBlurred: boolean;
  readonly isDrum: boolean;
}

export function paperInPrinter({
  line,
  strikes,
  partLine,
  linesPerForm,
  isBlurred,
  isDrum,
}: PaperInPrinter): Drawing {
  // Lines are placed from a nearby origin: far down a box, SVG's numbers are too coarse.
  const origin = Math.floor(line / 600) * 600;
  const firstBar = Math.floor(line / REPEAT_LINES) * REPEAT_LINES - ABOVE * REPEAT_LINES;
  const folds = range(Math.ceil(((ABOVE + BELOW) * FANFOLD.linesPerInch) / linesPerForm) + 2)
    .map((index) => (Math.floor(firstBar / linesPerForm) + index) * linesPerForm)
    .map((fold) => `M0 ${(fold - origin) * LINE}H${WIDTH}`);
  const keyed = strikes.map((strike, index) => {
    const overprint = index - strikes.findIndex((other) => other.line === strike.line);
    return { ...strike, key: `${strike.line} ${overprint}` };
  });
  return svg`<g transform="translate(0 ${(origin - line) * LINE})">
    <g transform="translate(0 ${(firstBar - origin) * LINE})">${guard([], () => blankPaper(ABOVE + BELOW + 1))}</g>
    <path d=${folds.join('')} stroke="#000" stroke-opacity=".06" stroke-width="14"></path>
    <path d=${folds.join('')} stroke="#8c887a" stroke-width="1.6" stroke-dasharray="9 5"></path>
    ${repeat(
      keyed,
      ({ key }) => key,
      ({ text, line: at }) =>
        guard([text, origin, isBlurred], () =>
          printedLine(text, (at - origin) * LINE, at, isBlurred, isDrum),
        ),
    )}
    ${printedLine(partLine, (Math.round(line) - origin) * LINE, line, isBlurred, isDrum)}
  </g>`;
}
