// Forty-seven toggles under a cover that swings down. Five pick an operation to stop on.
import { html, svg, type TemplateResult } from 'lit';
import { Component, range } from '../../component.ts';
import { operable } from '../../controls/controls.ts';
import { fromFrames } from '../../host/state.ts';
import { layer, type Spot } from '../../room/fixture.ts';
import { grown, type Rect, type Span, type Stand } from '../../room/perspective.ts';
import {
  disc,
  type Drawing,
  inset,
  legend,
  onFace,
  recess,
  slab,
  stroke,
} from '../../room/shapes.ts';
import { INK } from './livery.ts';

const CONTROL = 'test-switches';
const X: Span = [14.6, 26.6];
const HEIGHT: Span = [21.6, 30.2];
const COLUMNS = 8;
const TOGGLES = 47;
/** The first of the five that work, near the middle of the panel. */
const FIRST_WIRED = 18;
const WIRED = 5;

function areaOf(stand: Stand): Rect {
  return stand.cover(X, [HEIGHT[0] - 2, HEIGHT[1]]);
}

export function testPanelSpot(stand: Stand): Spot {
  return {
    id: CONTROL,
    label: 'Test switches',
    area: areaOf(stand),
    closeUp: grown(areaOf(stand), 0.6),
  };
}

function placeOf(index: number): [number, number] {
  return [
    X[0] + 1.1 + (index % COLUMNS) * 1.4,
    HEIGHT[1] - 0.9 - Math.floor(index / COLUMNS) * 1.36,
  ];
}

function toggle(index: number, isUp: boolean): Drawing {
  const [x, height] = placeOf(index);
  const tip = height + (isUp ? 0.42 : -0.42);
  return [
    stroke(`M${x} ${-height}L${x + 0.2} ${0.2 - tip}`, '#000', 0.22, 0.4),
    disc(x, height, 0.3, 'hub'),
    disc(x, height, 0.16, '#25262b'),
    stroke(`M${x} ${-height}V${-tip}`, '#d9dbdc', 0.15),
    disc(x, tip, 0.14, 'hub'),
  ];
}

function isWired(index: number): boolean {
  return index >= FIRST_WIRED && index < FIRST_WIRED + WIRED;
}

export function closedTestPanel(): Drawing {
  return [
    slab(X, HEIGHT, '#4b4636', 0.6),
    (['cream', 'stipple', 'crown'] as const).map((fill) =>
      slab(inset(X, 0.08), inset(HEIGHT, 0.08), fill, 0.55),
    ),
    slab(inset(X, 1), [HEIGHT[0] - 0.15, HEIGHT[0] + 0.2], 'steel', 0.15),
    legend('TEST SWITCHES', (X[0] + X[1]) / 2, 25.6, 0.55, INK, 'heading'),
  ];
}

export function openTestPanel(): Drawing {
  const [left, top] = placeOf(FIRST_WIRED);
  return [
    recess(X, HEIGHT, 'casting'),
    slab([left - 0.7, left + WIRED * 1.4 - 0.7], [top - 0.68, top + 0.68], 'lagoon', 0.2),
    range(TOGGLES)
      .filter((index) => !isWired(index))
      .map((index) => toggle(index, true)),
    slab(X, [HEIGHT[1] - 1.2, HEIGHT[1]], 'shade-down'),
    slab([X[0] + 0.2, X[1] + 0.5], [HEIGHT[0] - 3.2, HEIGHT[0]], 'shade-down'),
    svg`<path d="M${X[0]} ${-HEIGHT[0]}H${X[1]}l.5 1.9H${X[0] - 0.3}z" fill="url(#cream)" stroke="#6b644f" stroke-width=".05"></path>`,
    slab(inset(X, 1), [HEIGHT[0] - 0.2, HEIGHT[0] + 0.12], 'steel', 0.15),
    legend(
      '1-5: STOP ON AN OPERATION. UP IS 1',
      (X[0] + X[1]) / 2,
      HEIGHT[0] - 1.25,
      0.44,
      INK,
      'heading',
    ),
  ];
}

class TestPanel extends Component {
  static override properties = { stand: { attribute: false } };
  declare stand: Stand;
  private readonly setting = this.latest(() =>
    fromFrames(({ switches }) => switches[CONTROL] ?? 0),
  );

  override render(): TemplateResult {
    const toggles = range(WIRED).map((bit) => {
      const position = ((this.setting.value ?? 0) >> (WIRED - 1 - bit)) & 1;
      const [x, height] = placeOf(FIRST_WIRED + bit);
      return operable({ control: `${CONTROL}.${bit}`, label: `Test switch ${bit + 1}`, position }, [
        toggle(FIRST_WIRED + bit, position === 1),
        legend(String(bit + 1), x - 0.48, height + 0.25, 0.3),
        svg`<rect class="ring" x=${x - 0.62} y=${-height - 0.62} width="1.24" height="1.24" rx=".2"></rect>`,
        disc(x, height, 0.6, '#000', 0),
      ]);
    });
    return html`${layer(areaOf(this.stand), onFace(this.stand, 0, toggles), 'controls')}`;
  }
}

customElements.define('univac-1005-test-panel', TestPanel);
