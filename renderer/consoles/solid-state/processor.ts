// The processor cabinet, with the panel in its middle bay and the drum behind glass in the right.
import { html, svg, type TemplateResult } from 'lit';
import { range, scatter } from '../../component.ts';
import { layer, type Spot } from '../../room/fixture.ts';
import { grown, type Span, span, type Stand } from '../../room/perspective.ts';
import {
  block,
  disc,
  type Drawing,
  glazing,
  legend,
  louvres,
  onFace,
  recess,
  screw,
  slab,
  stroke,
} from '../../room/shapes.ts';
import { badge, paleDoor, waistline, wrinkledCabinet } from './livery.ts';
import { PANEL, panelFace } from './panel.ts';

export const PROCESSOR_WIDTH = 108;
const HEIGHT = 69;
const DEPTH = 32;
const DESK = 30;
const DRUM_BAY = { x: span(81, 104), height: span(38, 60) };
const PACKAGE_BAY = { x: span(4, 27), height: span(38, 60) };
const BANDS = 25;

export function processorSpots(stand: Stand): Spot[] {
  const panel = stand.cover(PANEL.x, PANEL.height);
  const drum = stand.cover(DRUM_BAY.x, DRUM_BAY.height);
  return [
    { id: 'panel', label: 'Panel', area: panel, closeUp: grown(panel, 0.8) },
    {
      id: 'drum',
      label: 'Drum',
      area: drum,
      closeUp: grown(stand.cover([PANEL.x[0], PROCESSOR_WIDTH], [30, HEIGHT]), 1),
    },
  ];
}

/** The drum turns too fast to be seen turning. The last five bands have more heads. */
function drum(): Drawing {
  const bandX = (band: number): number => 88.6 + band * 0.5;
  const tracks = range(BANDS * 2).map((track) => `M${bandX(track / 2) - 0.12} -46V-54`);
  const heads = (height: number, first: number): Drawing => [
    slab([bandX(first) - 0.6, 101.4], [height - 0.3, height + 0.3], 'steel', 0.1),
    range(BANDS - first).map((index) =>
      slab(
        [bandX(first + index) - 0.19, bandX(first + index) + 0.19],
        [height - 0.75, height + 0.1],
        'brass',
        0.06,
      ),
    ),
  ];
  const leads = range(BANDS).map(
    (band) => `M${bandX(band)} -55.2Q${bandX(band)} -58 ${102 + scatter(band)} -58.6V-60`,
  );
  return [
    recess(DRUM_BAY.x, DRUM_BAY.height, 'lit-cavity'),
    slab([81.6, 103.4], [40, 42], 'casting', 0.3),
    slab([82, 86.6], [46.6, 53.4], 'roller', 1),
    stroke(
      range(8)
        .map((fin) => `M${82.7 + fin * 0.46} -46.9V-53.1`)
        .join(''),
      '#000',
      0.14,
      0.6,
    ),
    slab([83, 85.6], [42, 46.6], 'casting'),
    slab([86, 103], [49.4, 50.6], 'steel'),
    [87, 101.6].map((x) => [
      slab([x, x + 1.1], [42, 55.8], 'aluminium', 0.4),
      screw(x + 0.55, 43, 0.25),
      screw(x + 0.55, 55, 0.25),
    ]),
    slab([88.1, 101.6], [45.8, 54.2], 'drum', 0.2),
    stroke(tracks.join(''), '#1c0e07', 0.04, 0.4),
    stroke(leads.filter((_, band) => band % 2).join(''), '#c2452e', 0.07),
    stroke(leads.filter((_, band) => band % 2 === 0).join(''), '#e5dcb8', 0.07),
    [heads(55, 0), heads(50.2, 20), heads(45.6, 20)],
    legend('17,670 R.P.M.', 92.5, 40.6, 0.8, '#d8dad2', 'heading'),
    glazing(DRUM_BAY.x, DRUM_BAY.height, 0.6),
  ];
}

/** Rows of plug-in packages, with a few valves for the clock. */
function packages(): Drawing {
  const board = (row: number, slot: number): Drawing => {
    const [x, bottom] = [5.2 + slot * 0.86, 44.6 + row * 5];
    return [
      slab([x, x + 0.3], [bottom, bottom + 4.2], '#a5793c'),
      range(4).map((part) =>
        slab(
          [x + 0.3, x + 0.66],
          [bottom + 0.4 + part, bottom + 1 + part],
          (['#20211f', '#3d6f8c', '#b5302a', '#d9cfa8'] as const)[
            Math.floor(4 * scatter(row * 97 + slot * 7 + part))
          ]!,
          0.14,
        ),
      ),
    ];
  };
  const valve = (index: number): Drawing => {
    const x = 7 + index * 3.4;
    return [
      slab([x - 0.8, x + 0.8], [39.6, 43.2], '#77817f', 0.8, 0.55),
      slab([x - 0.35, x + 0.35], [40, 42.2], '#24211f', 0.1),
      disc(x, 42.2, 1.3, 'halo-red', 0.6),
      disc(x, 42.2, 0.15, '#ffb86a'),
      slab([x - 0.9, x + 0.9], [38.6, 39.8], 'roller', 0.15),
    ];
  };
  return [
    recess(PACKAGE_BAY.x, PACKAGE_BAY.height),
    range(3).map((row) => [
      range(24).map((slot) => board(row, slot)),
      slab([4.3, 26.7], [44 + row * 5, 44.6 + row * 5], 'steel'),
    ]),
    range(6).map(valve),
    slab(PACKAGE_BAY.x, [54, 60], 'shade-down'),
    glazing(PACKAGE_BAY.x, PACKAGE_BAY.height, 0.6),
  ];
}

export function processorCabinet(stand: Stand, name: string): TemplateResult {
  const x: Span = [0, PROCESSOR_WIDTH];
  const doors = [2, 15.5, 29.6, 54.2, 79, 92.5].map((left, index) => {
    const across: Span = [left, left + (index === 2 || index === 3 ? 24.2 : 13.4)];
    return [
      paleDoor(across, [4.5, index === 2 || index === 3 ? 27 : 32.5]),
      louvres([across[0] + 2, across[1] - 2], 6.5, 7),
    ];
  });
  const front = [
    doors,
    waistline(x, 34.4),
    badge([33, 75], 63.2, name),
    [[4, 27] as const, [81, 104] as const].map((across) => louvres(across, 62.6, 6)),
    packages(),
    drum(),
    panelFace(),
    slab([29, 80], [DESK - 9, DESK - 1], 'shade-down'),
  ];
  const desk = block(
    stand,
    { x: [29, 79], height: [DESK - 1.4, DESK], depth: [-13, 0] },
    '#9fa59c',
    'steel',
  );
  const logBook = svg`${block(stand, { x: [33, 43], height: [DESK, DESK + 0.7], depth: [-11, -3] }, '#7c2a24', '#e9e2c8')}`;
  return html`${layer(stand.cover([-1, PROCESSOR_WIDTH + 1], [-1, HEIGHT + 1], [-13, DEPTH]), [wrinkledCabinet(stand, x, HEIGHT, DEPTH), onFace(stand, 0, front), desk, logBook])}
    <univac-solid-state-panel .stand=${stand}></univac-solid-state-panel>`;
}
