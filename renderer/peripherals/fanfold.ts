// Green-bar paper as it stands in a printer, in hundredths of an inch from its top left corner.
import { svg } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { FANFOLD, type Strike } from '../../machines/media/paper/listing.ts';
import { range, scatter } from '../component.ts';
import type { Drawing } from '../room/shapes.ts';

const WIDTH = FANFOLD.width * 100;
const STRIP = FANFOLD.stripWidth * 100;
export const LINE = 100 / FANFOLD.linesPerInch;
/** Bars and holes repeat every inch. */
const REPEAT_LINES = 2 * FANFOLD.linesPerBar;
const MOST_POSITIONS = 132;

/** A bar printer's letters stray sideways, each hammer always by the same few thousandths. */
const POSITIONS = range(MOST_POSITIONS)
  .map((column) =>
    (FANFOLD.leftMargin * 100 + column * 10 + (scatter(column) - 0.5) * 0.8).toFixed(2),
  )
  .join(' ');

/** A drum printer's stray up and down instead. Each figure is a step from the letter before. */
const RISES = range(MOST_POSITIONS)
  .map((column) => ((scatter(column + 1) - scatter(column)) * 1.5).toFixed(2))
  .join(' ');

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

/** Placing and shading each letter is slow, and in a blur of paper nobody can see it. */
function printedLine(
  text: string,
  y: number,
  line: number,
  isBlurred: boolean,
  isDrum: boolean,
): Drawing {
  const x = isBlurred ? FANFOLD.leftMargin * 100 : POSITIONS;
  return svg`<text class="struck ${isBlurred ? 'blurred' : ''}" x=${x} y=${y + LINE * 0.8} dy=${isDrum && !isBlurred ? RISES : 0} fill-opacity=${0.86 + 0.14 * scatter(line)}>${text}</text>`;
}

export interface PaperInPrinter {
  /** The line at the hammers, whose top is at y = 0. */
  readonly line: number;
  readonly strikes: readonly Strike[];
  /** The characters of the present line that have been struck so far. */
  readonly partLine: string;
  readonly linesPerForm: number;
  readonly isBlurred: boolean;
  readonly isDrum?: boolean;
  /** Whole inches of paper to draw above and below the hammers. */
  readonly above: number;
  readonly below: number;
}

export function paperInPrinter({
  line,
  strikes,
  partLine,
  linesPerForm,
  isBlurred,
  isDrum = false,
  above,
  below,
}: PaperInPrinter): Drawing {
  // Lines are placed from a nearby origin: far down a box, SVG's numbers are too coarse.
  const origin = Math.floor(line / 600) * 600;
  const firstBar = Math.floor(line / REPEAT_LINES) * REPEAT_LINES - above * REPEAT_LINES;
  const folds = range(Math.ceil(((above + below) * FANFOLD.linesPerInch) / linesPerForm) + 2)
    .map((index) => (Math.floor(firstBar / linesPerForm) + index) * linesPerForm)
    .map((fold) => `M0 ${(fold - origin) * LINE}H${WIDTH}`);
  const keyed = strikes.map((strike, index) => {
    const overprint = index - strikes.findIndex((other) => other.line === strike.line);
    return { ...strike, key: `${strike.line} ${overprint}` };
  });
  return svg`<g transform="translate(0 ${(origin - line) * LINE})">
    <g transform="translate(0 ${(firstBar - origin) * LINE})">${guard([above, below], () => blankPaper(above + below + 1))}</g>
    <path d=${folds.join('')} stroke="#000" stroke-opacity=".06" stroke-width="14"></path>
    <path d=${folds.join('')} stroke="#8c887a" stroke-width="1.6" stroke-dasharray="9 5"></path>
    ${repeat(
      keyed,
      ({ key }) => key,
      (strike) =>
        printedLine(strike.text, (strike.line - origin) * LINE, strike.line, isBlurred, isDrum),
    )}
    ${printedLine(partLine, (Math.round(line) - origin) * LINE, line, false, isDrum)}
  </g>`;
}
