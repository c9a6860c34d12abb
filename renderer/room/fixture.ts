import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Side } from '../../machines/core/unit.ts';
import { Component } from '../component.ts';
import { placementOf, type Rect, type Stand } from './perspective.ts';
import type { Drawing } from './shapes.ts';

/** Media in the room that can be clicked to look at, or dragged away. */
export interface Handle {
  readonly label: string;
  readonly unit: string;
  readonly side: Side;
  readonly area: Rect;
}

/** A part of the room that the camera can go to. */
export interface Spot {
  readonly id: string;
  readonly label: string;
  /** Where it is clicked and dropped on. */
  readonly area: Rect;
  /** What fills the window when it is zoomed. */
  readonly closeUp: Rect;
  readonly unit?: string;
  readonly handles?: readonly Handle[];
  /** For a printer that controls its forms in some other way. */
  readonly lacksPaperLoop?: boolean;
}

export interface RoomPlan {
  readonly whole: Rect;
  /** In the order of their buttons. The console's id is `panel`. */
  readonly spots: readonly Spot[];
  /** Back to front. */
  readonly contents: TemplateResult;
}

export function layer(
  extent: Rect,
  drawing: unknown,
  kind: 'still' | 'moving' | 'controls' = 'still',
): TemplateResult {
  // Browsers snap an SVG's box to whole pixels, which would shift layers apart when zoomed.
  const [x, y] = [Math.floor(extent.x), Math.floor(extent.y)];
  const area = { x, y, width: Math.ceil(extent.width + 1), height: Math.ceil(extent.height + 1) };
  const viewBox = `${area.x} ${area.y} ${area.width} ${area.height}`;
  return html`<svg
    class="layer ${kind}"
    viewBox=${viewBox}
    .style=${placementOf(area)}
    aria-hidden=${kind === 'controls' ? nothing : 'true'}
  >
    ${drawing}
  </svg>`;
}

/** Equipment drawn in two layers, so that what moves is repainted without what stands still. */
export abstract class Fixture extends Component {
  static override properties = { stand: { attribute: false }, unit: {} };
  declare stand: Stand;
  declare unit: string;

  protected abstract get extent(): Rect;
  protected abstract get movingExtent(): Rect;
  protected abstract drawStill(): Drawing;
  protected abstract drawMoving(): Drawing;

  override render(): TemplateResult {
    const still = guard([this.stand], () => layer(this.extent, this.drawStill()));
    return html`${still}${layer(this.movingExtent, this.drawMoving(), 'moving')}`;
  }
}
