// A mechanism is written once. What one machine's differs in is a description of its cabinet.
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Frame } from '../../machines/protocol/frame.ts';
import { fromFrames } from '../host/state.ts';
import { Fixture, layer } from '../room/fixture.ts';
import type { Box, Rect, Stand } from '../room/perspective.ts';
import { type Drawing, inset } from '../room/shapes.ts';

/** The lamps and switches that a cabinet asked for, and the control that the operator needs next. */
export interface Readings {
  readonly unit: string;
  readonly lamps: Frame['lamps'];
  readonly switches: Frame['switches'];
  readonly next: string | undefined;
}

/** Lamps and switches on a cabinet. They are redrawn only when one of `names` changes. */
interface ControlPanel {
  readonly names: RegExp;
  readonly box: Box;
  draw(stand: Stand, readings: Readings): Drawing;
}

export interface Cabinet {
  /** The outside of the cabinet, without the media that stand on it. */
  readonly body: Box;
  closeUp(stand: Stand): Rect;
  /** All that never moves. */
  draw(stand: Stand): Drawing;
  readonly controls?: ControlPanel;
}

/** Room for paper and hoppers above a cabinet. */
const HEADROOM = 24;

function readingsOf({ lamps, switches, nextStep }: Frame, unit: string, names: RegExp): Readings {
  const chosen = (levels: Frame['lamps']): Frame['lamps'] =>
    Object.fromEntries(Object.entries(levels).filter(([name]) => names.test(name)));
  const next = nextStep && names.test(nextStep.control) ? nextStep.control : undefined;
  return { unit, lamps: chosen(lamps), switches: chosen(switches), next };
}

export abstract class Mechanism<Design extends Cabinet> extends Fixture {
  declare design: Design;
  private readonly readings = this.latest(() =>
    fromFrames(
      (frame) => this.design.controls && readingsOf(frame, this.unit, this.design.controls.names),
    ),
  );

  protected get extent(): Rect {
    const { x, height, depth } = this.design.body;
    return this.stand.cover(inset(x, -4), [height[0] - 1, height[1] + HEADROOM], inset(depth, -3));
  }

  override render(): TemplateResult {
    return html`${super.render()}${guard([this.readings.value], () => this.controlsLayer())}`;
  }

  protected drawStill(): Drawing {
    return this.design.draw(this.stand);
  }

  private controlsLayer(): unknown {
    const { stand, design, readings } = this;
    if (!design.controls || !readings.value) return nothing;
    const area = stand.coverBox(design.controls.box);
    return layer(area, design.controls.draw(stand, readings.value), 'controls');
  }
}
