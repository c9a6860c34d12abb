// The paragraphs and sections of the PROCEDURE DIVISION, which are all found before any is read.
import { abandon, fail, type Faults } from '../faults.ts';
import {
  block,
  compare,
  label,
  load,
  integer,
  perform,
  place,
  branch,
} from '../intermediate/build.ts';
import type { Block, Label, Statement } from '../intermediate/form.ts';
import { type Cursor, isName } from './cursor.ts';
import type { Token } from './tokens.ts';

export interface Paragraph {
  readonly at: Token;
  /** Its number among them all. */
  readonly index: number;
  readonly section: Paragraph | undefined;
  readonly start: Label;
  /** For a section, its last paragraph. */
  last?: Paragraph;
  body: readonly Statement[];
  /** Made when a PERFORM is found to end here. */
  end?: Label;
  /** Where ALTER has sent it, or zero. */
  altered?: Block;
  /** It is a single GO TO. */
  isAlterable?: boolean;
}

export function isLabel(token: Token): boolean {
  return isName(token) || (token.kind === 'number' && /^\d+$/.test(token.text));
}

export class Paragraphs {
  readonly all: Paragraph[] = [];
  current: Paragraph | undefined;
  private readonly byName = new Map<string, Paragraph[]>();
  private readonly blamed = new Set<string>();
  private readonly alterations: [Token, Paragraph][] = [];

  add(at: Token, isSection: boolean): Paragraph {
    const before = this.all.at(-1);
    const within = before?.last ? before : before?.section;
    const section = isSection ? undefined : within;
    const paragraph: Paragraph = {
      at,
      index: this.all.length,
      section,
      start: label(at.text),
      body: [],
    };
    if (isSection || section) (section ?? paragraph).last = paragraph;
    this.all.push(paragraph);
    if (!this.byName.has(at.text)) this.byName.set(at.text, []);
    this.byName.get(at.text)!.push(paragraph);
    return paragraph;
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  /** Reads a name, which means a paragraph of the present section if there is one. */
  read(cursor: Cursor): Paragraph {
    if (!isLabel(cursor.next)) cursor.refuse('the name of a paragraph');
    const name = cursor.take();
    const within = cursor.accept('OF|IN') && cursor.take().text;
    const all = (this.byName.get(name.text) ?? []).filter(
      ({ section }) => !within || section?.at.text === within,
    );
    const here = this.current?.section ?? this.current;
    const near = all.filter(({ section }) => section === here);
    const [found, other] = near.length > 0 ? near : all;
    if (found && !other) return found;
    if (this.blamed.has(name.text)) abandon();
    this.blamed.add(name.text);
    if (!found)
      fail(name, `there is no paragraph or section ${name.text}${within ? ` in ${within}` : ''}`);
    fail(
      name,
      `there is a paragraph ${name.text} on line ${found.at.line} and another on line ${other!.at.line}`,
    );
  }

  endOf(paragraph: Paragraph): Label {
    return ((paragraph.last ?? paragraph).end ??= label());
  }

  alter(at: Token, paragraph: Paragraph): Block {
    this.alterations.push([at, paragraph]);
    return (paragraph.altered ??= block('', 1, at.line));
  }

  /** Those from one index up to another, with their ways in and out. */
  statements(from: number, to: number): Statement[] {
    return this.all.slice(from, to).flatMap(({ start, body, end, altered }): Statement[] => {
      const [kept, target] = [label(), altered && load('integer', altered)];
      const detour: Statement[] = target
        ? [
            branch(compare('=', target, integer(0)), kept),
            { kind: 'jump', to: target },
            place(kept),
          ]
        : [];
      const exit = end ? [place(end), perform('QEXIT$', [])] : [];
      return [place(start), ...body.slice(0, 1), ...detour, ...body.slice(1), ...exit];
    });
  }

  checkAlterations(faults: Faults): void {
    for (const [at, { isAlterable }] of this.alterations)
      if (!isAlterable)
        faults.error(at, `${at.text} cannot be altered, since it is not a single GO TO`);
  }
}
