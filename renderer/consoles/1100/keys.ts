// The square lighted keys and legend lamps that both consoles are made of.
import { nothing } from 'lit';
import { range } from '../../component.ts';
import { brightness, focusRing } from '../../controls/controls.ts';
import { type Fitting, WiredPanel } from '../../controls/wired-panel.ts';
import { grown, type Rect, type Span } from '../../room/perspective.ts';
import { type Drawing, inset, legend, onFace, slab } from '../../room/shapes.ts';

const COLOURS = {
  white: { dark: '#b9b6aa', lit: 'bulb-white', halo: 'halo-white', ink: '#17131a' },
  amber: { dark: '#8f8571', lit: 'bulb-amber', halo: 'halo-white', ink: '#17131a' },
  green: { dark: '#2f5a40', lit: 'bulb-green', halo: 'halo-green', ink: '#0b1a10' },
  red: { dark: '#5c2621', lit: 'bulb-red', halo: 'halo-red', ink: '#1f0806' },
  blue: { dark: '#7fa8cc', lit: 'bulb-white', halo: 'halo-white', ink: '#0c1826' },
} as const;

export interface Key extends Fitting {
  /** Lines are parted by "/". */
  readonly legend: string;
  readonly colour: keyof typeof COLOURS;
  readonly width: number;
  readonly tall: number;
  readonly type: number;
}

export function jumpKeys(left: number, height: number, pitch: number, inRow: number): Key[] {
  return range(15).map((index) => ({
    control: `jump-${index + 1}`,
    label: `JUMP ${index + 1}`,
    isLatching: true,
    legend: String(index + 1),
    colour: 'amber',
    x: left + (index % inRow) * pitch,
    height: height - Math.floor(index / inRow) * pitch,
    width: pitch * 0.86,
    tall: pitch * 0.78,
    type: pitch * 0.42,
  }));
}

/** A key that is down sits lower and has lost its lip; a latched one also shows a bar. */
function drawKey(key: Key, duty: number, isDown: boolean): Drawing {
  const { dark, lit, halo } = COLOURS[key.colour];
  const x: Span = [key.x - key.width / 2, key.x + key.width / 2];
  const well: Span = [key.height - key.tall / 2, key.height + key.tall / 2];
  const lip = key.control && !isDown ? 0.16 : 0;
  const [across, up]: [Span, Span] = [inset(x, 0.08), [well[0] + 0.08 + lip, well[1] - 0.2 + lip]];
  const level = brightness(key.isLatching ? Number(isDown) : duty);
  const isDeep = key.colour === 'red' || key.colour === 'green';
  const ink = isDeep && level < 0.5 ? '#d8cfc6' : COLOURS[key.colour].ink;
  const lines = key.legend.split('/');
  const middle = (up[0] + up[1]) / 2 - key.type * 0.34;
  return [
    slab(inset(x, -0.06), inset(well, -0.06), 'steel', 0.14),
    slab(x, well, '#08070a', 0.1),
    slab(across, [well[0] + 0.08, up[1]], dark, 0.1, 0.5),
    slab(across, up, dark, 0.1),
    slab(across, up, 'lens', 0.1, 0.8),
    level > 0
      ? [
          slab(across, up, lit, 0.1, level),
          slab(inset(x, -0.6), inset(well, -0.6), halo, 0, level * 0.8),
        ]
      : nothing,
    slab(inset(across, 0.1), [up[1] - 0.13, up[1] - 0.06], '#fff', 0.03, 0.4),
    lines.map((line, index) =>
      legend(
        line,
        key.x,
        middle + ((lines.length - 1) / 2 - index) * key.type * 1.08,
        key.type,
        ink,
        'heading',
      ),
    ),
    key.isLatching && isDown
      ? slab(inset(across, 0.25), [up[0] + 0.08, up[0] + 0.17], ink)
      : nothing,
    key.control ? focusRing(inset(x, -0.08), inset(well, -0.08), 0.16) : nothing,
  ];
}

export abstract class KeyPanel extends WiredPanel<Key> {
  /** The part of the picture that the panel covers, and how far behind its stand it is. */
  protected abstract readonly area: Rect;
  protected abstract readonly depth: number;

  protected get extent(): Rect {
    return grown(this.area, 1);
  }

  protected place(drawing: Drawing): Drawing {
    return onFace(this.stand, this.depth, drawing);
  }

  protected draw(key: Key, duty: number, isOn: boolean): Drawing {
    return drawKey(key, duty, isOn);
  }
}
