// The surviving commercial decks, and how each is run. We ship none of them.
import type { Originals, Recipe, RecipeStep } from '../../../../core/originals.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { textOfCard } from '../../processor/characters.ts';
import { isSource } from './assembler.ts';
import { isBootCard, isObjectCard, LOAD_CARD, LOOP_ADDRESS } from './loader.ts';

type Decks = readonly (readonly Card[])[];

/** The salmon copy has two restart cards behind these. */
const ASSEMBLER_CARDS = 89;

const DECKS = [
  ['kennedy', 'Kennedy portrait', '348-270EE368'],
  ['train', 'Christmas train', '174-A6B41D9F'],
  ['assembler', 'IPM assembler (buff cards)', '89-6A97B2B8'],
  ['assembler-salmon', 'IPM assembler (salmon cards)', '91-E4A1A7A4'],
  ['load', 'load card', '1-BD06428E'],
  ['clear-load', 'clear and load card', '1-9ED1BA2C'],
  ['clear', 'clear card', '1-F8B1307A'],
  ['dump', 'storage dump', '2-75B35BDE'],
  ['list-80', '80/80 list', '1-87A4B934'],
  ['list-76', 'list of columns 1-76', '1-BE23BF84'],
  ['read-list', 'read and list', '1-C918043D'],
  ['reproduce', 'reproducer', '1-3C4A1F73'],
  ['list-reproduce', 'list and reproduce', '1-92AD4041'],
  ['list-punch', '80/80 list and punch', '1-D4BB07EC'],
  ['list-76-punch', 'list 1-76 and punch', '1-AD2D5B52'],
  ['utilities', 'utility cards', '12-52429743'],
] as const;

/** Those that punch name the stacker that they use. */
const LISTERS = [
  ['list-80', 'List 80/80'],
  ['list-76', 'List columns 1-76'],
  ['read-list', 'List double-spaced'],
  ['reproduce', 'Reproduce', 'punch'],
  ['list-reproduce', 'List and reproduce', 'punch'],
  ['list-punch', 'List 80/80 and punch', 'punch-select'],
  ['list-76-punch', 'List columns 1-76 and punch', 'punch-select'],
] as const;

function idOf(name: string): string {
  return `1005-${name}`;
}

/** Cards behind END are the program's data: pass 1 would take them for source. */
function splitAtEnd([source = [], ...data]: Decks): [readonly Card[], Card[]] {
  const count = source.findIndex((card) => /^.{5}END/.test(textOfCard(card))) + 1 || source.length;
  return [source.slice(0, count), [...source.slice(count), ...data.flat()]];
}

/** Storage must not be cleared between passes: it holds the symbol table and the pass flag. */
function threePasses(assembler: readonly Card[], source: readonly Card[]): RecipeStep[] {
  const program = [LOAD_CARD, ...assembler.slice(0, ASSEMBLER_CARDS)];
  const pass = (caption: string): RecipeStep[] => [
    `echo ${caption}`,
    'detach reader',
    program,
    'move punch reader',
    'boot',
  ];
  return [
    'echo Pass 1 is chosen by ALT 1, and halts to have it put off again.',
    [...program, ...source],
    'set alt1 on',
    'boot',
    'expect halt 1',
    'set alt1 off',
    'go',
    ...pass('Pass 2 reads what pass 1 punched, and lists the storage definitions.'),
    ...pass('Pass 3 reads what pass 2 punched, lists the program and punches its object deck.'),
    'save punch "Object deck"',
  ];
}

function assemblies(deck: string): Recipe[] {
  const needs = [idOf(deck)];
  const suits = ([source]: Decks): boolean => source !== undefined && isSource(source);
  const assemble: Recipe['steps'] = (inputs, original) =>
    threePasses(original(idOf(deck)), splitAtEnd(inputs)[0]);
  const run: Recipe['steps'] = (inputs, original) => [
    ...assemble(inputs, original),
    'echo The object deck is loaded and run.',
    'detach reader',
    'deposit 161-452 0',
    [LOAD_CARD],
    'move punch reader',
    splitAtEnd(inputs)[1],
    'boot',
  ];
  const copy = deck === 'assembler' ? 'buff' : 'salmon';
  return [
    {
      id: idOf(`${deck}-run`),
      title: `Assemble with the ${copy} deck, and run`,
      needs,
      suits,
      steps: run,
    },
    {
      id: idOf(deck),
      title: `Assemble with the ${copy} deck`,
      needs,
      suits: (inputs) => inputs.length === 1 && suits(inputs),
      steps: assemble,
    },
  ];
}

/** Most of these print or punch a card while reading the next, hence the closing blank. */
function lister([deck, title, stacker]: readonly [string, string, string?]): Recipe {
  const shelving = stacker ? [`save ${stacker} Copy`] : [];
  return {
    id: idOf(deck),
    title,
    needs: [idOf(deck)],
    isIncidental: true,
    suits: ([first]) => first?.[0] !== undefined && !isBootCard(first[0]),
    steps: (inputs, original) => [
      original(idOf(deck)),
      inputs.flat(),
      'blanks reader 1',
      'boot',
      ...shelving,
    ],
  };
}

function isProgram(card: Card | undefined): card is Card {
  return card !== undefined && (isBootCard(card) || isObjectCard(card));
}

const DUMP: Recipe = {
  id: idOf('dump'),
  title: 'Dump storage',
  needs: [idOf('dump')],
  keepsStorage: true,
  isIncidental: true,
  suits: (inputs) => inputs.length === 0 || isProgram(inputs[0]![0]),
  steps(inputs, original) {
    const cards = inputs.flat();
    const loader = cards[0] && isObjectCard(cards[0]) ? [LOAD_CARD] : [];
    const first = cards.length > 0 ? ['detach reader', [...loader, ...cards], 'boot'] : [];
    // The dump has no halt: it ends by running off its card into whatever lies behind.
    return [
      ...first,
      'detach reader',
      original(idOf('dump')),
      `break ${LOOP_ADDRESS}`,
      'boot',
      'nobreak',
    ];
  },
};

const PORTRAIT: Recipe = {
  id: idOf('kennedy'),
  title: 'Print the Kennedy portrait',
  needs: [idOf('kennedy')],
  suits: (inputs) => inputs.length === 0,
  steps: (_inputs, original) => [original(idOf('kennedy')), 'boot'],
};

const TRAIN: Recipe = {
  id: idOf('train'),
  title: 'Print the Christmas train',
  needs: [idOf('train'), idOf('list-80')],
  suits: (inputs) => inputs.length === 0,
  steps: (_inputs, original) => lister(LISTERS[0]).steps([original(idOf('train'))], original),
};

export const ORIGINALS: Originals = {
  decks: DECKS.map(([id, name, fingerprint]) => ({
    id: idOf(id),
    name: `1005 ${name}`,
    fingerprint,
  })),
  recipes: [
    PORTRAIT,
    TRAIN,
    ...assemblies('assembler'),
    ...assemblies('assembler-salmon'),
    ...LISTERS.map(lister),
    DUMP,
  ],
};
