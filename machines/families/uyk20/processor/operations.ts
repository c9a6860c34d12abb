// What the transfers, jumps and control instructions do.
import { compare, type Operation, setDouble, setWord } from './arithmetic.ts';
import { CAUSES } from './causes.ts';
import type { Clocks } from './clocks.ts';
import type { Central } from './central.ts';
import { PAGES } from './storage.ts';
import { codeOf, SIGN, Status, TOP_TWO_BITS, WORD } from './word.ts';

function storeDouble({ storage }: Central, address: number, double: number): void {
  storage.write(address, double >> 16);
  storage.write((address + 1) & WORD, double);
}

/** Steps Rm afterwards. `loaded` is how many registers from Ra on the operation has filled. */
const indexing =
  (step: number, loaded: number, operation: Operation): Operation =>
  (cpu, a, operand, m) => {
    operation(cpu, a, operand, m);
    const isUnindexed = m === 0 && (cpu.instruction & 0x0200) !== 0;
    if (!isUnindexed && ((m - a) & 15) >= loaded) cpu.registers[m]! += step;
  };

/** Visits `count` words from `first` on, and charges a memory cycle for each. */
function eachWord(
  cpu: Central,
  first: number,
  count: number,
  visit: (address: number, offset: number) => void,
): void {
  cpu.takeCycles(count);
  for (let offset = 0; offset < count; offset++) visit((first + offset) & WORD, offset);
}

const registerCount = (a: number, m: number): number => ((m - a) & 15) + 1;
const pageNamed = (cpu: Central, a: number, offset = 0): number => (cpu.at(a) + offset) % PAGES;
const pageCount = (cpu: Central, a: number): number => ((cpu.at(a) >> 8) % PAGES) + 1;

const jumpIf =
  (isMet: (cpu: Central, a: number) => boolean | number): Operation =>
  (cpu, a, target) => {
    if (isMet(cpu, a)) cpu.state.p = target;
  };

export const TRANSFERS: Readonly<Record<string, Operation>> = {
  load: (cpu, a, word) => setWord(cpu, a, word),
  store: (cpu, a, address) => cpu.storage.write(address, cpu.at(a)),
  storeZero: (cpu, _, address) => cpu.storage.write(address, 0),
  storeByte: (cpu, a, byte) => cpu.storage.writeByte(byte, cpu.at(a)),
  loadDouble: (cpu, a, double) => setDouble(cpu, a, double),
  storeDouble: (cpu, a, address) => storeDouble(cpu, address, cpu.pair(a)),
  loadAndIndex: indexing(1, 1, (cpu, a, word) => setWord(cpu, a, word)),
  loadDoubleAndIndex: indexing(2, 2, (cpu, a, double) => setDouble(cpu, a, double)),
  storeAndIndex: indexing(1, 0, (cpu, a, address) => cpu.storage.write(address, cpu.at(a))),
  storeDoubleAndIndex: indexing(2, 0, (cpu, a, address) => storeDouble(cpu, address, cpu.pair(a))),
  storeByteAndIndex: indexing(1, 0, (cpu, a, byte) => cpu.storage.writeByte(byte, cpu.at(a))),
  compareAndIndex: indexing(1, 0, (cpu, a, byte) => compare(cpu, cpu.at(a), byte)),
  biasedFetch({ storage, state }, _, address) {
    const word = storage.read(address);
    storage.write(address, word | TOP_TWO_BITS);
    state.flags = codeOf(word);
  },
  loadPage: (cpu, a, word) => cpu.storage.setPage(pageNamed(cpu, a), word),
  copyPage: (cpu, a, m) => void (cpu.registers[m] = cpu.storage.pages[pageNamed(cpu, a)]!),
  storePage: (cpu, a, address) => cpu.storage.write(address, cpu.storage.pages[pageNamed(cpu, a)]!),
  storeStatus1: (cpu, a) => setWord(cpu, a, cpu.status1),
  storeStatus2: (cpu, a) => setWord(cpu, a, cpu.state.status2),
  loadStatus2: (cpu, a) => void (cpu.state.status2 = cpu.at(a)),
  storeClock: (cpu, a) => setWord(cpu, a, cpu.clocks.state.realTime),
  storeClockDouble: (cpu, a) => setDouble(cpu, a, cpu.clocks.state.realTime),
  loadP: (cpu, a) => void (cpu.state.p = cpu.at(a)),
  indexJump({ registers, state }, a, target) {
    if (registers[a] === 0) return;
    registers[a]!--;
    state.p = target;
  },
  linkRegister({ registers, state }, a, target) {
    registers[a] = state.p;
    state.p = target;
  },
  linkMemory({ storage, state }, _, target) {
    storage.write(target, state.p);
    state.p = (target + 1) & WORD;
  },
  executiveReturn(cpu, a) {
    setWord(cpu, a, cpu.state.p);
    throw CAUSES.executive;
  },
  fault() {
    throw CAUSES.instruction;
  },
};

export const JUMPS: Readonly<Record<string, Operation>> = {
  jump: jumpIf(() => true),
  jumpEqual: jumpIf(({ state }) => !(state.flags & Status.NotZero)),
  jumpNotEqual: jumpIf(({ state }) => state.flags & Status.NotZero),
  jumpNotLess: jumpIf(({ state }) => !(state.flags & Status.Negative)),
  jumpLess: jumpIf(({ state }) => state.flags & Status.Negative),
  jumpZero: jumpIf((cpu, a) => cpu.at(a) === 0),
  jumpNotZero: jumpIf((cpu, a) => cpu.at(a) !== 0),
  jumpPositive: jumpIf((cpu, a) => cpu.at(a) < SIGN),
  jumpNegative: jumpIf((cpu, a) => cpu.at(a) >= SIGN),
  jumpOverflow: jumpIf(({ state }) => state.flags & Status.Overflow),
  jumpCarry: jumpIf(({ state }) => state.flags & Status.Carry),
  jumpPowerFault: jumpIf(({ switches }) => switches.power === 0),
  jumpBootstrap2: jumpIf(({ switches }) => switches.bootstrap === 1),
};

const setClocks =
  (changes: (cpu: Central, a: number) => Partial<Clocks['state']>): Operation =>
  (cpu, a) =>
    cpu.clocks.set(changes(cpu, a));

const stopIf =
  (isMet: (cpu: Central) => boolean): Operation =>
  (cpu, _, target) => {
    cpu.state.p = target;
    if (isMet(cpu)) cpu.stop('halt');
  };

export const CONTROL: Readonly<Record<string, Operation>> = {
  loadMultiple: (cpu, a, first, m) =>
    eachWord(cpu, first, registerCount(a, m), (address, offset) => {
      cpu.registers[(a + offset) & 15] = cpu.storage.read(address);
    }),
  storeMultiple: (cpu, a, first, m) =>
    eachWord(cpu, first, registerCount(a, m), (address, offset) =>
      cpu.storage.write(address, cpu.at(a + offset)),
    ),
  loadPages(cpu, a, first) {
    // All are read first, because loading one may move the table that holds the rest.
    const words: number[] = [];
    eachWord(cpu, first, pageCount(cpu, a), (address) => words.push(cpu.storage.read(address)));
    words.forEach((word, offset) => cpu.storage.setPage(pageNamed(cpu, a, offset), word));
  },
  storePages: (cpu, a, first) =>
    eachWord(cpu, first, pageCount(cpu, a), (address, offset) =>
      cpu.storage.write(address, cpu.storage.pages[pageNamed(cpu, a, offset)]!),
    ),
  loadStatus1: (cpu, a) => void (cpu.status1 = cpu.at(a)),
  loadProgramStatus(cpu, _, first) {
    const words: number[] = [];
    eachWord(cpu, first, 3, (address) => words.push(cpu.storage.read(address)));
    [cpu.state.p, cpu.status1, cpu.state.status2] = words as [number, number, number];
  },
  loadClock: setClocks((cpu, a) => ({
    realTime: ((cpu.clocks.state.realTime & ~WORD) | cpu.at(a)) >>> 0,
  })),
  loadClockDouble: setClocks((cpu, a) => ({ realTime: cpu.pair(a) >>> 0, isCounting: true })),
  enableClock: setClocks(() => ({ isCounting: true, mayInterrupt: true })),
  disableClock: setClocks(() => ({ isCounting: false, mayInterrupt: false })),
  enableClockInterrupt: setClocks(() => ({ mayInterrupt: true })),
  disableClockInterrupt: setClocks(() => ({ mayInterrupt: false })),
  loadMonitor: setClocks((cpu, a) => ({ monitor: cpu.at(a), isMonitoring: true })),
  disableMonitor: setClocks(() => ({ isMonitoring: false })),
  command: (cpu, a) => cpu.controller.command(cpu.at(a)),
  remote: (cpu, _, address) => cpu.executeRemotely(address),
  stop: stopIf(() => true),
  stopOnKey1: stopIf(({ switches }) => switches['stop-1'] === 1),
  stopOnKey2: stopIf(({ switches }) => switches['stop-2'] === 1),
};
