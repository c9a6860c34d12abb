import type { Assembly } from './assembly.ts';
import type { Card, CardWidth } from '../media/cards/card.ts';
import { at, choose, InputError } from '../basics/errors.ts';
import type { InstructionSet, SourceLanguage, TranslationOptions } from './language.ts';
import type { Machine } from './machine.ts';
import type { Originals } from './originals.ts';

export type Options = Readonly<Record<string, string>>;

export interface ModelOption {
  readonly choices: readonly string[];
  readonly usual: string;
}

export interface FidelityRow {
  readonly subject: string;
  readonly standing: 'documented' | 'reconstructed' | 'our own' | 'not emulated';
  readonly note: string;
}

export function fidelityTable(
  rows: readonly (readonly [string, FidelityRow['standing'], string])[],
): readonly FidelityRow[] {
  return rows.map(([subject, standing, note]) => ({ subject, standing, note }));
}

export interface TranslatedPart {
  readonly assembly: Assembly;
  /** In the sources in front of this one. A program's lines are numbered through all of them. */
  readonly linesBefore: number;
}

/** One line of the catalog. */
export interface Model {
  readonly id: string;
  readonly name: string;
  /** Names the room, the library folder and the page in docs/. */
  readonly family: string;
  readonly options: Readonly<Record<string, ModelOption>>;
  /** Where `run` and `assemble` put a program. */
  readonly bootUnit: string;
  readonly cardWidth: CardWidth;
  /** The card code of text whose file name implies none. */
  readonly cardCode?: string;
  /** Blank cards to put behind a job, for programs that read ahead. */
  readonly trailingBlanks: number;
  readonly fidelity: readonly FidelityRow[];
  /** The unit at which a user can log in, and the line that logs them out. */
  readonly demandTerminal?: { readonly unit: string; readonly logOut: string };
  readonly originals?: Originals;
  readonly instructionSet: InstructionSet;
  /** The first is its own assembler, which takes a source that no other claims. */
  readonly languages: readonly [SourceLanguage, ...SourceLanguage[]];
  /** `options` has been through `completeOptions`. */
  create(options: Options): Machine;
  /** Joins what several languages made. Without it, a program's files are all in one language. */
  collect?(parts: readonly TranslatedPart[], options: TranslationOptions): Assembly;
  /** The rest of the tool chain. Like an assembler, each turns one stack of cards into another. */
  readonly tools?: Readonly<
    Partial<Record<'link' | 'macro', (input: readonly Card[]) => Assembly>>
  >;
  /** Whether cards are a translated program, and if so whether they still need `withLoader`. So do `runs`, which are control cards. */
  programForm?(cards: readonly Card[]): 'object' | 'runs' | 'bootable' | undefined;
  /** Makes an object deck bootable, keeping any cards behind it. */
  withLoader?(object: readonly Card[]): { readonly cards: Card[]; readonly notes: string[] };
}

/** Checks the options given and fills in the rest. */
export function completeOptions(model: Model, given: Options): Options {
  const usual = Object.entries(model.options).map(([name, option]) => [name, option.usual]);
  const options: Record<string, string> = Object.fromEntries(usual);
  for (const [name, value] of Object.entries(given)) {
    const { choices } = at(model.id, () => choose(model.options, name, 'option'));
    const choice = choices.find((each) => each.toLowerCase() === value.toLowerCase());
    if (choice === undefined) {
      throw new InputError(
        `${name} on the ${model.id} is one of ${choices.join(', ')}, not "${value}"`,
      );
    }
    options[name.toLowerCase()] = choice;
  }
  return options;
}
