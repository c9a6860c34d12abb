// Paper climbs from its box, past the type and the tractors, and over the back.
import { html, type TemplateResult } from 'lit';
import type { PrinterView } from '../../machines/core/views.ts';
import { fromFrames } from '../host/state.ts';
import type { Spot } from '../room/fixture.ts';
import { grown, type Rect, type Span, type Stand } from '../room/perspective.ts';
import { type Drawing, inset, onFace, slab } from '../room/shapes.ts';
import { paperInPrinter } from './fanfold.ts';
import { type Cabinet, Mechanism } from './mechanism.ts';
import {
  BAY,
  clipped,
  HAMMERS,
  onPaper,
  PAPER,
  PAPER_TOP,
  paperInBay,
  tractor,
} from './paper-path.ts';

export interface PrinterDesign extends Cabinet {
  /** How far behind the cabinet's front the paper passes the hammers. */
  readonly headDepth: number;
  /** The height from which the paper can be seen there. */
  readonly paperFrom: number;
  /** The opening that shows the box of forms. */
  readonly bay?: Span;
  /** Letters from a drum stray up and down; those from a bar or band stray sideways. */
  readonly isDrum: boolean;
  /** Letters are drawn plainly while it runs, as nobody could see how they sit. */
  readonly isFast?: boolean;
  readonly lacksPaperLoop?: boolean;
  /** Whether a character is on the paper yet, part of the way through its line. */
  isStruck?(character: string, column: number, phase: number): boolean;
  /** For type that has characters which listings spell otherwise. */
  asPrinted?(text: string): string;
  /** The type, and whatever else lies in front of the paper. */
  drawType(view: PrinterView): Drawing;
}

export function linePrinter(stand: Stand, design: PrinterDesign): TemplateResult {
  return html`<univac-line-printer
    .stand=${stand}
    .design=${design}
    unit="printer"
  ></univac-line-printer>`;
}

export function printerSpot(stand: Stand, design: PrinterDesign): Spot {
  const { body, headDepth, lacksPaperLoop = false } = design;
  const paper = stand.cover(PAPER, [HAMMERS, PAPER_TOP], [headDepth, headDepth]);
  return {
    id: 'printer',
    label: 'Printer',
    unit: 'printer',
    lacksPaperLoop,
    area: stand.cover(body.x, body.height),
    closeUp: design.closeUp(stand),
    handles: [{ label: 'Listing', unit: 'printer', side: 'output', area: paper }],
  };
}

class LinePrinter extends Mechanism<PrinterDesign> {
  private readonly state = this.latest(() =>
    fromFrames(({ units, speed, status }) => {
      const view = units[this.unit] as PrinterView;
      return {
        view: this.design.isStruck ? view : { ...view, phase: null },
        isBlurred: status.state === 'running' && (speed === 'max' || this.design.isFast === true),
      };
    }),
  );

  protected get movingExtent(): Rect {
    return grown(this.stand.cover([9, 39], [3, PAPER_TOP + 1], [0, this.design.headDepth]), 1);
  }

  protected drawMoving(): Drawing {
    if (!this.state.value) return [];
    const { stand, design } = this;
    const { view, isBlurred } = this.state.value;
    const { isDrum, isStruck = () => true, asPrinted = (text: string) => text } = design;
    const struck = Array.from(view.striking ?? '', (character, column) =>
      isStruck(character, column, view.phase ?? 0) ? character : ' ',
    );
    const paper = paperInPrinter({
      line: view.line,
      strikes: view.recent.map((strike) => ({ ...strike, text: asPrinted(strike.text) })),
      partLine: asPrinted(struck.join('')),
      linesPerForm: view.loop.length,
      isBlurred,
      isDrum,
    });
    const seen: Span = [design.paperFrom, PAPER_TOP];
    return [
      onFace(stand, 0, paperInBay(view, design.bay ?? BAY.height)),
      onFace(
        stand,
        design.headDepth,
        clipped(PAPER, seen, onPaper(HAMMERS, paper)),
        slab(PAPER, seen, 'paper-light'),
        slab(PAPER, [PAPER_TOP - 1.8, PAPER_TOP], 'paper-curl'),
        inset(PAPER, 0.25).map((x) => tractor(x, view.line)),
        design.drawType(view),
      ),
    ];
  }
}

customElements.define('univac-line-printer', LinePrinter);
