// What is drawn over a straightened card, in inches: the holes found, the doubts and the text.
import { nothing, svg, type SVGTemplateResult } from 'lit';
import { widthOf } from '../../machines/media/cards/card.ts';
import { type CardCode, interpret } from '../../machines/media/cards/codes.ts';
import {
  CARD_HEIGHT,
  CARD_LENGTH,
  centreOfPosition,
  HOLE_HEIGHT,
  holesOfCard,
  type Layout,
  LAYOUTS,
} from '../../machines/media/pictures/layout.ts';
import { type CardReading, DOUBTFUL } from '../../machines/media/pictures/reading.ts';
import { VIEW_BORDER } from '../../machines/protocol/pictures.ts';

function mark(layout: Layout, position: number, kind: string, grown: number): SVGTemplateResult {
  const [x, y] = centreOfPosition(layout, position);
  const [width, height] = [layout.holeWidth + grown, HOLE_HEIGHT + grown];
  return svg`<rect class=${kind} x=${x - width / 2} y=${y - height / 2} width=${width} height=${height} rx=${layout.width === 90 ? width / 2 : 0}></rect>`;
}

/** A 90-column card's lower tier has its text below it. */
function text({ card }: CardReading, layout: Layout, code?: CardCode): SVGTemplateResult[] {
  const characters = interpret(card, code);
  // Browsers will not set type as small as a tenth of a unit.
  const xs = Array.from(
    { length: layout.places },
    (_, at) => 100 * centreOfPosition(layout, at)[0],
  );
  const tops = [-VIEW_BORDER, CARD_HEIGHT + VIEW_BORDER - 0.2].slice(
    0,
    card.length / layout.places,
  );
  return tops.map(
    (
      top,
      tier,
    ) => svg`<rect class="strip" x=${-VIEW_BORDER} y=${top} width=${CARD_LENGTH + 2 * VIEW_BORDER} height="0.2"></rect>
      <text transform="scale(0.01)" x=${xs.join(' ')} y=${100 * top + 15}>${characters.slice(tier * layout.places, (tier + 1) * layout.places)}</text>`,
  );
}

export function marksOn(reading: CardReading, cursor: number, code?: CardCode): unknown {
  const layout = LAYOUTS[widthOf(reading.card)];
  return [
    text(reading, layout, code),
    holesOfCard(reading.card).map((isHole, at) =>
      isHole ? mark(layout, at, 'hole', 0.01) : nothing,
    ),
    reading.confidences.map((confidence, at) =>
      confidence < DOUBTFUL ? mark(layout, at, 'doubt', 0.04) : nothing,
    ),
    mark(layout, cursor, 'cursor', 0.06),
  ];
}
