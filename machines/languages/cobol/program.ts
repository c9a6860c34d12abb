// All that is known of the program being compiled.
import { abandon, fail, type Faults } from '../faults.ts';
import type { Label } from '../intermediate/form.ts';
import type { Code } from './code.ts';
import type { Cursor } from './cursor.ts';
import type { CobolFile, Items } from './items.ts';
import type { Paragraph, Paragraphs } from './paragraphs.ts';

/** What a name of SPECIAL-NAMES stands for. */
export type SpecialName =
  | { readonly kind: 'device'; readonly device: string }
  | { readonly kind: 'switch'; readonly number: number }
  | { readonly kind: 'status'; readonly number: number; readonly isOn: boolean }
  /** Pairs of characters, the lower first. */
  | { readonly kind: 'class'; readonly ranges: string }
  | { readonly kind: 'alphabet'; readonly ranks: readonly string[] };

export interface Program {
  readonly cursor: Cursor;
  readonly faults: Faults;
  readonly isChecked: boolean;
  readonly code: Code;
  readonly items: Items;
  readonly files: Map<string, CobolFile>;
  readonly specialNames: Map<string, SpecialName>;
  readonly marks: { point: string; currency: string };
  /** Its PROGRAM COLLATING SEQUENCE. */
  alphabet?: readonly string[];
  readonly paragraphs: Paragraphs;
  /** The sections that USE names, by the name of a file or a mode. */
  readonly uses: Map<string, Paragraph>;
  /** Where NEXT SENTENCE and each kind of EXIT lead from here. */
  readonly exits: { sentence?: Label; paragraph?: Label; loop?: Label; cycle?: Label };
  /** Compiles one statement or more, up to a word that cannot begin another. */
  statements(): void;
}

export function readFile({ cursor, files, items }: Program): CobolFile {
  const name = cursor.name('the name of a file');
  const file = files.get(name.text);
  if (file) return file.isFaulty ? abandon() : file;
  const owner = items.named(name.text)[0]?.file;
  if (owner)
    fail(name, `the name of a file should come here; ${name.text} is a record of ${owner.name}`);
  if (items.isExcused(name.text)) abandon();
  items.excuse(name.text);
  fail(name, `no SELECT names a file ${name.text}`);
}
