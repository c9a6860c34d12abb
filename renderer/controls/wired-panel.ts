// A panel that is a list of lamps and switches. Its family says where they are and how they look.
import { svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { PanelStep } from '../../machines/core/controls.ts';
import { Component } from '../component.ts';
import { fromFrames } from '../host/state.ts';
import { layer } from '../room/fixture.ts';
import type { Rect, Stand } from '../room/perspective.ts';
import type { Drawing } from '../room/shapes.ts';
import { lampImage, operable } from './controls.ts';

const LEVELS = 12;

export interface Fitting {
  /** A lamp has no control, and a control may have a lamp in it. */
  readonly control?: string;
  readonly lamp?: string;
  readonly isLatching?: boolean;
  /** For one switch of a field: its bit in the field's value. */
  readonly mask?: number;
  readonly label: string;
  /** Its middle, on the panel's face. */
  readonly x: number;
  readonly height: number;
}

function fieldOf({ control = '' }: Fitting): string {
  return control.split('.')[0]!;
}

function isOnIn({ mask = 1 }: Fitting, value: number): boolean {
  return (value & mask) !== 0;
}

function isAskedFor(fitting: Fitting, isOn: boolean, step: PanelStep | null | undefined): boolean {
  if (step?.control !== fieldOf(fitting)) return false;
  return step.value === undefined || isOnIn(fitting, step.value) !== isOn;
}

export abstract class WiredPanel<Item extends Fitting> extends Component {
  static override properties = { stand: { attribute: false } };
  declare stand: Stand;
  private readonly shown = this.latest(() =>
    fromFrames(({ lamps, switches, nextStep }) => ({ lamps, switches, nextStep })),
  );

  protected abstract readonly items: readonly Item[];
  protected abstract get extent(): Rect;
  /** Puts drawings on the panel's face. */
  protected abstract place(drawing: Drawing): Drawing;
  /** `duty` is the share of the time for which its lamp is lit. */
  protected abstract draw(item: Item, duty: number, isOn: boolean): Drawing;

  override render(): TemplateResult {
    const { lamps = {}, switches = {}, nextStep } = this.shown.value ?? {};
    const drawn = this.items.map((item) => {
      const duty = Math.round((lamps[item.lamp ?? ''] ?? 0) * LEVELS) / LEVELS;
      const isOn = isOnIn(item, switches[fieldOf(item)] ?? 0);
      const isNext = isAskedFor(item, isOn, nextStep);
      return svg`${guard([duty, isOn, isNext], () => this.fitted(item, duty, isOn, isNext))}`;
    });
    return layer(this.extent, this.place(drawn), 'controls');
  }

  private fitted(item: Item, duty: number, isOn: boolean, isNext: boolean): Drawing {
    const { control, label, isLatching } = item;
    const drawing = this.draw(item, duty, isOn);
    if (!control) return lampImage(label, duty, drawing);
    const position = isLatching ? Number(isOn) : undefined;
    return [
      operable({ control, label, position }, drawing, isNext),
      item.lamp ? lampImage(label, duty, []) : [],
    ];
  }
}
