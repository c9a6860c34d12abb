// The line printer: 92 type wheels under the platen, and the format switchboard below them.
import { html, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { PrinterView } from '../../../machines/core/views.ts';
import { range, scatter } from '../../component.ts';
import { attempt, currentMachine, fromFrames, unitView$ } from '../../host/state.ts';
import { paperInPrinter } from '../../peripherals/fanfold.ts';
import {
  BAY,
  clipped,
  HAMMERS,
  MIDDLE,
  onPaper,
  PAPER,
  PAPER_TOP,
  paperInBay,
  tractor,
} from '../../peripherals/paper-path.ts';
import { Fixture, layer, type Spot } from '../../room/fixture.ts';
import { grown, type Rect, type Span, type Stand } from '../../room/perspective.ts';
import {
  disc,
  type Drawing,
  legend,
  louvres,
  onFace,
  recess,
  slab,
  stroke,
  wheel,
} from '../../room/shapes.ts';
import { bat, button, caption, ENGRAVING, placed, ring, toggle } from './fittings.ts';
import { badge, greyCabinet } from './livery.ts';

/** The shared paper path is measured from here, a little left of the cabinet. */
export const PRINTER_X: Span = [9, 39];
const HEIGHT = 42.4;
const WELL = { x: [12.6, 35.4] as Span, height: [35.8, 41.6] as Span };
const WHEELS = { x: [MIDDLE - 6.6, MIDDLE + 2.6] as Span, height: [36.2, 38.7] as Span };
const BOARD = { x: [10.4, 37.6] as Span, height: [28.7, 35.1] as Span };
const POSITIONS = 10;
const CONTROL_SETTINGS = ['HOLD', 'ADVANCE', 'CLEAR'];

export function printerSpot(stand: Stand): Spot {
  return {
    id: 'printer',
    label: 'Printer',
    unit: 'printer',
    lacksPaperLoop: true,
    area: stand.cover(PRINTER_X, [0, HEIGHT]),
    closeUp: stand.cover(PRINTER_X, [BOARD.height[0] - 0.3, PAPER_TOP - 3]),
    handles: [
      {
        label: 'Listing',
        unit: 'printer',
        side: 'output',
        area: stand.cover(PAPER, [HAMMERS, PAPER_TOP]),
      },
    ],
  };
}

/** Each wheel has turned to its own character. */
function typeWheels(cycles: number): Drawing {
  const column = (index: number): number => WHEELS.x[0] + 0.05 + index * 0.1;
  const teeth = range(92).map(
    (index) =>
      `M${column(index).toFixed(2)} ${(-WHEELS.height[1] + 0.05 * scatter(index + cycles)).toFixed(2)}V${-WHEELS.height[0]}`,
  );
  return [
    slab(WELL.x, [37.2, 37.7], 'steel'),
    slab(WHEELS.x, WHEELS.height, '#1b1c20'),
    svg`<path d=${teeth.join('')} stroke="#c9ccce" stroke-width=".07" stroke-dasharray=".2 .09"></path>`,
    slab(WHEELS.x, WHEELS.height, 'crown'),
  ];
}

/** A switch of three positions, which a click moves on. `first` is the value of the top one. */
function threeWay(control: string, label: string, value: number, first: number): Drawing {
  const next = (): void =>
    void attempt('operate', {
      machine: currentMachine(),
      control,
      value: first + ((value - first + 1) % 3),
    });
  const onKey = ({ key }: KeyboardEvent): unknown => (key === ' ' || key === 'Enter') && next();
  return svg`<g class="control" tabindex="0" role="button" aria-label=${label} @click=${next} @keyup=${onKey}><title>${label}</title>${bat(1 - (value - first))}${ring(0.7)}</g>`;
}

class WheelPrinter extends Fixture {
  private readonly view = this.latest(() => unitView$<PrinterView>('printer'));
  private readonly isBlurred = this.latest(() =>
    fromFrames(({ speed, status }) => speed === 'max' && status.state === 'running'),
  );
  private readonly board = this.latest(() =>
    fromFrames(({ switches, lamps }) => ({
      settings: Object.fromEntries(
        Object.entries(switches).filter(([name]) => /^(format|printer)/.test(name)),
      ),
      count: range(POSITIONS).find((index) => lamps[`format-${index + 1}`]),
    })),
  );

  protected get extent(): Rect {
    return this.stand.cover([8, 41], [-1, 57], [-1, 26]);
  }

  protected get movingExtent(): Rect {
    return grown(this.stand.cover(WELL.x, [3, PAPER_TOP]), 1);
  }

  override render(): TemplateResult {
    const controls = (): TemplateResult =>
      layer(
        this.stand.cover(BOARD.x, BOARD.height),
        onFace(this.stand, 0, this.drawBoard()),
        'controls',
      );
    return html`${super.render()}${guard([this.board.value], controls)}`;
  }

  protected drawStill(): Drawing {
    const rack = `M${PAPER[0] - 0.9} ${-HEIGHT}V${2.2 - PAPER_TOP}q0 -2 2 -2H${PAPER[1] - 1.1}q2 0 2 2V${-HEIGHT}`;
    const names = [
      ['HOLD, ADV., CLEAR', 33.1],
      ['SPACE 1, 2, 3', 31.35],
      ['MULTIPLY', 29.6],
    ] as const;
    const front = [
      recess(BAY.x, [BAY.height[0], BAY.height[1] - 3]),
      [[10.2, 13.8] as const, [34.2, 37.8] as const].map((x) => louvres(x, 6, 24)),
      badge([16, 32], 26.1, 'LINE PRINTER'),
      slab(BOARD.x, BOARD.height, 'ebony', 0.4),
      names.map(([text, height]) => legend(text, 12.8, height, 0.4, ENGRAVING)),
      recess(WELL.x, WELL.height, 'lit-cavity'),
      slab(WELL.x, [38.6, 40.6], 'roller', 0.3),
      stroke(rack, '#55585f', 0.34),
      stroke(rack, '#eef0ec', 0.13),
    ];
    return [greyCabinet(this.stand, PRINTER_X, HEIGHT, 24, 3), onFace(this.stand, 0, front)];
  }

  protected drawMoving(): Drawing {
    const view = this.view.value;
    if (!view) return [];
    const { line, recent: strikes, loop, cycles, striking } = view;
    const paper = paperInPrinter({
      line,
      strikes,
      partLine: striking ?? '',
      linesPerForm: loop.length,
      isBlurred: this.isBlurred.value ?? false,
      isDrum: true,
      above: 15,
      below: 3,
    });
    const seen: Span = [WELL.height[0] + 1, PAPER_TOP];
    return onFace(
      this.stand,
      0,
      clipped(BAY.x, [BAY.height[0], BAY.height[1] - 3], paperInBay(view)),
      clipped(PAPER, seen, onPaper(HAMMERS, paper)),
      slab(PAPER, seen, 'paper-light'),
      slab(PAPER, [PAPER_TOP - 1.8, PAPER_TOP], 'paper-curl'),
      [PAPER[0] + 0.25, PAPER[1] - 0.25].map((x) => tractor(x, line)),
      svg`${guard([cycles], () => typeWheels(cycles))}`,
      [14, 34].map((x) => wheel(x, 37.45, 1.1, line * 21, 'brass')),
    );
  }

  private drawBoard(): Drawing {
    const { settings = {}, count } = this.board.value ?? {};
    const column = (index: number): Drawing => {
      const [name, label] = [`format${index + 1}`, `Format ${index + 1}`];
      const [control = 0, space = 1, position = 0] = ['control', 'space', 'multiply'].map(
        (row) => settings[`${name}-${row}`],
      );
      const x = 16 + index * 1.85;
      return [
        disc(x, 34.5, 0.2, index === count ? '#ff7a33' : '#3a2420'),
        placed(
          x,
          33.25,
          threeWay(
            `${name}-control`,
            `${label} ${CONTROL_SETTINGS[control] ?? 'CLEAR'}`,
            control,
            0,
          ),
        ),
        placed(x, 31.5, threeWay(`${name}-space`, `${label} SPACE ${space}`, space, 1)),
        placed(
          x,
          29.75,
          toggle({ control: `${name}-multiply`, label: `${label} MULTIPLY`, position }),
        ),
      ];
    };
    return [
      range(POSITIONS).map(column),
      placed(
        35.6,
        33.9,
        caption('CLEAR/CONTROL'),
        button(
          { control: 'printer-clear', label: 'Printer CLEAR CONTROL' },
          settings['printer-clear'] === 1,
        ),
      ),
      placed(
        35.6,
        30.7,
        caption('INTERRUPT'),
        toggle({
          control: 'printer-interrupt',
          label: 'Printer INTERRUPT',
          position: settings['printer-interrupt'] ?? 0,
        }),
      ),
    ];
  }
}

customElements.define('univac-1103a-printer', WheelPrinter);
