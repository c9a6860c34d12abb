// The three manuals describe three machines. This is all that differs between them.
import { CARD_90, type Coding, SIX_BIT_80, SIX_BIT_90 } from '../equipment/codings.ts';
import { CARD_INTERLACES, type CardInterlaces } from '../equipment/interlaces.ts';

/** A buffer transfer waits for a level, and then takes so many word times. */
export type Transfer = readonly [level: number, plain: number, translating: number];

export interface Profile {
  readonly id: string;
  readonly name: string;
  readonly coding: Coding;
  readonly cards: CardInterlaces;
  /** Index registers, the 6-bit code and the divide sentinel came after the 1959 card machine. */
  readonly isLater: boolean;
  readonly hasTape: boolean;
  readonly transfers: Readonly<Record<'HBU' | 'RBU' | 'RCC' | 'PRN', Transfer>>;
}

export const SS80: Profile = {
  id: 'ss80',
  name: 'UNIVAC Solid-State 80',
  coding: SIX_BIT_80,
  cards: CARD_INTERLACES[80],
  isLater: true,
  hasTape: false,
  transfers: {
    HBU: [198, 203, 215],
    RBU: [98, 203, 215],
    RCC: [98, 103, 210],
    PRN: [197, 592, 592],
  },
};

export const SS90: Profile = {
  id: 'ss90',
  name: 'UNIVAC Solid-State 90',
  coding: CARD_90,
  cards: CARD_INTERLACES[90],
  isLater: false,
  hasTape: false,
  transfers: {
    HBU: [198, 203, 203],
    RBU: [198, 203, 203],
    RCC: [198, 203, 203],
    PRN: [198, 591, 591],
  },
};

export const SS90_TAPE: Profile = {
  id: 'ss90-tape',
  name: 'UNIVAC Solid-State 90 with tape',
  coding: SIX_BIT_90,
  cards: CARD_INTERLACES[90],
  isLater: true,
  hasTape: true,
  transfers: {
    HBU: [198, 203, 207],
    RBU: [98, 203, 208],
    RCC: [98, 103, 208],
    PRN: [197, 592, 592],
  },
};
