// The panels' lamps and switches, in sealed military fittings.
import { nothing, svg } from 'lit';
import { brightness, focusRing } from '../../controls/controls.ts';
import { WiredPanel } from '../../controls/wired-panel.ts';
import type { Paint } from '../../room/paints.ts';
import { grown, type Rect } from '../../room/perspective.ts';
import { disc, type Drawing, legend, onFace, slab, stroke } from '../../room/shapes.ts';
import { faceOf } from './computer.ts';
import { type Colour, type Item, ITEMS } from './panel-layout.ts';

const RADII = { diode: 0.19, jewel: 0.42, button: 0.37 } as const;
const UNLIT: Readonly<Record<Colour, Paint>> = {
  amber: '#5c4220',
  red: '#521c18',
  green: '#24452f',
  white: '#c9c6b8',
};

function lens({ x, height, colour, lamp }: Item, radius: number, duty: number): Drawing {
  const glow = [
    disc(x, height, radius, `bulb-${colour}`),
    svg`<g pointer-events="none">${disc(x, height, radius * 2.3, `halo-${colour === 'amber' ? 'white' : colour}`)}</g>`,
  ];
  return [
    disc(x, height, radius, UNLIT[colour]),
    disc(x, height, radius, 'lens'),
    lamp && duty > 0 ? svg`<g opacity=${brightness(duty)}>${glow}</g>` : nothing,
    disc(x - radius * 0.35, height + radius * 0.4, radius * 0.2, '#fff', 0.55),
  ];
}

function bat({ x, height }: Item, isUp: boolean): Drawing {
  const reach = isUp ? 0.5 : -0.5;
  return [
    slab([x - 0.45, x + 0.45], [height - 0.7, height + 0.7], '#000', 0, 0),
    stroke(`M${x} ${-height}l.2 ${0.25 - reach}`, '#000', 0.26, 0.45),
    svg`<path d="M${x - 0.08} ${-height}L${x - 0.15} ${-height - reach}h.3L${x + 0.08} ${-height}z" fill="url(#steel-rod)"></path>`,
    disc(x, height + reach, 0.17, 'hub'),
  ];
}

/** What of each fitting never changes. */
export function collars(): Drawing {
  const collar = ({ kind, x, height, legend: text }: Item): Drawing => {
    const radius = kind === 'toggle' ? 0.24 : RADII[kind];
    const clearance = kind === 'toggle' ? 0.78 : radius + (kind === 'diode' ? 0.2 : 0.3);
    const lines = text.split('|').toReversed();
    return [
      disc(x + 0.05, height - 0.07, radius + 0.13, '#000', 0.5),
      disc(
        x,
        height,
        radius + (kind === 'diode' ? 0.06 : 0.11),
        kind === 'diode' ? 'rubber' : 'hub',
      ),
      disc(x, height, radius + 0.02, '#0c0e10'),
      lines.map((each, row) => legend(each, x, height + clearance + row * 0.33, 0.3)),
    ];
  };
  return ITEMS.map(collar);
}

class Panel extends WiredPanel<Item> {
  protected readonly items = ITEMS;

  protected get extent(): Rect {
    return grown(faceOf(this.stand), 0.5);
  }

  protected place(drawing: Drawing): Drawing {
    return onFace(this.stand, 0, drawing);
  }

  protected draw(item: Item, duty: number, isOn: boolean): Drawing {
    const { kind, x, height, control } = item;
    const tall = kind === 'toggle' ? 0.74 : 0.5;
    return [
      kind === 'toggle' ? bat(item, isOn) : lens(item, RADII[kind] * (isOn ? 0.86 : 1), duty),
      control ? focusRing([x - 0.5, x + 0.5], [height - tall, height + tall], 0.5) : nothing,
    ];
  }
}

customElements.define('univac-uyk20-panel', Panel);
