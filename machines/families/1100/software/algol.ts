// ALGOL 60 as one of an 1100's languages.
import type { SourceLanguage } from '../../../core/language.ts';
import { ALGOL_SYNTAX } from '../../../languages/algol/coding-form.ts';
import { compileAlgol } from '../../../languages/algol/compiler.ts';
import { isAlgol } from '../../../languages/algol/recognise.ts';
import type { Repertoire } from '../processor/repertoire.ts';
import { compile } from './compiling.ts';
import { dataCardsOf, linesOf } from './source-text.ts';

export function algol(repertoire: Repertoire): SourceLanguage {
  return {
    id: 'algol',
    kind: 'compiler',
    extensions: ['alg', 'a60'],
    syntax: ALGOL_SYNTAX,
    recognises: (source) => isAlgol(linesOf(source)),
    linesOf,
    translate(source, options) {
      const all = linesOf(source);
      const module = compileAlgol(all, options);
      const data = dataCardsOf(source, module.data);
      return compile(all.slice(0, module.source), module, repertoire, data, options);
    },
  };
}
