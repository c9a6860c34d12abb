// The drum view: the turning drum at any slow speed, and the word times that each instruction loses.
import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { auditTime, from, switchMap } from 'rxjs';
import { type DrumStep, timeLost } from '../../machines/core/drum-meter.ts';
import { counted } from '../../machines/basics/words.ts';
import { type Frame, SLOWEST } from '../../machines/protocol/frame.ts';
import type { LatencyRow } from '../../machines/protocol/workbench.ts';
import { Component, valueOf } from '../component.ts';
import { attempt, currentMachine, frames$, fromFrames } from '../host/state.ts';
import { sourceCell } from '../workbench/debugger.ts';
import { bar } from '../workbench/past.ts';
import { drawDrum, drawSurface, PICTURE_SIZE, stepAt } from './drum-picture.ts';

const ROWS = 60;
const REFRESH_MS = 500;
/** Any faster, and the eye could not follow the drum round. */
const SLOW_ENOUGH_TO_TURN = 100;

function addressText(address: number | null): string {
  return address === null ? 'a register' : String(address).padStart(4, '0');
}

function doing(step: DrumStep | undefined, time: number): string {
  if (!step) return 'Nothing has run yet.';
  const subject = `The instruction at ${addressText(step.address)}`;
  if (time > step.doneAt)
    return `${subject} waits ${counted(step.nextAt - step.doneAt, 'word time')} for the next, at ${addressText(step.next)}.`;
  const isSearching = time > step.searchFrom && time <= step.searchTo;
  const sought =
    step.operand === null ? 'its band' : `its operand, at ${addressText(step.operand)}`;
  return isSearching
    ? `${subject} waits ${counted(step.searchTo - step.searchFrom, 'word time')} for ${sought}.`
    : `${subject} is at work.`;
}

function profile(rows: readonly LatencyRow[]): TemplateResult {
  const total = (part: (row: LatencyRow) => number): number =>
    rows.reduce((sum, row) => sum + part(row), 0);
  const [lost, working] = [total(timeLost), total((row) => row.working)];
  const longest = rows.reduce((most, row) => Math.max(most, timeLost(row) + row.working), 1);
  const line = (row: LatencyRow): TemplateResult =>
    html`<tr>
      <td class="bars">
        ${bar(row.working / longest, 'working')}${bar(row.awaitingOperand / longest, 'operand')}${bar(row.awaitingNext / longest)}
      </td>
      <td class="figure">${row.awaitingOperand}</td>
      <td class="figure">${row.awaitingNext}</td>
      <td class="figure dim">${row.executions}</td>
      <th scope="row">${row.code.label}</th>
      ${row.code.source ? sourceCell(row.code) : html`<td class="source">${row.code.text}</td>`}
    </tr>`;
  return html`<p>
      ${counted(lost, 'word time')} lost in waiting for the drum:
      ${Math.round((100 * lost) / (lost + working || 1))}% of the processor's own time.
    </p>
    <div class="scroller" tabindex="0" role="region" aria-label="Word times lost">
      <table class="words">
        <thead>
          <tr>
            <td></td>
            ${['For m', 'For next', 'Count', 'At', 'Source'].map((name) => html`<th scope="col">${name}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.slice(0, ROWS).map(line)}
        </tbody>
      </table>
    </div>`;
}

class DrumPane extends Component {
  private readonly frame = this.latest(() => frames$);
  private readonly rows = this.latest(() =>
    fromFrames(({ generation, timeline }) => [generation, timeline.count]).pipe(
      auditTime(REFRESH_MS),
      switchMap(() => from(attempt('latencies', { machine: currentMachine() }))),
    ),
  );
  private readonly machine = currentMachine();
  private surface: OffscreenCanvas | undefined;

  /** A machine left in slow motion would seem to have hung. */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    void attempt('slowDown', { machine: this.machine, times: 1 });
  }

  override render(): TemplateResult {
    const { drum, now = 0, slowdown = 1 } = this.frame.value ?? {};
    const time = drum ? now / drum.wordTime : 0;
    const pace = slowdown === 1 ? 'not slowed' : `${slowdown.toLocaleString('en')} times slower`;
    const slow = (event: Event): unknown =>
      attempt('slowDown', {
        machine: this.machine,
        times: Number((10 ** Number(valueOf(event))).toPrecision(2)),
      });
    return html`<h2>The drum <small>5,000 words, turning 295 times a second</small></h2>
      <label class="tools"
        >Slow motion
        <input
          type="range"
          min="0"
          max=${Math.log10(SLOWEST)}
          step="0.1"
          aria-valuetext=${pace}
          .value=${String(Math.log10(slowdown))}
          @input=${slow}
        />
        <small>${pace}</small>
      </label>
      <canvas
        width=${PICTURE_SIZE}
        height=${PICTURE_SIZE}
        role="img"
        aria-label="The drum, with the program's path: solid while it works, and broken while it waits"
      ></canvas>
      <p class="doing">${doing(stepAt({ steps: drum?.steps ?? [], time }), time)}</p>
      ${guard([this.rows.value], () => profile(this.rows.value ?? []))}`;
  }

  protected override updated(): void {
    const frame = this.frame.value;
    const pen = this.querySelector('canvas')!.getContext('2d')!;
    pen.reset();
    pen.drawImage((this.surface ??= surfacePicture()), 0, 0);
    pen.translate(PICTURE_SIZE / 2, PICTURE_SIZE / 2);
    if (!frame?.drum) return;
    const used = (this.rows.value ?? []).map(({ address }) => address);
    drawDrum(pen, {
      ...frame.drum,
      time: frame.now / frame.drum.wordTime,
      used,
      turns: isSeenToTurn(frame),
    });
  }
}

function isSeenToTurn({ slowdown }: Frame): boolean {
  return slowdown >= SLOW_ENOUGH_TO_TURN && !matchMedia('(prefers-reduced-motion: reduce)').matches;
}

function surfacePicture(): OffscreenCanvas {
  const canvas = new OffscreenCanvas(PICTURE_SIZE, PICTURE_SIZE);
  const pen = canvas.getContext('2d')!;
  pen.translate(PICTURE_SIZE / 2, PICTURE_SIZE / 2);
  drawSurface(pen);
  return canvas;
}

customElements.define('univac-drum', DrumPane);
