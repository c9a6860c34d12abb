// The 1107's own instructions: channels, interrupts, lockout and the console's switches.
import type { Operations, Processor } from '../processor.ts';
import { COMMON_OPERATIONS } from '../operations.ts';
import type { Values } from '../../../../core/state.ts';
import type { Channels, Mode } from '../../equipment/1107/channels.ts';
import type { Equipment } from '../../equipment/1107/equipment.ts';
import type { System } from '../../system.ts';
import type { Stop, SYSTEM_FIELDS } from './state.ts';

type Operation = Operations[string];

interface Computer extends System<Stop> {
  readonly state: Values<typeof SYSTEM_FIELDS>;
  readonly channels: Channels;
  readonly equipment: Equipment;
  readonly selectedStops: number;
  catchUpClock(): void;
  setLockout(bits: number): void;
}

export function operationsOf(machine: Computer): Operations {
  const { state } = machine;
  const interrupts = machine.channels.state;

  /** Brings the clock up to the instruction first, and lets the units answer afterwards. */
  const outward =
    (act: (processor: Processor, channel: number) => unknown): Operation =>
    (processor) => {
      machine.catchUpClock();
      act(processor, processor.a);
      machine.equipment.service();
      processor.mustPause = true;
    };
  /** For an instruction that has no use for U, though it steps x like any other. */
  const command = (act: (channel: number) => unknown): Operation =>
    outward((processor, channel) => {
      processor.jumpIf(false);
      act(channel);
    });
  const begin = (mode: Mode, isMonitored: boolean): Operation =>
    outward((processor, channel) =>
      machine.channels.begin(mode, channel, processor.whole(), isMonitored),
    );
  const end = (mode: Mode): Operation => command((channel) => machine.channels.end(mode, channel));
  // A jump to itself can change nothing until a unit does, so the processor rests until then.
  const jumpIfActive =
    (mode: Mode): Operation =>
    (processor) => {
      const isActive = machine.channels.isActive(mode, processor.a);
      processor.jumpIf(isActive);
      if (!isActive || processor.state.p !== processor.state.origin || processor.code % 16 !== 0)
        return;
      state.rest = { mode, channel: processor.a };
      processor.mustPause = true;
    };
  const lockOutAndJump =
    (isLockedOut: boolean): Operation =>
    (processor) => {
      interrupts.isLockedOut = isLockedOut;
      processor.jumpIf(true);
      processor.mustPause = true;
    };
  const haltAndJump: Operation = (processor) => {
    const stops = processor.a & machine.selectedStops;
    processor.jumpIf(true);
    if (processor.a !== 0 && stops === 0) return;
    machine.halt({ kind: 'programmed', origin: processor.state.origin, stops });
    processor.mustPause = true;
  };

  return {
    ...COMMON_OPERATIONS,
    JK: (processor) => processor.jumpIf(machine.isJumpSelected(processor.a)),
    HJ: haltAndJump,
    HKJ: haltAndJump,
    W: command(() => (state.rest = 'interrupt')),
    LL: outward((processor) => machine.setLockout(processor.u % 64)),
    ETMJ: (processor) => processor.jumpIf(true),
    PAIJ: lockOutAndJump(true),
    AAIJ: lockOutAndJump(false),
    LIC: begin('input', false),
    LICM: begin('input', true),
    JIC: jumpIfActive('input'),
    DIC: end('input'),
    LOC: begin('output', false),
    LOCM: begin('output', true),
    JOC: jumpIfActive('output'),
    DOC: end('output'),
    LFC: begin('function', false),
    LFCM: begin('function', true),
    JFC: jumpIfActive('function'),
    AFC: command((channel) => {
      const unit = machine.equipment.controlUnits[channel];
      return unit ? unit.takeFunction() : machine.channels.take('function', channel);
    }),
    AACI: command(() =>
      Object.assign(interrupts, { isExternalPrevented: false, isLockedOut: false }),
    ),
    PACI: command(() => (interrupts.isExternalPrevented = true)),
    ACI: command((channel) => (interrupts.prevented &= ~(1 << channel))),
    PCI: command((channel) => (interrupts.prevented |= 1 << channel)),
  };
}
