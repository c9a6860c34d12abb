import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findModel } from '../catalog.ts';
import { writeCardFile } from '../media/cards/card-file.ts';
import { memoryTree } from '../media/file-tree.ts';
import { parseCommand } from '../operator/parse.ts';
import { assembleToLoad, readSource } from '../operator/sources.ts';
import { encode, textCards } from '../testing/bench.ts';
import { libraryFolder } from '../testing/library.ts';
import { languageOf, linesOfSource } from './sources.ts';

const libraryText = (id, file) => readFileSync(`${libraryFolder(findModel(id))}/${file}`, 'utf8');

function sourceOf(id, texts, choice = {}) {
  const files = Object.entries(texts).map(([name, text]) => ({ name, bytes: encode(text) }));
  const tree = memoryTree(files);
  return readSource(findModel(id), files[0].name, { tree, folder: '', warn() {} }, choice);
}

test.each([
  ['1107', 'starter.f', 'deck', 'fortran'],
  ['1107', 'starter.f', 'deck.txt', 'fortran'],
  ['1107', 'starter.f', 'DECK.FOR', 'fortran'],
  ['1107', 'starter.f', 'deck.f66', 'fortran66'],
  ['1107', 'starter-1107.asm', 'deck', 'sleuth'],
  ['1107', 'starter-1107.asm', 'deck.f', 'fortran'],
  ['1005-federal', 'starter.sarge', 'report.asm', 'sarge'],
  ['1005-federal', 'starter-1005-federal.asm', 'program.asm3', 'saal'],
])('on the %s, %s under the name %s is %s', (id, file, name, language) => {
  const source = sourceOf(id, { [name]: libraryText(id, file) });
  expect(languageOf(findModel(id), source).id).toBe(language);
});

test('a language can be named, and a wrong name lists the right ones', () => {
  const named = (language) => sourceOf('1107', { 'deck.f': '      END' }, { language });
  expect(languageOf(findModel('1107'), named('SLEUTH')).id).toBe('sleuth');
  expect(() => named('basic')).toThrow(/1107.*basic.*sleuth, fortran, fortran66/);
});

test('in a job, a language serves the files in front of it', () => {
  expect(parseCommand('compile a b language=fortran66 c=d check=yes')).toEqual({
    verb: 'assemble',
    files: [
      { file: 'a', language: 'fortran66' },
      { file: 'b', language: 'fortran66' },
      { file: 'c=d', language: undefined },
    ],
    options: { isChecked: true, isAtTerminal: false },
  });
});

test('INCLUDE takes a file from beside the source, and from nowhere else', () => {
  const load = (name) => {
    const texts = {
      'job/main.f': `      INCLUDE ${name}\n      K(2) = 1\n      END`,
      'job/sizes.inc': '      DIMENSION K(2)',
      'outside.inc': '      DIMENSION K(2)',
    };
    return assembleToLoad(findModel('1107'), [sourceOf('1107', texts)], () => {});
  };
  for (const name of ['SIZES', "'sizes.inc'"]) expect(load(name).verb).toBe('load');
  expect(() => load("'../outside.inc'")).toThrow(
    /main.f:1:7: there is no .*outside.inc to include/,
  );
});

test('a deck from an 029 is read as that, which is announced and can be overridden', () => {
  const { bytes } = writeCardFile('deck.h16', textCards('      X = (1 + 2)\n      END'));
  const read = (choice) => {
    const [model, warnings] = [findModel('1107'), []];
    const files = {
      tree: memoryTree([{ name: 'deck.h16', bytes }]),
      warn: (text) => warnings.push(text),
    };
    return [
      linesOfSource(
        model,
        readSource(model, 'deck.h16', files, { language: 'fortran', ...choice }),
      )[0],
      warnings,
    ];
  };
  expect(read({})).toEqual(['      X = (1 + 2)', [expect.stringMatching(/029; --code fieldata/)]]);
  expect(read({ code: 'fieldata' })).toEqual(['      X > [1 < 2]', []]);
});
