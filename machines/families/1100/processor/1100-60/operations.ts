// The instructions that reach beyond the 1100/60's processor: requests, banks, locks and keys.
import { UTILITY_PAIR } from '../design.ts';
import type { Operations, Processor } from '../processor.ts';
import { isLockSet, LATER_OPERATIONS, setLock } from '../later-operations.ts';
import { COMMON_OPERATIONS } from '../operations.ts';
import { bitsOf, wordOf } from '../word.ts';
import type { Seat } from '../../software/executive/activities.ts';
import type { Installation } from '../../software/executive/installation.ts';

const D_BANKS = 2;

export function operationsOf(machine: Installation): Operations {
  const seatOf = (processor: Processor): Seat =>
    machine.seats.find((seat) => seat.processor === processor)!;
  const pairOf = ({ state }: Processor): number => (state.designators & UTILITY_PAIR ? 1 : 0);

  /** X is left naming the old bank and the return address, so the same instruction goes back. */
  const switchBank = (processor: Processor, slot: number): void => {
    const seat = seatOf(processor);
    const index = bitsOf(processor.register(processor.a), 18, 12);
    const { p } = processor.state;
    if (index > seat.banks.state.descriptors.length) return void processor.refuse('bank', index);
    processor.jumpIf(true);
    processor.setRegister(processor.a, wordOf((slot << 15) | seat.state.based[slot]!, p));
    seat.state.based = seat.state.based.with(slot, index);
    seat.mapBanks();
  };

  return {
    ...COMMON_OPERATIONS,
    ...LATER_OPERATIONS,
    JK: (processor) => processor.jumpIf(machine.isJumpSelected(processor.a)),
    HKJ: (processor) => processor.jumpIf(true),
    HJ: (processor) => {
      processor.jumpIf(true);
      processor.mustPause = true;
      machine.halt({ kind: 'programmed', origin: processor.state.origin, p: processor.state.p });
    },
    ER: (processor) => {
      Object.assign(seatOf(processor).state, { request: processor.u, stage: 0 });
      processor.mustPause = true;
    },
    TS: (processor) => {
      if (!isLockSet(processor)) return setLock(processor, true);
      processor.backUp();
      processor.raise('lock');
    },
    LPD: (processor) => {
      processor.state.designators = processor.u % 512;
      seatOf(processor).mapBanks();
      processor.mustPause = true;
    },
    LIJ: (processor) => switchBank(processor, pairOf(processor)),
    LDJ: (processor) => switchBank(processor, D_BANKS + pairOf(processor)),
    LBJ: (processor) => switchBank(processor, bitsOf(processor.register(processor.a), 33, 2)),
  };
}
