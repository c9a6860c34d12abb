// The maintenance panel's lamps, levers and keys, in the manner of the 9000 Series.
import { nothing, svg } from 'lit';
import { brightness, focusRing, type LampColour, UNLIT } from '../../controls/controls.ts';
import { WiredPanel } from '../../controls/wired-panel.ts';
import { grown, type Rect, type Span } from '../../room/perspective.ts';
import { type Drawing, inset, legend, onFace, slab } from '../../room/shapes.ts';
import { panelArea } from './cabinet.ts';
import { CENTRE_PAINTS } from './centre.ts';
import { type Item, ITEMS } from './panel-layout.ts';

/** Half the width and half the height. */
const SIZES = {
  lamp: [0.32, 0.32],
  indicator: [1.05, 0.52],
  key: [1.17, 0.72],
  lever: [0.3, 0.62],
} as const;
const KEY_PAINTS = { white: 'cream', green: CENTRE_PAINTS.keyGreen, red: 'orange' } as const;

function spans({ kind, x, height }: Item): [Span, Span] {
  const [across, up] = SIZES[kind];
  return [
    [x - across, x + across],
    [height - up, height + up],
  ];
}

/** Centred on `height`. */
function lettering(
  text: string,
  x: number,
  height: number,
  size: number,
  colour?: string,
): Drawing {
  const lines = text.split('|');
  const top = height + ((lines.length - 1) * 0.58 - 0.35) * size;
  return lines.map((line, row) => legend(line, x, top - row * size * 1.16, size, colour));
}

function light(item: Item, duty: number): Drawing {
  const [x, up] = spans(item);
  const colour = item.colour as LampColour;
  const halo = slab(inset(x, -0.5), inset(up, -0.5), `halo-${colour}`);
  const isDarkInk = duty > 0 || colour === 'white';
  return [
    slab(x, up, colour === 'white' ? '#57524a' : UNLIT[colour], 0.07),
    slab(x, up, 'lens', 0.07),
    duty > 0
      ? svg`<g opacity=${brightness(duty)}>${slab(x, up, `bulb-${colour}`, 0.07)}${halo}</g>`
      : nothing,
    slab(inset(x, 0.07), [up[1] - 0.14, up[1] - 0.07], '#fff', 0.03, 0.3),
    item.kind === 'indicator'
      ? lettering(
          item.legend,
          item.x,
          item.height,
          0.34,
          isDarkInk && duty > 0 ? '#17131a' : '#cfcabd',
        )
      : nothing,
  ];
}

function lever(item: Item, isUp: boolean): Drawing {
  const [x, slot] = spans(item);
  const up: Span = isUp ? [item.height - 0.08, slot[1] + 0.1] : [slot[0] - 0.1, item.height + 0.08];
  return [
    slab([x[0] + 0.1, x[1] + 0.13], [up[0] - 0.22, up[1] - 0.1], '#000', 0.1, 0.5),
    slab(x, up, item.colour === 'orange' ? 'orange' : 'cream', 0.08),
    slab(x, up, isUp ? 'shade-up' : 'shade-down', 0.08),
    slab(x, isUp ? [up[1] - 0.2, up[1]] : [up[0], up[0] + 0.2], '#fff', 0.08, 0.45),
  ];
}

function key(item: Item, isDown: boolean): Drawing {
  const [x, up] = spans(item).map((span) => inset(span, isDown ? 0.06 : 0)) as [Span, Span];
  const ink = item.colour === 'white' ? '#211c24' : '#fff8ea';
  return [
    slab(x, up, KEY_PAINTS[item.colour as LampColour], 0.12),
    slab(x, up, isDown ? 'shade-down' : 'crown', 0.12),
    slab(inset(x, 0.14), inset(up, 0.14), 'shade-down', 0.1, 0.22),
    lettering(item.legend, item.x, item.height, 0.37, ink),
  ];
}

/** What of each fitting never changes. */
export function bezels(): Drawing {
  const bezel = (item: Item): Drawing => {
    const [x, up] = spans(item);
    const isAbove = item.kind === 'lamp' || item.kind === 'lever';
    const lift = item.legend.includes('|') ? 0.62 : 0.42;
    return [
      item.kind === 'lever' ? nothing : slab(inset(x, -0.08), inset(up, -0.08), '#a9abad', 0.1),
      slab(inset(x, -0.04), inset(up, -0.04), '#0a080c', 0.08),
      isAbove && item.legend ? lettering(item.legend, item.x, up[1] + lift, 0.32) : nothing,
    ];
  };
  return ITEMS.map(bezel);
}

class Panel extends WiredPanel<Item> {
  protected readonly items = ITEMS;

  protected get extent(): Rect {
    return grown(panelArea(this.stand), 0.5);
  }

  protected place(drawing: Drawing): Drawing {
    return onFace(this.stand, 0, drawing);
  }

  protected draw(item: Item, duty: number, isOn: boolean): Drawing {
    if (!item.control) return light(item, duty);
    const [x, up] = spans(item);
    return [
      item.kind === 'key' ? key(item, isOn) : lever(item, isOn),
      focusRing(inset(x, -0.05), inset(up, -0.1), 0.14),
    ];
  }
}

customElements.define('univac-csp-panel', Panel);
