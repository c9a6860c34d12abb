// A reader or a punch: cards leave a hopper, pass its stations and fall into one of its stackers.
import { html, type TemplateResult } from 'lit';
import type { NoView, PunchView, ReaderView } from '../../machines/core/views.ts';
import type { Card } from '../../machines/media/cards/card.ts';
import { cardCode } from '../../machines/media/cards/codes.ts';
import { fromFrames, model$ } from '../host/state.ts';
import type { Handle, Spot } from '../room/fixture.ts';
import type { Point, Rect, Span, Stand } from '../room/perspective.ts';
import { type Drawing, onFace } from '../room/shapes.ts';
import { CARD_WIDTH, cardAt } from './card-art.ts';
import { between, HOPPER_HEIGHT, hopperLoad, stackerLoad, stackHeight } from './card-mechanism.ts';
import { type Cabinet, Mechanism } from './mechanism.ts';

type CardView = ReaderView | PunchView;

interface Stacker {
  readonly label: string;
  /** What its unit's name adds to the machine's. */
  readonly suffix: string;
  readonly left: number;
}

export interface Motion<View> {
  readonly view: View;
  /** From 0 to 1 through a card's cycle, and 1 at rest. */
  readonly phase: number;
  /** Cycles since the start, for whatever turns. */
  readonly turns: number;
  /** The top of the stack that the passing card is bound for. */
  readonly landing: { readonly left: number; readonly height: number };
}

export interface CardDesign<View extends CardView = CardView> extends Cabinet {
  /** The hopper stands on top of the cabinet. */
  readonly hopper: { readonly left: number; readonly depth: number };
  readonly stackers: readonly Stacker[];
  readonly pockets: Span;
  readonly capacity: number;
  /** The cards on their way, and the parts that move them. */
  drawTransport(motion: Motion<View>): Drawing;
}

export function cardMachine(stand: Stand, design: CardDesign, unit: string): TemplateResult {
  return html`<univac-card-machine
    .stand=${stand}
    .design=${design}
    unit=${unit}
  ></univac-card-machine>`;
}

export function cardSpot(stand: Stand, design: CardDesign, unit: string, label: string): Spot {
  const { body, hopper, stackers, pockets } = design;
  const top = body.height[1];
  const feed = stand.cover(
    [hopper.left - 0.5, hopper.left + 8],
    [top, top + HOPPER_HEIGHT],
    [2, 6],
  );
  const stacker = ({ label: name, suffix, left }: Stacker): Handle => ({
    label: name,
    unit: unit + suffix,
    side: 'output',
    area: stand.cover([left, left + CARD_WIDTH], pockets),
  });
  return {
    id: unit,
    label,
    unit,
    area: stand.cover(body.x, [0, top + 4]),
    closeUp: design.closeUp(stand),
    handles: [{ label: 'Hopper', unit, side: 'input', area: feed }, ...stackers.map(stacker)],
  };
}

/** A card, printed in the code of the machine whose room this is. */
export function machineCard(card: Card | null, left: number, height: number, tilt = 1): Drawing {
  const code = model$.value?.cardCode;
  return cardAt(card, left, height, tilt, code ? cardCode(code) : undefined);
}

/** The card that comes down from the hopper, between two heights, as `drop` runs from 0 to 1. */
export function arrivingCard(
  card: Card | null,
  left: number,
  [from, to]: Span,
  drop: number,
): Drawing {
  return machineCard(drop > 0 ? card : null, left, between(from, to, drop), Math.max(0.05, drop));
}

/** The card that runs along the track as `run` goes from 0 to 1, and tips over as `fall` does. */
export function leavingCard(
  card: Card | null,
  [left, track]: Point,
  landing: Motion<CardView>['landing'],
  run: number,
  fall: number,
): Drawing {
  const height = between(track, landing.height, fall);
  return machineCard(card, between(left, landing.left, run), height, between(1, 0.15, fall));
}

class CardMachine extends Mechanism<CardDesign> {
  private readonly state = this.latest(() =>
    fromFrames(({ units }) => {
      const view = units[this.unit] as CardView;
      const countOf = ({ suffix }: Stacker): number => {
        if (suffix === '-select' && view.kind === 'punch') return view.selectStacker;
        return suffix ? ((units[this.unit + suffix] as NoView).length ?? 0) : view.stacker;
      };
      return { view, stacked: this.design.stackers.map(countOf) };
    }),
  );

  protected get movingExtent(): Rect {
    const { body } = this.design;
    return this.stand.cover(body.x, [10, body.height[1] + 14], [0, 7]);
  }

  protected drawMoving(): Drawing {
    if (!this.state.value) return [];
    const { stand, design } = this;
    const { body, hopper, stackers, pockets, capacity } = design;
    const { view, stacked } = this.state.value;
    const phase = view.phase ?? 1;
    const bound = view.kind === 'punch' && view.isSelected && stackers.length > 1 ? 1 : 0;
    const landing = {
      left: stackers[bound]!.left,
      height: pockets[0] + 0.5 + stackHeight(stacked[bound]!, capacity),
    };
    return [
      hopperLoad(stand, hopper.left, body.height[1], hopper.depth, view.hopper),
      stackers.map(({ left }, index) =>
        stackerLoad(stand, left, pockets[0], stacked[index]!, capacity),
      ),
      onFace(stand, 0, design.drawTransport({ view, phase, turns: view.cycles + phase, landing })),
    ];
  }
}

customElements.define('univac-card-machine', CardMachine);
