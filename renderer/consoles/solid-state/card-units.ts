// The high-speed reader and the read-punch unit. In both, cards go from right to left behind glass.
import type { PunchView, ReaderView } from '../../../machines/core/views.ts';
import type { Card } from '../../../machines/media/cards/card.ts';
import { range } from '../../component.ts';
import { currentMachine } from '../../host/state.ts';
import { CARD_WIDTH } from '../../peripherals/card-art.ts';
import { type CardDesign, machineCard, type Motion } from '../../peripherals/card-machine.ts';
import { cardBed, hopperFrame, stackerPocket, stage } from '../../peripherals/card-mechanism.ts';
import type { Readings } from '../../peripherals/mechanism.ts';
import { clipped } from '../../peripherals/paper-path.ts';
import { boxOf, grown, type Span, type Stand } from '../../room/perspective.ts';
import {
  type Drawing,
  glazing,
  kept,
  legend,
  louvres,
  onFace,
  recess,
  screw,
  slab,
  stroke,
  wheel,
} from '../../room/shapes.ts';
import { badge, INK, key, paleDoor, pilot, waistline, wrinkledCabinet } from './livery.ts';

const DEPTH = 27;
const HOPPER = { left: 39, depth: 3 };
const POCKET_PITCH = 9.6;
const CAPACITY = 1200;

interface Design {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  /** From the hopper on; a blank name is a place with nothing at it. */
  readonly stations: readonly string[];
  readonly stackers: readonly string[];
  readonly buttons: Readonly<Record<string, string>>;
}

const CARD_UNITS: Readonly<Record<'reader' | 'punch', Design>> = {
  reader: {
    name: 'High-Speed Reader',
    width: 51,
    height: 49,
    stations: ['READ 1', 'READ 2'],
    stackers: ['', '-1', '-2'],
    buttons: {},
  },
  punch: {
    name: 'Read-Punch Unit',
    width: 49,
    height: 54,
    stations: ['READ 1', '', 'PUNCH', '', 'READ 2'],
    stackers: ['', '-1'],
    buttons: { 'punch-feed': 'FEED', 'punch-run-out': 'RUN OUT' },
  },
};

/** Where the parts lie. The pockets hang below the track. */
function layoutOf({ width, height, stations }: Design): {
  window: Span;
  across: Span;
  track: number;
  pockets: Span;
  pitch: number;
} {
  const across: Span = [2.4, width - 2.4];
  const pitch = (across[1] - across[0]) / (stations.length === 2 ? 3 : stations.length);
  return {
    across,
    pitch,
    window: [height - 14.5, height - 5],
    track: height - 9.6,
    pockets: [height - 27.5, height - 17.5],
  };
}

function pocketLeft(index: number): number {
  return 3 + index * POCKET_PITCH;
}

function controls(design: Design, { unit, lamps, switches, next }: Readings): Drawing {
  const { name, buttons } = design;
  const [bottom, top] = layoutOf(design).pockets;
  const pilots = [
    ['HOPPER EMPTY', 'red', 'empty'],
    ['BUFFER LOADED', 'white', 'buffer'],
  ] as const;
  const hasButtons = Object.keys(buttons).length > 0;
  const height = hasButtons ? top - 2 : (bottom + top) / 2 + 0.6;
  return [
    pilots.map(([text, colour, lamp], index) => [
      pilot(`${name} ${text}`, 36.6 + index * 6.6, height, colour, lamps[`${unit}-${lamp}`] === 1),
      legend(text, 36.6 + index * 6.6, height - 1.7, 0.62, INK, 'heading'),
    ]),
    Object.entries(buttons).map(([control, text], index) => {
      const state = { isDown: switches[control] === 1, isLit: false, isNext: next === control };
      const x: Span = [34.2 + index * 6.2, 39.2 + index * 6.2];
      return key(
        { control, label: `Read-punch ${text}`, legend: text, finish: 'cream', ...state },
        x,
        [bottom + 1.2, bottom + 3.7],
      );
    }),
  ];
}

function cabinetOf(stand: Stand, design: Design): Drawing {
  const { width, height, name, stackers } = design;
  const { window, across, track, pockets } = layoutOf(design);
  const waist = pockets[0] - 3.4;
  const front = [
    recess(across, window, 'lit-cavity'),
    cardBed(across, track),
    badge([2.4, 34], height - 4, name),
    stackers.map((_, index) => [
      stackerPocket(pocketLeft(index), pockets, ''),
      legend(
        String(index),
        pocketLeft(index) + CARD_WIDTH / 2,
        pockets[0] - 1.4,
        1,
        '#e9ebe2',
        'heading',
      ),
    ]),
    slab([33, width - 2.4], pockets, 'dove', 0.5),
    waistline([0, width], waist),
    [2, width / 2 + 0.2].map((left) => [
      paleDoor([left, left + width / 2 - 2.2], [4.5, waist - 1.4]),
      louvres([left + 3, left + width / 2 - 5.2], 6.2, 6),
    ]),
  ];
  return [
    wrinkledCabinet(stand, [0, width], height, DEPTH),
    onFace(stand, 0, front),
    hopperFrame(stand, HOPPER.left, height, HOPPER.depth),
  ];
}

/** The cards at each station, and how many stations they are from rest. */
function cardsOf({
  view,
  phase,
}: Motion<ReaderView | PunchView>): [readonly (Card | null)[], number] {
  if (view.kind === 'reader') return [[view.waiting, view.passing], phase - 0.5];
  const { stations } = view as PunchView & { stations: (Card | null)[] };
  // The 80 has already moved its cards on when its cycle begins; the 90 moves them as it ends.
  return [
    stations,
    currentMachine() === 'ss80' ? stage(phase, 0, 0.6) - 1 : stage(view.phase ?? 0, 0.55, 1),
  ];
}

function transport(design: Design, motion: Motion<ReaderView | PunchView>): Drawing {
  const { window, across, track, pitch } = layoutOf(design);
  const [inTrack, travel] = cardsOf(motion);
  const middleOf = (station: number): number =>
    across[1] - (station + (design.stations.length === 2 ? 1 : 0.5)) * pitch;
  const cards = inTrack.map((card, station) =>
    machineCard(card, middleOf(station + travel) - CARD_WIDTH / 2, track),
  );
  const rollers = range(10).map((index) =>
    wheel(
      across[0] + 2 + index * ((across[1] - across[0] - 4) / 9),
      track - 2.9,
      0.95,
      motion.turns * -410,
    ),
  );
  const overCards = (): Drawing => [
    design.stations.map((name, station) =>
      name ? stationHead(name, middleOf(station), track) : [],
    ),
    glazing(across, window, 0.6),
  ];
  return [clipped(across, window, cards), rollers, kept([], overCards)];
}

/** A block of brushes or of dies, which hangs over the track. */
function stationHead(name: string, x: number, track: number): Drawing {
  const isDies = name === 'PUNCH';
  const pins = range(18).map(
    (pin) => `M${x - 2.55 + pin * 0.3} ${-track - 2.3}v${isDies ? 0.55 : 0.9}`,
  );
  return [
    stroke(pins.join(''), isDies ? '#dfe1e0' : '#dcb860', isDies ? 0.17 : 0.08),
    slab([x - 3, x + 3], [track + 2.3, track + 4.2], isDies ? 'steel' : 'brass', 0.25),
    [x - 2.5, x + 2.5].map((at) => screw(at, track + 3.25, 0.2)),
    legend(name, x, track + 2.95, 0.8, '#17131a', 'heading'),
  ];
}

function described(design: Design): CardDesign {
  const { width, height, stackers } = design;
  const { pockets } = layoutOf(design);
  return {
    body: boxOf([0, width], [0, height], [0, DEPTH]),
    hopper: HOPPER,
    pockets,
    capacity: CAPACITY,
    stackers: stackers.map((suffix, index) => ({
      label: `Stacker ${index}`,
      suffix,
      left: pocketLeft(index),
    })),
    closeUp: (stand) => grown(stand.cover([0, width], [pockets[0] - 2, height + 7]), 0.5),
    controls: {
      names: /^(reader|punch)-/,
      box: boxOf([32, 49], pockets),
      draw: (stand, readings) => onFace(stand, 0, controls(design, readings)),
    },
    draw: (stand) => cabinetOf(stand, design),
    drawTransport: (motion) => transport(design, motion),
  };
}

export const HIGH_SPEED_READER = described(CARD_UNITS.reader);
export const READ_PUNCH_UNIT = described(CARD_UNITS.punch);
