// FORTRAN as one of an 1100's languages.
import type { Source, SourceLanguage } from '../../../core/language.ts';
import { FORTRAN_SYNTAX } from '../../../languages/fortran/coding-form.ts';
import { compileFortran } from '../../../languages/fortran/compiler.ts';
import { isFortran, splitData } from '../../../languages/fortran/recognise.ts';
import type { Repertoire } from '../processor/repertoire.ts';
import { compile } from './compiling.ts';
import { dataCardsOf, linesOf } from './source-text.ts';

function standardOf(standard: 66 | 77, repertoire: Repertoire): SourceLanguage['translate'] {
  return (source: Source, options) => {
    const all = linesOf(source);
    const split = splitData(all);
    const lines = all.slice(0, split.source);
    const module = compileFortran(lines, {
      ...options,
      ...(source.include && { include: source.include }),
      standard,
    });
    return compile(lines, module, repertoire, dataCardsOf(source, split.data), options);
  };
}

/** FORTRAN 66 is only ever chosen by name. */
export function fortrans(repertoire: Repertoire): SourceLanguage[] {
  const fortran: SourceLanguage = {
    id: 'fortran',
    kind: 'compiler',
    extensions: ['f', 'for', 'ftn', 'f77', 'f90'],
    syntax: FORTRAN_SYNTAX,
    recognises: (source) => isFortran(linesOf(source)),
    linesOf,
    translate: standardOf(77, repertoire),
  };
  const older: SourceLanguage = {
    ...fortran,
    id: 'fortran66',
    extensions: ['f66'],
    syntax: { ...FORTRAN_SYNTAX, name: 'FORTRAN 66' },
    translate: standardOf(66, repertoire),
  };
  return [fortran, older];
}
