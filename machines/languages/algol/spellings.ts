// The ways that the Report's symbols are typed. Each has one name here, whatever its spelling.

const KEYWORDS =
  `begin end if then else for do step until while goto comment own boolean integer real
  array switch procedure string label value true false and or not impl implies equiv equivalent div
  notequal notless notgreater`.split(/\s+/);

/** Words for operators, which are keywords only where they cannot be taken for identifiers. */
const MARKED_WORDS: Readonly<Record<string, string>> = {
  ...synonyms('< less ls lt'),
  ...synonyms('<= notgreater le lq leq'),
  ...synonyms('= equal eq'),
  ...synonyms('>= notless ge gq geq'),
  ...synonyms('> greater gr gt'),
  ...synonyms('/= notequal ne nq neq'),
  ...synonyms('^ power'),
  ...synonyms('impl implies'),
  ...synonyms('equiv equivalent eqv'),
  ...synonyms('code code'),
};

/** The first word is the name, and the others are its spellings. */
function synonyms(row: string): Record<string, string> {
  const [name = '', ...spellings] = row.split(' ');
  return Object.fromEntries(spellings.map((each) => [each, name]));
}

const SIGNS: Readonly<Record<string, string>> = Object.assign(
  {},
  ...[
    ':= := ≔ ← .= ..=',
    '+ +',
    '- - −',
    '* * × ⋅',
    '/ /',
    "div % ÷ // '/'",
    '^ ^ ** ↑ Δ',
    '< <',
    '<= <= =< ≤ ⩽ ≦',
    '= =',
    '>= >= ≥ ⩾ ≧',
    '> >',
    '/= /= != <> ^= ~= ¬= Δ= ≠',
    'not ! ~ ¬',
    'and & && /\\ ∧ ⋀',
    'or | || \\/ ∨ ⋁',
    'impl -> => ⊃ → ⇒',
    'equiv == ≡',
    '( (',
    ') )',
    '[ [ (/',
    '] ] /)',
    ', ,',
    ': : ..',
    '; ; .,',
  ].map(synonyms),
);

function anyOf(patterns: readonly string[]): string {
  return patterns.toSorted((one, other) => other.length - one.length).join('|');
}

export const SIGN = new RegExp(
  Object.keys(SIGNS)
    .toSorted((one, other) => other.length - one.length)
    .map((sign) => sign.replace(/[^\w']/g, (mark) => (mark < '\x7f' ? `\\${mark}` : mark)))
    .join('|'),
  'y',
);

export function nameOfSign(sign: string): string {
  return SIGNS[sign]!;
}

export function nameOfKeyword(written: string): string {
  const word = written.toLowerCase().replace(/[^a-z]/g, '');
  return MARKED_WORDS[word] ?? word;
}

export class Spelling {
  readonly keyword: RegExp;
  /** A run of an identifier's letters and digits, with no blank in it. */
  readonly letters: RegExp;

  constructor(
    readonly name: 'reserved' | 'quoted' | 'underlined',
    /** Makes the pattern of a keyword from its letters. */
    private readonly marked: (letters: readonly string[]) => string,
    letter = '\\w',
  ) {
    const words = name === 'reserved' ? KEYWORDS : [...KEYWORDS, ...Object.keys(MARKED_WORDS)];
    this.keyword = new RegExp(this.patternOf(...words), 'iy');
    this.letters = new RegExp(`(?:${letter}){1,1000}`, 'y');
  }

  patternOf(...words: string[]): string {
    return anyOf(words.map((word) => this.marked([...word])));
  }
}

/** "go to" may be two words. */
function spaced(
  letters: readonly string[],
  gap: string,
  mark = (each: string): string => each,
): string {
  const parts = letters.map(mark);
  if (letters.join('') === 'goto') parts.splice(2, 0, gap);
  return parts.join('');
}

const SPELLINGS = [
  new Spelling('quoted', (letters) => `'${['', ...letters, ''].join(' ?')}'`),
  new Spelling(
    'underlined',
    (letters) => spaced(letters, '[ \\u0332]{0,4}', (each) => `${each}\\u0332`),
    '\\w(?!\\u0332)',
  ),
  new Spelling(
    'underlined',
    (letters) =>
      `_${spaced(letters, '[ _]{0,3}')}_|${spaced(letters, '[ _]{0,2}', (each) => `_${each}`)}`,
    '[A-Za-z\\d]',
  ),
  new Spelling('reserved', (letters) => `\\b${spaced(letters, '\\s{0,80}')}\\b`),
];

/** A program's first keyword tells how all of them are marked. */
export function spellingOf(text: string): Spelling {
  const firsts = SPELLINGS.map((each) =>
    text.search(new RegExp(each.patternOf('begin', 'comment'), 'i')),
  );
  const first = Math.min(...firsts.filter((index) => index >= 0));
  return SPELLINGS[firsts.indexOf(first)] ?? SPELLINGS.at(-1)!;
}
