// UNIVAC's own programs for the 9200/9300, and how their decks are stacked.
import {
  type Originals,
  type Recipe,
  type RecipeStep,
  withoutTrailingBlanks,
} from '../../../core/originals.ts';
import { blankCards, type Card } from '../../../media/cards/card.ts';
import { interpret } from '../../../media/cards/codes.ts';
import { assemble, isSource } from './assembler/assembler.ts';
import { ObjectCard } from './assembler/object-deck.ts';
import { cardsOfText } from '../equipment/card-code.ts';
import { readControlCard } from './linker/control-card.ts';
import { isLibraryCard } from './macros/compressed-library.ts';
import { isObjectDeck, withLoader } from './resident/loader.ts';

type Cards = readonly Card[];

const TWO_BLANKS = blankCards(2);
/** Feeds out whatever the last program left unread. */
const RUN_OUT = [
  'set reader-offline on',
  'set reader-cont on',
  'press reader-feed',
  'set reader-cont off',
];
const END_OF_FILE = cardsOfText('/*');
const RPG_TYPE_COLUMN = 6;
const RPG_PUNCH_COLUMN = 10;
const RPG_PARTS = [1, 2, 3, 4, 5, 6].map((part) => `rpg-${part}`);
const RPG_FINGERPRINTS = [
  '139-0732EB36',
  '23-0148D059',
  '30-A3039171',
  '757-AF26E3A0',
  '45-48A2E7F7',
  '677-C2242975',
];
/** The compiler's first twelve cards are a loader that takes any linked program. */
const RPG_LOADER_CARDS = 12;

function rpgTypeOf(card: Card): string {
  return interpret(card)[RPG_TYPE_COLUMN - 1]!;
}

function isRpgSource(cards: Cards): boolean {
  const types = withoutTrailingBlanks(cards).map(rpgTypeOf).join('');
  return /^[HFECIO]+$/.test(types) && types.includes('F');
}

/** A deck's own closing blanks are part of its procedure, but not everyone's copy has them. */
function withBlanks(cards: Cards, count: number): Cards {
  return [...withoutTrailingBlanks(cards), ...blankCards(count)];
}

/** The compiler reads each group of specifications between two of its own parts. */
function compilation(source: Cards, original: (id: string) => Cards): RecipeStep[] {
  const ofType = (types: string): Cards => source.filter((card) => types.includes(rpgTypeOf(card)));
  const [first, second, third, ...rest] = RPG_PARTS.map((id) =>
    withoutTrailingBlanks(original(id)),
  );
  return [
    'echo At true speed the compilation takes about six minutes.',
    first!,
    ofType('HFEC'),
    second!,
    ofType('I'),
    third!,
    ofType('O'),
    ...rest,
    TWO_BLANKS,
    'boot',
    'expect halt 41EF',
    'echo',
  ];
}

/** The RPG compiler numbers its headings too. A message goes on in the indented lines under it. */
function diagnosticsIn(lines: readonly string[]): string[] {
  const found = lines.join('\n').matchAll(/^RG(?!00[12]|151|16)\d{3}[A-Z] +(.*(?:\n .*){0,5})/gm);
  return Array.from(found, ([, text]) => text!.replace(/\s+/g, ' '));
}

function endedData(inputs: readonly Cards[]): Cards {
  const data = withoutTrailingBlanks(inputs.flat());
  return data.length > 0 && interpret(data.at(-1)!).startsWith('/*')
    ? data
    : [...data, ...END_OF_FILE];
}

const COMPILE: Recipe = {
  id: 'rpg-compile',
  title: 'Compile with RPG',
  needs: RPG_PARTS,
  suits: (inputs) => inputs.length === 1 && isRpgSource(inputs[0]!),
  steps: ([source], original) => compilation(source!, original),
};

const COMPILE_AND_RUN: Recipe = {
  id: 'rpg-run',
  title: 'Compile with RPG and run',
  needs: RPG_PARTS,
  suits(inputs) {
    const sources = inputs.filter(isRpgSource);
    const header = sources[0]?.find((card) => rpgTypeOf(card) === 'H');
    return (
      sources.length === 1 &&
      inputs.length > 1 &&
      header !== undefined &&
      interpret(header)[RPG_PUNCH_COLUMN - 1] === 'S'
    );
  },
  steps: (inputs, original) => [
    ...compilation(inputs.find(isRpgSource)!, original),
    'echo The object deck needs a resident supervisor, so that is loaded first.',
    'save punch "RPG object deck"',
    'detach printer',
    ...RUN_OUT,
    withLoader(assemble(cardsOfText(" START 1024\n HPR X'1FFF'\n END")).object).cards,
    'boot',
    'echo Now the deck just punched is loaded, with the data behind it.',
    'move punch reader',
    endedData(inputs.filter((cards) => !isRpgSource(cards))),
    TWO_BLANKS,
    'boot',
    'expect halt 0333',
    'go',
    'echo',
  ],
};

const ASSEMBLE: Recipe = {
  id: 'assemble',
  title: "Assemble with UNIVAC's assembler",
  needs: ['assembler-1', 'assembler-2'],
  suits: (inputs) => inputs.length === 1 && isSource(inputs[0]!),
  steps([cards], original) {
    const source = withoutTrailingBlanks(cards!);
    // A CTL card is read by the first pass only.
    const again = source.filter(
      (card, index) => index > 0 || readControlCard(card)?.operation !== 'CTL',
    );
    return [
      withBlanks(original('assembler-1'), 2),
      source,
      withBlanks(original('assembler-2'), 1),
      again,
      TWO_BLANKS,
      'boot',
    ];
  },
};

function isControlDeck(cards: Cards): boolean {
  return withoutTrailingBlanks(cards).every((card) => readControlCard(card));
}

function isElement(cards: Cards): boolean {
  return cards.some((card) => ObjectCard.read(card).type === 'A') && isObjectDeck(cards);
}

/** The user's control cards if there are any, and otherwise those for one phase at 0400. */
function linkerInput(inputs: readonly Cards[]): Cards {
  const cards = inputs.flatMap(withoutTrailingBlanks);
  const has = (operation: string): boolean =>
    cards.some((card) => readControlCard(card)?.operation === operation);
  const unless = (operation: string, operand = ''): Cards =>
    has(operation) ? [] : cardsOfText(`         ${operation.padEnd(6)}${operand}`);
  return [
    ...unless('CTL', '2,16383,16383'),
    ...unless('PHASE', 'MAIN,1024,A'),
    ...cards,
    ...unless('END'),
    ...TWO_BLANKS,
  ];
}

function linking(inputs: readonly Cards[], original: (id: string) => Cards): RecipeStep[] {
  const input = linkerInput(inputs);
  const isTwoPass = input
    .map(readControlCard)
    .some((card) => card?.operation === 'CTL' && card.fields[0] === '2');
  const stack = [withoutTrailingBlanks(original('linker')), input];
  return isTwoPass ? [...stack, input, 'boot', 'expect halt 1F0F', 'go'] : [...stack, 'boot'];
}

const LINK: Recipe = {
  id: 'link',
  title: "Link with UNIVAC's linker",
  needs: ['linker'],
  suits: (inputs) =>
    inputs.some(isElement) && inputs.every((cards) => isElement(cards) || isControlDeck(cards)),
  steps: linking,
};

const LINK_AND_RUN: Recipe = {
  ...LINK,
  id: 'link-run',
  title: "Link with UNIVAC's linker and run",
  needs: ['linker', 'rpg-1'],
  steps: (inputs, original) => [
    ...linking(inputs, original),
    'expect halt 1FFF',
    'save punch "Linked program"',
    original('rpg-1').slice(0, RPG_LOADER_CARDS),
    'move punch reader',
    TWO_BLANKS,
    'boot',
  ],
};

function macroPassing(
  library: Cards,
  source: Cards,
  original: (id: string) => Cards,
): RecipeStep[] {
  const pass = withoutTrailingBlanks(original('macro-pass'));
  // The card behind the library's "/*" is thrown away.
  return [
    pass,
    endedData([library]),
    blankCards(1),
    source,
    TWO_BLANKS,
    'boot',
    'expect halt 01FF',
    'go',
  ];
}

const isLibrary = ([first]: Cards): boolean => first !== undefined && isLibraryCard(first);

const MACRO_PASS: Recipe = {
  id: 'macro-pass',
  title: "Expand with UNIVAC's macro pass",
  needs: ['macro-pass', 'macro-library'],
  suits: (inputs) => inputs.length === 1 && isSource(inputs[0]!),
  steps: ([source], original) => macroPassing(original('macro-library'), source!, original),
};

const MACRO_PASS_WITH_OWN_LIBRARY: Recipe = {
  ...MACRO_PASS,
  id: 'macro-pass-own',
  needs: ['macro-pass'],
  suits: (inputs) => inputs.length === 2 && inputs.some(isLibrary) && inputs.some(isSource),
  steps: (inputs, original) =>
    macroPassing(inputs.find(isLibrary)!, inputs.find(isSource)!, original),
};

const DUMP: Recipe = {
  id: 'dump',
  title: 'Dump storage',
  needs: ['dump'],
  keepsStorage: true,
  suits: (inputs) => inputs.length === 0,
  steps: (_inputs, original) => [...RUN_OUT, withBlanks(original('dump'), 3), 'boot'],
};

export const ORIGINALS: Originals = {
  decks: [
    { id: 'assembler-1', name: 'UNIVAC 9200 assembler, pass 1', fingerprint: '94-505FE748' },
    { id: 'assembler-2', name: 'UNIVAC 9200 assembler, pass 2', fingerprint: '112-191D37C5' },
    { id: 'linker', name: 'UNIVAC 9200 linker', fingerprint: '107-C2AB2EDE' },
    { id: 'macro-pass', name: 'UNIVAC 9200 macro pass', fingerprint: '106-5A1C9EB5' },
    { id: 'macro-library', name: '9200 macro library (all_mac)', fingerprint: '103-C7C2D150' },
    { id: 'dump', name: 'UNIVAC 9200 memory dump', fingerprint: '12-DEDBAC1B' },
    ...RPG_PARTS.map((id, index) => ({
      id,
      name: `UNIVAC 9200 RPG compiler, part ${index + 1}`,
      fingerprint: RPG_FINGERPRINTS[index]!,
    })),
  ],
  recipes: [
    COMPILE_AND_RUN,
    COMPILE,
    ASSEMBLE,
    LINK_AND_RUN,
    LINK,
    MACRO_PASS,
    MACRO_PASS_WITH_OWN_LIBRARY,
    DUMP,
  ],
  diagnosticsIn,
};
