// The COBOL front end: the nucleus, tables, sequential files and SORT, in reference format.
import { distinct, inSourceOrder } from '../diagnostics.ts';
import { fail, Faults } from '../faults.ts';
import { CHARACTERS_IN_A_WORD, type Procedure } from '../intermediate/form.ts';
import type { FrontEndOptions, Module } from '../intermediate/front-end.ts';
import { useAlphabet } from './alphabets.ts';
import { Code } from './code.ts';
import { Cursor } from './cursor.ts';
import { type Data, readData } from './data-division.ts';
import { endEntry, readEnvironment, readIdentification, seesDivision } from './environment.ts';
import { areaOf, finishFile } from './files.ts';
import { setFirstValues } from './first-values.ts';
import { Items, newItem } from './items.ts';
import { layOut } from './layout.ts';
import { textLiteral } from './literals.ts';
import { move } from './moving.ts';
import { Paragraphs } from './paragraphs.ts';
import { WORD_SHAPE } from './pictures.ts';
import { readProcedures } from './procedure-division.ts';
import type { Program } from './program.ts';
import { FILE_WORDS } from './runtime-calls.ts';
import { readStatements } from './statements.ts';
import { tokensOf } from './tokens.ts';
import { variablesOf } from './variables.ts';

const SUBPROGRAMS =
  'this compiler does without COBOL subprograms; CALL takes routines in FORTRAN and SLEUTH II';

function newProgram(lines: readonly string[], { isChecked = false }: FrontEndOptions): Program {
  const faults = new Faults();
  const program: Program = {
    cursor: new Cursor(tokensOf(lines, faults)),
    faults,
    isChecked,
    code: new Code(),
    items: new Items(),
    files: new Map(),
    specialNames: new Map(),
    marks: { point: '.', currency: '$' },
    paragraphs: new Paragraphs(),
    uses: new Map(),
    exits: {},
    statements: () => readStatements(program),
  };
  return program;
}

/** TALLY, if the program uses it, and each LINAGE-COUNTER. */
function addRegisters({ cursor, items, files }: Program, { records }: Data): void {
  const use = cursor.tokens.find(
    ({ kind, text }) => kind === 'word' && /^(?:TALLY|EXAMINE)$/.test(text),
  );
  if (use && items.named('TALLY').length === 0)
    records.push(items.add({ ...newItem(use, 'TALLY', 77), picture: { ...use, text: '9(5)' } }));
  const offset = CHARACTERS_IN_A_WORD * FILE_WORDS.indexOf('counter');
  for (const file of files.values())
    if (file.linage)
      items.add({
        ...newItem(file.at, 'LINAGE-COUNTER', 77, undefined, file),
        shape: WORD_SHAPE,
        block: file.block,
        offset,
      });
}

/** Whether the division is there. Whatever stands in front of it has been blamed already. */
function enter(program: Program, division: string): boolean {
  const { cursor, faults } = program;
  cursor.skipUntil(() => seesDivision(cursor));
  if (!cursor.accept(`${division} DIVISION`)) return false;
  const isSound = faults.guard(() => {
    if (cursor.sees('USING')) fail(cursor.next, `USING is not supported here: ${SUBPROGRAMS}`);
    endEntry(program);
  });
  if (!isSound) cursor.skipUntil(() => cursor.accept('.') !== undefined);
  return true;
}

function translate(program: Program): Procedure | undefined {
  const { cursor, code, faults, items, files } = program;
  const name = readIdentification(program);
  if (enter(program, 'ENVIRONMENT')) readEnvironment(program);
  const data = enter(program, 'DATA') ? readData(program) : { records: [], renamings: [] };
  addRegisters(program, data);
  layOut(program, data);
  const { line } = cursor.next;
  const start = code.collect(() => {
    code.mark(line);
    if (program.alphabet) useAlphabet(code, program.alphabet);
    for (const file of files.values()) move(program, textLiteral(file.at, ' '), areaOf(file));
    for (const record of [...data.records, ...items.all.filter(({ level }) => level === 0)])
      setFirstValues(program, record);
  });
  if (!enter(program, 'PROCEDURE')) {
    if (!faults.hasErrors) faults.guard(() => cursor.refuse('PROCEDURE DIVISION'));
    return undefined;
  }
  const body = [...start, ...readProcedures(program)];
  cursor.skipUntil(() => seesDivision(cursor));
  if (!cursor.isAtEnd && !faults.isHopeless)
    faults.error(
      cursor.next,
      cursor.sees('IDENTIFICATION|ID')
        ? `a second program is not supported: ${SUBPROGRAMS}`
        : 'this division is out of its order',
    );
  if (faults.hasErrors) return undefined;
  for (const file of files.values()) finishFile(program, file);
  const blocks = [...new Set(items.all.flatMap(({ block }) => block ?? []))];
  return { name, isMain: true, line, body, blocks, variables: variablesOf(items) };
}

export function compileCobol(lines: readonly string[], options: FrontEndOptions): Module {
  const program = newProgram(lines, options);
  const procedure = program.faults.isHopeless ? undefined : translate(program);
  const diagnostics = inSourceOrder(distinct(program.faults.diagnostics));
  return { procedures: procedure ? [procedure] : [], diagnostics };
}
