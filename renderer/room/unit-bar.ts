// What can be done to the unit in view, as buttons.
import { html, nothing, type TemplateResult } from 'lit';
import { counted } from '../../machines/basics/words.ts';
import type { UnitView } from '../../machines/core/views.ts';
import { kindOnUnit, showMedium, takesMedia } from '../app/actions.ts';
import { chooseFiles } from '../app/dropping.ts';
import { Component } from '../component.ts';
import { attempt, currentFrame, currentMachine, fromFrames, model$, pane$ } from '../host/state.ts';
import type { Spot } from './fixture.ts';

const BOX_OF_CARDS = 2000;

function describe(view: UnitView | undefined): string {
  switch (view?.kind) {
    case 'reader':
      return `${counted(view.hopper + (view.waiting ? 1 : 0), 'card')} to read, ${view.stacker} read`;
    case 'punch':
      return `${counted(view.hopper, 'card')} to feed, ${view.stacker + view.selectStacker} stacked`;
    case 'printer':
      return `${counted(view.strikeCount, 'line')}, ${Math.ceil(view.supply * 100)}% of the paper left`;
    case 'tape':
      return view.reelName === null
        ? 'No reel'
        : `${view.reelName}, at block ${view.blockIndex} of ${view.blockCount}`;
    case 'paper-reader':
      return view.length === 0
        ? 'No tape'
        : `At frame ${Math.floor(view.position)} of ${view.length}`;
    case 'paper-punch':
      return `${counted(view.length, 'frame')} punched`;
    case 'typewriter':
      return counted(view.lineCount, 'line');
    case 'catalogue':
      return counted(new Set(view.entries.map(({ file }) => file)).size, 'file');
    default:
      return '';
  }
}

class UnitBar extends Component {
  static override properties = { spot: { attribute: false } };
  declare spot: Spot;
  private readonly summary = this.latest(() =>
    fromFrames(({ units }) => describe(units[this.spot.unit!])),
  );

  override render(): TemplateResult {
    const machine = currentMachine();
    const unit = this.spot.unit!;
    const kind = kindOnUnit(unit);
    return html`<span>${this.summary.value}</span>
      ${this.spot.handles?.map((handle) => html`<button @click=${() => showMedium(kind, { machine, unit: handle.unit, side: handle.side })}>${handle.label === 'Listing' ? 'Read the paper' : handle.label}</button>`) ?? nothing}
      ${currentFrame()?.units[unit]?.kind === 'printer' && !this.spot.lacksPaperLoop ? html`<button @click=${() => pane$.next({ show: 'loop', unit })}>Paper loop</button>` : nothing}
      ${takesMedia(unit) ? this.loading(machine, unit) : nothing}`;
  }

  private loading(machine: string, unit: string): TemplateResult {
    const kind = kindOnUnit(unit);
    const choosing = (label: string): TemplateResult =>
      html`<button @click=${() => chooseFiles({ machine, unit })}>${label}</button>`;
    if (unit === 'catalogue')
      return html`<button @click=${() => pane$.next({ show: 'catalogue' })}>
        Look through them
      </button>`;
    if (kind === 'paper-tape') return choosing('Load tape…');
    const isReader = currentFrame()?.units[unit]?.kind === 'reader';
    const count = isReader ? model$.value?.trailingBlanks || 1 : BOX_OF_CARDS;
    const isReel = kind === 'reel';
    return html`${choosing(isReel ? 'Mount image…' : 'Add cards…')}
      <button @click=${() => attempt('addBlanks', { machine, unit, count })}>
        ${isReel ? 'Mount blank reel' : `Add ${counted(count, 'blank')}`}
      </button>`;
  }
}

customElements.define('univac-unit-bar', UnitBar);
