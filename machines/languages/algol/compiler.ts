// The ALGOL 60 front end: the language of the Revised Report, with the Modified Report's input and
// output. The main program and every routine in it become procedures with frames.
import { distinct, inSourceOrder } from '../diagnostics.ts';
import { Faults } from '../faults.ts';
import { block, FRAME, perform, store } from '../intermediate/build.ts';
import type { Procedure } from '../intermediate/form.ts';
import type { FrontEndOptions, Module } from '../intermediate/front-end.ts';
import { translateBody } from './blocks.ts';
import { Cursor } from './cursor.ts';
import { valueOf } from './expressions.ts';
import { Guesses } from './guesses.ts';
import { tokensOf } from './lexer.ts';
import { parseProgram } from './parse-statements.ts';
import { Context, linkIn, type Program, Routine, Scope } from './program.ts';
import { dataStart, looksLikeProgram, withoutSequence } from './recognise.ts';
import { standardProcedures } from './standard.ts';
import { translateClause } from './statements.ts';
import type { Clause } from './tree.ts';

const MOST_PASSES = 12;

export interface AlgolModule extends Module {
  /** The program is the lines before `source`. Its data are those from `data` on. */
  readonly source: number;
  readonly data: number;
}

function procedureOf(routine: Routine): Procedure {
  const { name, line, parent, body, variables, words, start, origin, isHidden } = routine;
  return {
    name,
    isMain: !parent,
    isHidden,
    line,
    body,
    blocks: [],
    variables: variables.map((variable) => variable()),
    frame: { words, start },
    ...(parent && { outer: { at: origin, frame: linkIn(FRAME) } }),
  };
}

function translate(tree: Clause, faults: Faults, guesses: Guesses, isChecked: boolean): Routine[] {
  const main = new Routine('', tree.at.line, undefined);
  const standard = standardProcedures(main);
  const program: Program = {
    faults,
    isChecked,
    routines: [main],
    mainFrame: block('', 1, main.line),
    constants: new Map(),
    undeclared: new Set(),
    standard: (name) => standard.get(name.toLowerCase()),
    guess: (formal, specification, from) => guesses.note(formal, specification, from),
    guessed: (formal) => guesses.get(formal),
    value: valueOf,
    clause: translateClause,
  };
  const context = new Context(program, main, new Scope());
  context.emit(store(program.mainFrame, FRAME));
  faults.guard(() => translateBody(context, tree, () => context.emit(perform('STOP$', []))));
  return program.routines;
}

/** What follows a mistake in spelling or syntax would mislead, so each stage needs the last whole. */
export function compileAlgol(
  given: readonly string[],
  { isChecked = false }: FrontEndOptions,
): AlgolModule {
  const lines = withoutSequence(given);
  const size = lines.reduce((total, line) => total + line.length, 0);
  const early = new Faults(size);
  const { tokens, lineCount } = tokensOf(lines, early);
  const split = { source: lineCount, data: dataStart(lines, lineCount) };
  let tree: Clause | undefined;
  if (!early.hasErrors) early.guard(() => (tree = parseProgram(new Cursor(tokens, early))));
  if (!early.hasErrors && looksLikeProgram(lines, lines.slice(split.data)))
    early.error(
      tokens.at(-1)!.at,
      'this "end" closes the whole program, but more of it follows; is a "begin" missing?',
    );
  if (!tree || early.hasErrors)
    return { ...split, procedures: [], diagnostics: inSourceOrder(distinct(early.diagnostics)) };
  const guesses = new Guesses();
  for (let pass = 1; ; pass++) {
    const faults = new Faults(size);
    guesses.hasChanged = false;
    const routines = translate(tree, faults, guesses, isChecked);
    if (guesses.hasChanged && pass < MOST_PASSES) continue;
    if (guesses.hasChanged)
      faults.error(tree.at, 'too many parameters are unspecified for their kinds to be worked out');
    const [main, ...inner] = faults.hasErrors ? [] : routines.map(procedureOf);
    const diagnostics = inSourceOrder(distinct([...early.diagnostics, ...faults.diagnostics]));
    return { ...split, procedures: main ? [{ ...main, inner }] : [], diagnostics };
  }
}
