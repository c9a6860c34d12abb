// The UNIVAC 1107 and the Sperry Univac 1100/60, from either end of the 1100 Series.
//
// A word is 36 bits, in ones' complement, or six Fieldata characters. A floating-point word has a
// sign, a characteristic of 8 bits and a fraction of 27.
//
// The registers are the 128 words of control memory, which operand addresses below 200 (octal)
// reach. Index registers X1 to X15 are at 1, accumulators A0 to A15 at 14, so that A0 to A3 are
// also X12 to X15, and R0 to R15 at 100. R1 counts the repeated instructions. P is the program
// counter.
//
//   | f 6 | j 4 | a 4 | x 4 | h 1 | i 1 | u 16 |   f is the function, and a its register.
//
// The address is u plus the lower half of Xx, to which h then adds the upper half. i makes it
// indirect. j takes a half, third or sixth of the word there, or the address itself; from f = 70 up
// it is more of the function.
//
// The 1107 is the bare machine: 16 channels move buffers beside the program, and an interrupt
// executes the word at its entry. The 1100/60 has only its user mode, with four banks in reach at a
// time and one processor or two. Its ER instruction calls a stand-in executive, outside the
// emulated machine.
//
// Left out: every real operating system, parity, the 1107's trace mode, and the 1100/60's
// privileged, byte and bit-string instructions. fidelity.ts says what is a reconstruction.
import { assembler } from '../../core/language.ts';
import type { Model } from '../../core/model.ts';
import { type Card, isBlank } from '../../media/cards/card.ts';
import { STORAGE_SIZES, TARGET_1100_60, VARIANTS } from './processor/1100-60/design.ts';
import { isRunCard } from './software/runs/control-card.ts';
import { Univac1100Sixty, Univac1107 } from './machine.ts';
import { System1100Sixty } from './system-1100-60.ts';
import { BANK_SIZES, CORE_ADDRESSES } from './processor/1107/core.ts';
import { algol } from './software/algol.ts';
import { cobol } from './software/cobol.ts';
import { collect } from './software/collecting.ts';
import { DIALECT_1100_60, DIALECT_1107 } from './software/dialects.ts';
import { fortrans } from './software/fortran.ts';
import { libraryOf } from './software/runtime/library.ts';
import { isControlDeck, translateRuns } from './software/1107/control-decks.ts';
import { absoluteCards, CARD_BUFFER, isBootCard, loaderCards } from './software/1107/loader.ts';
import { System1107 } from './system-1107.ts';
import { services } from './software/1107/services.ts';
import { FIDELITY_1100_60, FIDELITY_1107 } from './fidelity.ts';
import { cardOfText } from './processor/fieldata.ts';
import { instructionSetOf } from './software/language.ts';
import { elementCards, isElementCard } from './software/linker/element-cards.ts';
import type { Target } from './software/linker/linker.ts';
import { kindOf } from './software/linker/object-cards.ts';
import { BANK_BIT } from './processor/page-map.ts';
import { isSource } from './software/sleuth/assembler.ts';
import type { Dialect } from './software/sleuth/pass.ts';
import { mayBePassedOver } from './software/sleuth/source.ts';
import { assemble, link, linkToLoad } from './software/toolchain.ts';

const TARGET_1107: Target = {
  dataOrigin: BANK_BIT,
  limit: CORE_ADDRESSES,
  constants: new Map(),
  reserved: [[...CARD_BUFFER, "the loader's card buffer"]],
  library: libraryOf('1107', services),
};

function common(
  dialect: Dialect,
  target: Target,
  isBootable: (card: Card) => boolean,
  isObject: (card: Card) => boolean,
): Omit<Model, 'id' | 'name' | 'options' | 'fidelity' | 'create'> {
  const instructionSet = instructionSetOf(dialect, target);
  return {
    family: '1100',
    bootUnit: 'reader',
    cardWidth: 80,
    cardCode: 'fieldata',
    trailingBlanks: 0,
    instructionSet,
    languages: [
      {
        ...assembler(
          'sleuth',
          instructionSet.syntax,
          (cards) => isSource(cards, dialect),
          (_cards, source) => assemble(source, dialect, target),
        ),
        mayPassOver: mayBePassedOver,
      },
      ...fortrans(dialect.repertoire),
      algol(dialect.repertoire),
      cobol(dialect.repertoire),
    ],
    collect: (parts, options) => collect(parts, options, target),
    programForm(cards) {
      const first = cards.find((card) => !isBlank(card));
      if (first && isBootable(first)) return 'bootable';
      return first && isObject(first) ? 'object' : undefined;
    },
  };
}

const COMMON_1107 = common(
  DIALECT_1107,
  TARGET_1107,
  isBootCard,
  (card) => kindOf(card) !== undefined,
);

export const MODEL_1107: Model = {
  ...COMMON_1107,
  id: '1107',
  name: 'UNIVAC 1107',
  options: { storage: { choices: Object.keys(BANK_SIZES), usual: '65K' } },
  fidelity: FIDELITY_1107,
  create: (options) => new Univac1107(new System1107(options)),
  tools: { link: (input) => link(input, TARGET_1107, absoluteCards) },
  programForm: (cards) => (isControlDeck(cards) ? 'runs' : COMMON_1107.programForm!(cards)),
  withLoader(object) {
    if (isControlDeck(object)) return translateRuns(object, TARGET_1107, COMMON_1107.languages);
    if (!object.some(isElementCard)) return { cards: [...loaderCards(), ...object], notes: [] };
    const { linked, rest, notes } = linkToLoad(object, TARGET_1107);
    return { cards: [...loaderCards(), ...absoluteCards(linked), ...rest], notes };
  },
};

export const MODEL_1100_60: Model = {
  ...common(DIALECT_1100_60, TARGET_1100_60, isRunCard, isElementCard),
  id: '1100-60',
  name: 'Sperry Univac 1100/60',
  options: {
    model: { choices: VARIANTS, usual: 'H2' },
    storage: { choices: Object.keys(STORAGE_SIZES), usual: '262K' },
  },
  fidelity: FIDELITY_1100_60,
  demandTerminal: { unit: 'terminal', logOut: '@FIN' },
  create: (options) => new Univac1100Sixty(new System1100Sixty(options, MODEL_1100_60.languages)),
  /** The executive is the loader, so the elements are made into a run. */
  withLoader(object) {
    const { standIns, rest, notes } = linkToLoad(object, TARGET_1100_60);
    const elements = [
      ...object.slice(0, object.length - rest.length),
      ...standIns.flatMap(elementCards),
    ];
    const [run, element, execute] = ['@RUN,N USER', '@ELT,R', '@XQT'].map(cardOfText);
    return { cards: [run!, element!, ...elements, execute!, ...rest], notes };
  },
};

export const MODELS_1100: readonly Model[] = [MODEL_1107, MODEL_1100_60];
