// The instruction table. Codes 13 to 41 are missing from the repertoire card and are recollected,
// as are the meanings of codes 00 to 12.

/** How an instruction finds its operand. Those from `Constant` on have a second word, y. */
export const enum Source {
  Literal,
  Register,
  Indirect,
  Local,
  LocalIndirect,
  Pair,
  PairIndirect,
  Constant,
  Memory,
  Address,
  Unindexed,
  Byte,
  ByteAddress,
  PairMemory,
}

export interface Encoding {
  readonly mnemonic: string;
  /** The first word, with zeros in the fields that the operands fill. */
  readonly word: number;
  /** The bits of `word` that tell it from other instructions. */
  readonly mask: number;
  /** The card's coding format, such as "a,y,m". A "d" is a local jump's target. */
  readonly operands: string;
  readonly summary: string;
}

export interface Instruction extends Encoding {
  readonly source: Source;
  /** Names what it does with the operand. */
  readonly action: string;
}

/** The source for each of the formats RR, RI, RK and RX. */
type Sources = readonly [Source, Source, Source, Source];

const WORD: Sources = [Source.Register, Source.Indirect, Source.Constant, Source.Memory];
const DOUBLE: Sources = [Source.Pair, Source.PairIndirect, Source.Constant, Source.PairMemory];
const PLACE: Sources = [Source.Literal, Source.Register, Source.Constant, Source.Address];
const every = (source: Source): Sources => [source, source, source, source];
const LITERAL = every(Source.Literal);
const BYTE = every(Source.Byte);
const BYTE_PLACE = every(Source.ByteAddress);
const MULTIPLE = every(Source.Unindexed);

function encoded(o: number, f: number, a = 0, m = 0): number {
  return (o << 10) | (f << 8) | (a << 4) | m;
}

/** One operation code. `mnemonics` has a name or a dash for each format. */
function row(o: number, mnemonics: string, sources: Sources, text: string): Instruction[] {
  const [action = '', summary = ''] = text.split(': ');
  return mnemonics.split(' ').flatMap((mnemonic, f) => {
    const source = sources[f]!;
    const operands = source >= Source.Constant ? 'a,y,m' : 'a,m';
    const word = encoded(o, f);
    return mnemonic === '-'
      ? []
      : [{ mnemonic, word, mask: 0xff00, operands, source, action, summary }];
  });
}

function withoutA(instructions: Instruction[]): Instruction[] {
  return instructions.map((each) => ({ ...each, operands: each.operands.slice(2) }));
}

/** RR instructions that m tells apart. Each line is: m, mnemonic, operands, action and summary. */
function unary(o: number, lines: string): Instruction[] {
  return lines.split(/\n\s*/).map((line) => {
    const [, m, mnemonic, operand, action, summary] = /(\S+) (\S+) (\S) (\w+): (.*)/.exec(line)!;
    return {
      ...row(o, mnemonic!, LITERAL, `${action}: ${summary}`)[0]!,
      word: encoded(o, 0, 0, parseInt(m!, 8)),
      mask: 0xff0f,
      operands: operand === 'a' ? 'a' : '',
    };
  });
}

/** The RX form of a jump, written with an asterisk, goes to the address found at Y. */
function jump(o: number, name: string, text: string, registerForm = `${name}R`): Instruction[] {
  return row(o, `${registerForm} - ${name} ${name}`, WORD, text).map((each) =>
    each.source === Source.Memory ? { ...each, operands: 'a,*y,m' } : each,
  );
}

function local(o: number, name: string, text: string, source = Source.Local): Instruction[] {
  return row(o, `- ${name}`, every(source), text).map((each) => ({ ...each, operands: 'd' }));
}

/** Code 40, where a is the condition. */
function conditional(a: number, name: string, text: string): Instruction[] {
  const fixed = (each: Instruction): Instruction => ({
    ...each,
    word: each.word | (a << 4),
    mask: 0xfff0,
  });
  return withoutA(jump(0o40, name, text)).map(fixed);
}

/** JKS names its key first. */
function keyStop(key: number): Instruction[] {
  const text = `stopOnKey${key}: Stop if key ${key} is set, then jump`;
  return conditional(0o11 + key, 'JKS', text).map((each) => ({
    ...each,
    operands: `${key},${each.operands}`,
  }));
}

// prettier-ignore
export const INSTRUCTIONS: readonly Instruction[] = [
  row(0o00, '- - - BL', BYTE, 'load: Load a byte'),
  row(0o01, 'LR LI LK L', WORD, 'load: Load'),
  unary(0o02, `00 PR a makePositive: Make positive
    01 NR a makeNegative: Make negative
    02 RR a round: Round, by adding the top bit of Ra+1
    04 TCR a negate: Two's complement
    05 TCDR a negateDouble: Two's complement double
    06 OCR a invert: Ones' complement
    10 IROR a increment: Add 1
    11 DROR a decrement: Subtract 1
    12 IRTR a incrementByTwo: Add 2
    13 DRTR a decrementByTwo: Subtract 2`),
  row(0o02, '- LDI - LD', DOUBLE, 'loadDouble: Load double'),
  unary(0o03, `00 ER a executiveReturn: Executive return: link in Ra, and interrupt
    01 SSOR a storeStatus1: Status register 1 to Ra
    02 SSTR a storeStatus2: Status register 2 to Ra
    03 SCR a storeClock: Low half of the real-time clock to Ra
    04 LPR a loadP: Ra to P
    05 LSOR a loadStatus1: Ra to status register 1
    06 LSTR a loadStatus2: Ra to status register 2
    07 LCR a loadClock: Ra to the low half of the real-time clock
    10 ECR - enableClock: Start the real-time clock and allow its interrupt
    11 DCR - disableClock: Stop the real-time clock and its interrupt
    12 LEM a loadMonitor: Load and start the monitor clock
    13 DM - disableMonitor: Stop the monitor clock
    14 LCRD a loadClockDouble: Load the whole real-time clock and start it
    15 SCRD a storeClockDouble: The whole real-time clock to Ra and Ra+1
    16 ECIR - enableClockInterrupt: Allow the real-time clock's interrupt
    17 DCIR - disableClockInterrupt: Prevent the real-time clock's interrupt`),
  row(0o03, '- - - LM', MULTIPLE, 'loadMultiple: Load Ra to Rm from y on'),
  unary(0o04, `00 SQR a squareRoot: Square root of the double to Ra+1, remainder to Ra
    01 RVR a reverse: Reverse the bits
    02 CNT a countOnes: Count the ones, into Ra+1
    03 SFR a scale: Normalise the double, with the count in Ra+2`),
  row(0o04, '- - - BLX', BYTE, 'loadAndIndex: Load a byte, and add 1 to Rm'),
  row(0o05, 'SBR', LITERAL, 'setBit: Set bit m'),
  row(0o05, '- LXI - LX', WORD, 'loadAndIndex: Load, and add 1 to Rm'),
  row(0o06, 'ZBR', LITERAL, 'clearBit: Clear bit m'),
  row(0o06, '- LDXI - LDX', DOUBLE, 'loadDoubleAndIndex: Load double, and add 2 to Rm'),
  row(0o07, 'CBR', LITERAL, 'testBit: Compare bit m with zero'),
  withoutA(row(0o07, '- LPI - LP', PLACE, 'loadProgramStatus: Load P and both status registers')),
  row(0o10, 'LRSR - LRS', WORD, 'logicalRight: Logical right shift'),
  row(0o10, '- - - BS', BYTE_PLACE, 'storeByte: Store a byte'),
  row(0o11, 'ARSR - ARS', WORD, 'algebraicRight: Algebraic right shift'),
  row(0o11, '- SI - S', PLACE, 'store: Store'),
  row(0o12, 'LRDR - LRD', WORD, 'logicalRightDouble: Logical right shift double'),
  row(0o12, '- SDI - SD', PLACE, 'storeDouble: Store double'),
  row(0o13, 'ARDR - ARD', WORD, 'algebraicRightDouble: Algebraic right shift double'),
  row(0o13, '- - - SM', MULTIPLE, 'storeMultiple: Store Ra to Rm from y on'),
  row(0o14, 'ALSR - ALS', WORD, 'left: Algebraic left shift'),
  row(0o14, '- - - BSX', BYTE_PLACE, 'storeByteAndIndex: Store a byte, and add 1 to Rm'),
  row(0o15, 'CLSR - CLS', WORD, 'rotate: Circular left shift'),
  row(0o15, '- SXI - SX', PLACE, 'storeAndIndex: Store, and add 1 to Rm'),
  row(0o16, 'ALDR - ALD', WORD, 'leftDouble: Algebraic left shift double'),
  row(0o16, '- SDXI - SDX', PLACE, 'storeDoubleAndIndex: Store double, and add 2 to Rm'),
  row(0o17, 'CLDR - CLD', WORD, 'rotateDouble: Circular left shift double'),
  withoutA(row(0o17, '- SZI - SZ', PLACE, 'storeZero: Store zero')),
  row(0o20, 'SUR SUI SUK SU', WORD, 'subtract: Subtract'),
  row(0o21, 'SUDR SUDI - SUD', DOUBLE, 'subtractDouble: Subtract double'),
  row(0o22, 'AR AI AK A', WORD, 'add: Add'),
  row(0o23, 'ADR ADI - AD', DOUBLE, 'addDouble: Add double'),
  row(0o24, 'CR CI CK C', WORD, 'compare: Compare'),
  row(0o25, 'CDR CDI - CD', DOUBLE, 'compareDouble: Compare double'),
  row(0o26, 'MR MI MK M', WORD, 'multiply: Multiply Ra+1, into Ra and Ra+1'),
  row(0o27, 'DR DI DK D', WORD, 'divide: Divide the double; quotient to Ra+1, remainder to Ra'),
  row(0o30, 'ANDR ANDI ANDK AND', WORD, 'and: And'),
  row(0o31, 'ORR ORI ORK OR', WORD, 'or: Inclusive or'),
  row(0o32, 'XORR XORI XORK XOR', WORD, 'exclusiveOr: Exclusive or'),
  row(0o33, 'MSR MSI MSK MS', WORD, 'substitute: Substitute where Ra+1 has ones'),
  row(0o34, 'CMR CMI CMK CM', WORD, 'compareMasked: Compare where Ra+1 has ones'),
  unary(0o35, '00 IOCR a command: Do the command in cells 140 and 141'),
  withoutA(row(0o35, '- BFI - BF', PLACE, 'biasedFetch: Test a word, then set its top two bits')),
  withoutA(row(0o35, '- - REX', PLACE, 'remote: Execute the instruction at Y')),
  unary(0o37, `00 VF a cordic: Trigonometric vector, with the CORDIC gain
    01 RF a cordic: Trigonometric rotate, with the CORDIC gain
    02 VFP a cordic: Trigonometric vector: length to Ra+1, angle to Ra+2
    03 RFP a cordic: Trigonometric rotate by the angle in Ra+2
    04 VH a cordic: Hyperbolic vector, with the CORDIC gain
    05 RH a cordic: Hyperbolic rotate, with the CORDIC gain
    06 VHP a cordic: Hyperbolic vector
    07 RHP a cordic: Hyperbolic rotate`),
  conditional(0o00, 'JE', 'jumpEqual: Jump if equal or zero'),
  conditional(0o01, 'JNE', 'jumpNotEqual: Jump if not equal or not zero'),
  conditional(0o02, 'JGE', 'jumpNotLess: Jump if greater or equal, or not negative'),
  conditional(0o03, 'JLS', 'jumpLess: Jump if less or negative'),
  conditional(0o04, 'JO', 'jumpOverflow: Jump on overflow'),
  conditional(0o05, 'JC', 'jumpCarry: Jump on carry'),
  conditional(0o06, 'JPT', 'jumpPowerFault: Jump if power is out of tolerance'),
  conditional(0o07, 'JB', 'jumpBootstrap2: Jump if the bootstrap switch is at 2'),
  conditional(0o10, 'J', 'jump: Jump'),
  conditional(0o11, 'JS', 'stop: Stop, and jump when started again'),
  keyStop(1),
  keyStop(2),
  local(0o40, 'LJ', 'jump: Local jump'),
  jump(0o41, 'XJ', 'indexJump: Unless Ra is zero, subtract 1 from it and jump'),
  local(0o41, 'LJI', 'jump: Jump to the address in a nearby word', Source.LocalIndirect),
  jump(0o42, 'JLR', 'linkRegister: Jump, with the link in Ra'),
  local(0o43, 'LJLM', 'linkMemory: Local jump, with the link in memory'),
  withoutA(jump(0o43, 'JLM', 'linkMemory: Store the link, and jump to the word after it', '-')),
  jump(0o44, 'JZ', 'jumpZero: Jump if Ra is zero'),
  local(0o44, 'LJE', 'jumpEqual: Local jump if equal or zero'),
  jump(0o45, 'JNZ', 'jumpNotZero: Jump if Ra is not zero'),
  local(0o45, 'LJNE', 'jumpNotEqual: Local jump if not equal or not zero'),
  jump(0o46, 'JP', 'jumpPositive: Jump if Ra is not negative'),
  local(0o46, 'LJGE', 'jumpNotLess: Local jump if greater or equal, or not negative'),
  jump(0o47, 'JN', 'jumpNegative: Jump if Ra is negative'),
  local(0o47, 'LJLS', 'jumpLess: Local jump if less or negative'),
  row(0o50, 'FSUR FSUI - FSU', DOUBLE, 'floatingSubtract: Floating subtract'),
  row(0o51, 'FAR FAI - FA', DOUBLE, 'floatingAdd: Floating add'),
  row(0o52, 'FMR FMI - FM', DOUBLE, 'floatingMultiply: Floating multiply'),
  row(0o53, 'FDR FDI - FD', DOUBLE, 'floatingDivide: Floating divide'),
  row(0o54, 'LARR LARI', WORD, 'loadPage: Load the page register that Ra names'),
  row(0o54, '- - - LARM', PLACE, 'loadPages: Load the page registers that Ra names'),
  row(0o55, 'SARR', LITERAL, 'copyPage: The page register that Ra names to Rm'),
  row(0o55, '- SARI', PLACE, 'storePage: Store the page register that Ra names'),
  row(0o55, '- - - SARM', PLACE, 'storePages: Store the page registers that Ra names'),
  row(0o56, 'MDR MDI - MD', DOUBLE, 'multiplyDouble: Multiply double, into Ra to Ra+3'),
  row(0o57, 'DDR DDI - DD', DOUBLE, 'divideDouble: Divide Ra to Ra+3; quotient to Ra+2 and Ra+3'),
  row(0o60, 'LLRS', LITERAL, 'logicalRight: Logical right shift m places'),
  row(0o60, '- LARS', LITERAL, 'algebraicRight: Algebraic right shift m places'),
  row(0o60, '- - LLRD', LITERAL, 'logicalRightDouble: Logical right shift double m places'),
  row(0o60, '- - - LARD', LITERAL, 'algebraicRightDouble: Algebraic right shift double m places'),
  row(0o61, 'LALS', LITERAL, 'left: Algebraic left shift m places'),
  row(0o61, '- LCLS', LITERAL, 'rotate: Circular left shift m places'),
  row(0o61, '- - LALD', LITERAL, 'leftDouble: Algebraic left shift double m places'),
  row(0o61, '- - - LCLD', LITERAL, 'rotateDouble: Circular left shift double m places'),
  row(0o62, 'LSU', LITERAL, 'subtract: Subtract the literal m'),
  row(0o62, '- LSUD', LITERAL, 'subtractDouble: Subtract the literal m from the double'),
  row(0o62, '- - LA', LITERAL, 'add: Add the literal m'),
  row(0o62, '- - - LAD', LITERAL, 'addDouble: Add the literal m to the double'),
  row(0o63, 'LL', LITERAL, 'load: Load the literal m'),
  row(0o63, '- LC', LITERAL, 'compare: Compare with the literal m'),
  row(0o63, '- - LMUL', LITERAL, 'multiply: Multiply Ra+1 by the literal m'),
  row(0o63, '- - - LDIV', LITERAL, 'divide: Divide the double by the literal m'),
  row(0o64, '- - - BSU', BYTE, 'subtract: Subtract a byte'),
  row(0o65, '- - - BA', BYTE, 'add: Add a byte'),
  row(0o66, '- - - BC', BYTE, 'compare: Compare with a byte'),
  row(0o67, 'UM1 UM2 UMK', PLACE, 'fault: User microcode, which is not fitted'),
  row(0o67, '- - - BCX', BYTE, 'compareAndIndex: Compare with a byte, and add 1 to Rm'),
].flat();
