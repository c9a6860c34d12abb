// A run's print, counted in pages, with the heading and margins that the run has asked for.
import { InputError } from '../../../../basics/errors.ts';
import { COUNT, FLAG, text, whole } from '../../../../basics/shape.ts';
import { initialValues, stateOf } from '../../../../core/state.ts';

export const NEW_PAGE = -1;
const FORM_LINES = 66;
/** The printer itself keeps this far from the perforations. */
const LEAST_MARGIN = 3;
const USUAL_LINES = FORM_LINES - 2 * LEAST_MARGIN;
const HEADING_COLUMNS = 96;
const HEADING_LINES = 2;

export interface Paper {
  readonly hasRoomToPrint: boolean;
  readonly hasPages: boolean;
  print(line: string, spacing: number): void;
}

const FIELDS = {
  heading: text(HEADING_COLUMNS).orNull(),
  /** Counted from the least margin: the lines left blank, the last that is used, and the latest. */
  top: whole(0, USUAL_LINES),
  bottom: whole(0, USUAL_LINES).startingAt(USUAL_LINES),
  line: COUNT,
  isEjecting: FLAG,
  number: COUNT,
  count: COUNT,
};

export class Pages {
  readonly state = stateOf(FIELDS);

  constructor(private readonly paper: Paper) {}

  get hasRoom(): boolean {
    return this.paper.hasRoomToPrint;
  }

  reset(): void {
    Object.assign(this.state, initialValues(FIELDS));
  }

  print(line: string, spacing = 1): void {
    const { state, paper } = this;
    const isTurning =
      spacing === NEW_PAGE || state.isEjecting || state.line + spacing > state.bottom;
    const isPlain = state.heading === null && state.top === 0 && state.bottom === USUAL_LINES;
    if (isTurning || state.count === 0) {
      state.count++;
      state.number++;
    }
    if (isTurning && !isPlain && paper.hasPages) this.beginPage(line);
    else {
      paper.print(line, state.isEjecting ? NEW_PAGE : spacing);
      state.line = isTurning ? 1 : state.line + spacing;
    }
    state.isEjecting = false;
  }

  /** It takes effect on a new page, whose number may be given. */
  setHeading(heading: string | null, number?: number): void {
    const { state } = this;
    state.heading = heading?.slice(0, HEADING_COLUMNS) ?? null;
    state.isEjecting ||= heading !== null && this.paper.hasPages;
    if (number) state.number = number - 1;
  }

  setMargins(length: number, top: number, bottom: number): void {
    const first = Math.max(0, top - LEAST_MARGIN);
    const last = Math.min(USUAL_LINES, length - bottom - LEAST_MARGIN);
    if (!(last > first + HEADING_LINES)) throw new InputError('those margins leave no lines');
    Object.assign(this.state, { top: first, bottom: last, isEjecting: this.paper.hasPages });
  }

  /** Makes the next single-spaced line that one, counted from the top margin. */
  spaceTo(line: number): void {
    const { state } = this;
    const before = Math.min(state.top + line, state.bottom) - 1;
    if (state.line > before || state.isEjecting) {
      state.isEjecting = true;
      if (line > 1) this.print('');
    }
    if (!state.isEjecting && state.line < before) this.print('', before - state.line);
  }

  private beginPage(line: string): void {
    const { state, paper } = this;
    const { heading, top, number } = state;
    const first = heading === null ? line : `${heading.padEnd(HEADING_COLUMNS)}  PAGE ${number}`;
    if (top > 0) paper.print('', NEW_PAGE);
    paper.print(first, top || NEW_PAGE);
    if (heading !== null) paper.print(line, HEADING_LINES);
    state.line = top + 1 + (heading === null ? 0 : HEADING_LINES);
  }
}
