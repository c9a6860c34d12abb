// The only way to make JavaScript at run time. Storage and registers may come from a stranger's
// file, so nothing of them can enter the text but integers.

/** What may stand in a `code` template: a fragment, or an integer. */
export type Value = Code | number;

const MAKER = Symbol('maker');
let textOf: (value: unknown) => string;

/** A fragment of JavaScript, made only of our own literal text and of integers. */
class Code {
  readonly #text: string;

  constructor(maker: typeof MAKER, text: string) {
    // Any fragment gives its constructor away.
    if (maker !== MAKER) throw new TypeError('only a `code` template makes a fragment');
    this.#text = text;
  }

  static {
    textOf = (value) => {
      if (typeof value === 'object' && value !== null && #text in value) return value.#text;
      if (typeof value !== 'number' || !Number.isSafeInteger(value))
        throw new TypeError('generated code takes only fragments and integers');
      // After a minus, a bare negative number would make a decrement.
      return value < 0 ? `(${value})` : `${value}`;
    };
  }
}
export type { Code };

/** The language freezes a template's text and hides its `raw`. No decoded or copied data is so. */
function isTemplate(literals: unknown): boolean {
  if (!Array.isArray(literals) || !Object.isFrozen(literals)) return false;
  const raw = Object.getOwnPropertyDescriptor(literals, 'raw');
  return raw?.enumerable === false && Array.isArray(raw.value) && Object.isFrozen(raw.value);
}

export function code(literals: TemplateStringsArray, ...values: readonly Value[]): Code {
  if (!isTemplate(literals) || literals.length !== values.length + 1)
    throw new TypeError('`code` is only for tagging a template');
  let text = literals[0]!;
  values.forEach((value, index) => (text += textOf(value) + literals[index + 1]!));
  return new Code(MAKER, text);
}

export const NOTHING = code``;

export function join(values: readonly Value[], separator: Code = code`\n`): Code {
  return new Code(MAKER, Array.from(values, textOf).join(textOf(separator)));
}

/** The first of each that has the same text. */
export function distinct(fragments: readonly Code[]): Code[] {
  return [...new Map(fragments.map((fragment) => [textOf(fragment), fragment])).values()];
}

export function truth(isTrue: boolean): Code {
  return isTrue ? code`true` : code`false`;
}

/** Runs `body` as a strict function whose one parameter is `scope`, and gives what it returns. */
export function evaluate(body: Code, scope: object): unknown {
  // oxlint-disable-next-line no-new-func
  return new Function('scope', `'use strict'; ${textOf(body)}`)(scope);
}
