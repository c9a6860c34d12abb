// Short COBOL programs for tests, and running them.
import { runSources } from '../../../families/1100/testing/compiled.ts';
import { compileCobol } from '../compiler.ts';

/** A line that begins with "@" is in area A, and any other in area B. */
export const cardsOf = (text) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .map((line) => (line.startsWith('@') ? ' '.repeat(7) + line.slice(1) : ' '.repeat(11) + line));

/** Without `special` or `files`, the first line of `data` is line 5 of the program. */
export function program({ special = '', files = '', records = '', data = '', code }) {
  const environment = `@ENVIRONMENT DIVISION.
    ${special && `@CONFIGURATION SECTION.\n${special}`}
    ${files && `@INPUT-OUTPUT SECTION.\n@FILE-CONTROL.\n${files}`}`;
  return cardsOf(`@IDENTIFICATION DIVISION.
    @PROGRAM-ID. TRIAL.
    ${special || files ? environment : ''}
    @DATA DIVISION.
    ${records && `@FILE SECTION.\n${records}`}
    @WORKING-STORAGE SECTION.
    ${data}
    @PROCEDURE DIVISION.
    ${code}`);
}

export const complaints = (lines) =>
  compileCobol(lines, {}).diagnostics.map(
    ({ line, column, message }) => `${line}:${column}: ${message}`,
  );

/** `options` are those of `runSources`, and `model` and `others`, which are more sources by name. */
export const run = (parts, { model = '1100-60', others = {}, ...options } = {}) =>
  runSources(model, { 'test.cob': program(parts).join('\n'), ...others }, options);

export function printed(parts, options) {
  const { status, lines } = run(parts, options);
  if (status.state === 'fault') throw new Error(status.reason);
  return lines;
}
