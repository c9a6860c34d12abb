// COBOL as one of an 1100's languages.
import type { SourceLanguage } from '../../../core/language.ts';
import { COBOL_SYNTAX } from '../../../languages/cobol/coding-form.ts';
import { compileCobol } from '../../../languages/cobol/compiler.ts';
import { isCobol, sourceLength } from '../../../languages/cobol/recognise.ts';
import type { Repertoire } from '../processor/repertoire.ts';
import { compile } from './compiling.ts';
import { dataCardsOf, linesOf } from './source-text.ts';

export function cobol(repertoire: Repertoire): SourceLanguage {
  return {
    id: 'cobol',
    kind: 'compiler',
    extensions: ['cob', 'cbl'],
    syntax: COBOL_SYNTAX,
    recognises: (source) => isCobol(linesOf(source)),
    linesOf,
    translate(source, options) {
      const all = linesOf(source);
      const lines = all.slice(0, sourceLength(all));
      const data = dataCardsOf(source, lines.length);
      return compile(lines, compileCobol(lines, options), repertoire, data, options);
    },
  };
}
