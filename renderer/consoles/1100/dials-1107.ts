// The 1107 console's six digits of P, and its load channel selector.
import { html, nothing, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { Component, range } from '../../component.ts';
import { brightness, focusRing, onPressKey } from '../../controls/controls.ts';
import { attempt, currentMachine, fromFrames } from '../../host/state.ts';
import { layer } from '../../room/fixture.ts';
import type { Paint } from '../../room/paints.ts';
import { type Span, span, type Stand } from '../../room/perspective.ts';
import { disc, type Drawing, legend, onFace, slab, stroke } from '../../room/shapes.ts';
import { PAINTS_1107 } from './livery.ts';

/** The panel stands this far behind the desk's edge. */
export const FACE = 15;
export const DIGITS = { left: 23.5, pitch: 3, height: span(39.2, 43) };
const SELECTOR = { x: 45.2, height: 40.2, radius: 2.35 };
export const ENGRAVING = '#dfe4e4';

/** The six glow tubes, unlit. */
export function tubes(): Drawing {
  return range(6).map((index) => {
    const x = DIGITS.left + index * DIGITS.pitch;
    const glass = (fill: Paint, opacity = 1): Drawing =>
      slab([x - 1.25, x + 1.25], DIGITS.height, fill, 1.1, opacity);
    return [
      glass('#1a100c'),
      glass(PAINTS_1107.readoutGlow),
      legend('8', x, 40, 3.2, '#4a3024'),
      glass('lens', 0.55),
    ];
  });
}

/** A tube's numerals stand one behind another, and shine for as long as each is chosen. */
function readout(duties: readonly number[], index: number): Drawing {
  const x = DIGITS.left + index * DIGITS.pitch;
  return duties.map((duty, value) => {
    const level = brightness(duty);
    const numeral = guard([], () => legend(String(value), x, 40, 3.2, '#ffd2a0', 'numeral'));
    return svg`<g visibility=${duty === 0 ? 'hidden' : nothing} fill-opacity=${level} stroke-opacity=${level * 0.75}>${numeral}</g>`;
  });
}

function turnSelector(value: number): void {
  void attempt('operate', {
    machine: currentMachine(),
    control: 'load-channel',
    value: (value + 16) % 16,
  });
}

function selector(channel: number, wanted: number | undefined): Drawing {
  const { x, height, radius } = SELECTOR;
  const position = (number: number): Drawing => {
    const angle = (number * Math.PI) / 8;
    const [across, up] = [x + radius * Math.sin(angle), height + radius * Math.cos(angle)];
    return svg`<g @click=${() => turnSelector(number)}>${[disc(across, up, 0.46, '#000', 0.001), number === wanted ? focusRing([across - 0.5, across + 0.5], [up - 0.5, up + 0.5], 0.5) : nothing, legend(String(number), across, up - 0.2, 0.56, ENGRAVING)]}</g>`;
  };
  const turnOn = (): void => turnSelector(wanted ?? channel + 1);
  // Left and right are kept for leaving the knob.
  const onKey = (event: KeyboardEvent): void => {
    onPressKey(turnOn)(event);
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    turnSelector(channel + step);
  };
  const knob = [
    disc(x + 0.15, height - 0.22, 1.65, '#000', 0.5),
    disc(x, height, 1.6, 'hub'),
    disc(x, height, 1.35, 'rubber'),
    svg`<g transform="translate(${x} ${-height}) rotate(${channel * 22.5})">${[slab([-0.36, 0.36], [-1.3, 1.7], 'ebony', 0.3), stroke('M0 -.3V-1.6', '#fff', 0.13)]}</g>`,
    focusRing([x - 1.7, x + 1.7], [height - 1.7, height + 1.7], 1.7),
  ];
  return svg`<g class="control ${wanted === undefined ? '' : 'next'}" data-control="load-channel" tabindex="-1" role="slider" aria-label="LOAD CHANNEL"
    aria-current=${wanted === undefined ? nothing : 'step'} aria-valuemin="0" aria-valuemax="15" aria-valuenow=${channel} @keydown=${onKey}>
    <g @click=${turnOn}>${knob}</g>${range(16).map(position)}</g>`;
}

class Dials1107 extends Component {
  static override properties = { stand: { attribute: false } };
  declare stand: Stand;
  private readonly shown = this.latest(() =>
    fromFrames(({ lamps, switches, nextStep }) => ({
      digits: range(6).map((digit) =>
        range(8).map(
          (value) => Math.ceil((lamps[`p-${digit + 1}-${value}`] ?? 0) * 8 - 0.01) / 8 || 0,
        ),
      ),
      channel: switches['load-channel'] ?? 0,
      wanted: nextStep?.control === 'load-channel' ? nextStep.value : undefined,
    })),
  );

  override render(): TemplateResult {
    const { digits = [], channel = 0, wanted } = this.shown.value ?? {};
    const address = digits.map((duties) => duties.indexOf(Math.max(...duties))).join('');
    const { stand } = this;
    const placed = (x: Span, drawing: Drawing): TemplateResult =>
      layer(stand.cover(x, [37, 44], [FACE, FACE]), onFace(stand, FACE, drawing), 'controls');
    const display = svg`<g role="img" aria-label="Program address ${address}">${digits.map(readout)}</g>`;
    return html`${placed([21, 41], display)}${guard([channel, wanted], () => placed([41.5, 49], selector(channel, wanted)))}`;
  }
}

customElements.define('univac-1107-dials', Dials1107);
