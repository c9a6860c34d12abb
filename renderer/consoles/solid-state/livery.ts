// What the Solid-State's cabinets share: dark wrinkle paint, pale doors and a red line.
import {
  focusRing,
  type LampColour,
  lampImage,
  type Operable,
  operable,
  UNLIT,
} from '../../controls/controls.ts';
import type { Box, Span, Stand } from '../../room/perspective.ts';
import {
  bevel,
  disc,
  door,
  type Drawing,
  inset,
  legend,
  type Nameplate,
  onFace,
  plinth,
  slab,
} from '../../room/shapes.ts';
import { arch, shell } from '../../room/shells.ts';

const RED = '#b5302a';
export const INK = '#23282a';

export const badge: Nameplate = ([left, right], bottom, model) => {
  const tall = (right - left) / 13;
  const split = left + (right - left) * 0.42;
  return [
    slab(
      inset([left, right], -tall / 14),
      [bottom - tall / 14, bottom + tall * 1.07],
      'steel',
      tall / 8,
    ),
    slab([left, split], [bottom, bottom + tall], RED),
    slab([split, right], [bottom, bottom + tall], 'aluminium'),
    legend(
      'UNIVAC',
      (left + split) / 2 + tall / 8,
      bottom + tall * 0.25,
      tall * 0.7,
      '#f4efe2',
      'spaced',
    ),
    legend(model, (split + right) / 2, bottom + tall * 0.28, tall * 0.66, INK, 'script'),
  ];
};

function wrinkledCover(stand: Stand, box: Box, radius: number): Drawing {
  return [
    shell(stand, box, radius, 'wrinkle'),
    onFace(stand, box.depth[0], arch(box.x, box.height, radius, 'crinkle')),
  ];
}

export function wrinkledCabinet(stand: Stand, x: Span, height: number, depth: number): Drawing {
  return [
    plinth(stand, x, depth),
    wrinkledCover(stand, { x, height: [3, height], depth: [0, depth] }, 2.2),
  ];
}

/** A bright moulding with a red inlay. */
export function waistline(x: Span, height: number): Drawing {
  return [
    slab(x, [height - 1.2, height], 'shade-down', 0, 0.8),
    slab(x, [height, height + 0.9], 'steel', 0.2),
    slab(x, [height + 0.3, height + 0.6], RED),
  ];
}

/** A pale door with a long pull near its top. */
export function paleDoor(x: Span, height: Span): Drawing {
  const pull = inset(x, (x[1] - x[0]) * 0.3);
  return [
    door(x, height, 'dove'),
    slab(pull, [height[1] - 3, height[1] - 2], 'shade-down', 0.3, 0.6),
    slab(pull, [height[1] - 2.2, height[1] - 1.7], 'steel', 0.25),
  ];
}

/** A round lamp in a chrome bezel. */
export function pilot(
  label: string,
  x: number,
  height: number,
  colour: LampColour,
  isLit: boolean,
): Drawing {
  return lampImage(label, Number(isLit), [
    disc(x + 0.05, height - 0.08, 0.6, '#000', 0.4),
    disc(x, height, 0.56, 'hub'),
    disc(x, height, 0.43, isLit ? `bulb-${colour}` : UNLIT[colour]),
    disc(x, height, 0.43, 'lens', isLit ? 0.25 : 1),
    disc(x, height, 1.4, `halo-${colour}`, Number(isLit)),
  ]);
}

export interface Key extends Operable {
  /** A slash starts a second line. */
  readonly legend: string;
  readonly finish: 'cream' | 'wrinkle' | 'orange';
  readonly isDown: boolean;
  readonly isLit: boolean;
  readonly isNext: boolean;
}

/** A square plastic key. One that is selected stays down, with a lamp behind it. */
export function key(control: Key, x: Span, height: Span): Drawing {
  const { finish, isLit, isDown } = control;
  const sink = isDown || isLit ? 0.02 : 0.14;
  const [across, up]: [Span, Span] = [
    inset(x, 0.1),
    [height[0] + 0.08 + sink, height[1] - 0.2 + sink],
  ];
  const lines = control.legend.split('/');
  const size = control.legend.length === 1 ? 1.05 : 0.44;
  const baseline = (up[0] + up[1]) / 2 - size * 0.34 + ((lines.length - 1) * size) / 1.8;
  const drawing = [
    slab(x, height, '#0c0e0f', 0.22),
    slab(across, [height[0] + 0.06, up[1]], finish, 0.18),
    slab(across, [height[0] + 0.06, up[1]], '#000', 0.18, 0.45),
    slab(across, up, isLit ? 'bulb-white' : finish, 0.18),
    slab(inset(across, 0.14), inset(up, 0.14), 'lens', 0.3, isDown ? 0.8 : 0.3),
    bevel(inset(across, 0.06), inset(up, 0.06), 0.04, 0.6),
    lines.map((line, index) =>
      legend(
        line,
        (x[0] + x[1]) / 2,
        baseline - index * size * 1.1,
        size,
        finish === 'cream' ? INK : '#fbf7ea',
        'heading',
      ),
    ),
    focusRing(x, height, 0.22),
  ];
  return operable(control, drawing, control.isNext);
}
