// The operation field of a line, and what each kind of operation makes.
import { Reader } from './expressions.ts';
import { defineHere, performLine } from './labels.ts';
import { directiveNamed } from './masm.ts';
import { callProcedure } from './procedures.ts';
import type { Entry, Label } from './scope.ts';
import type { Statement } from './source.ts';
import { dataWords, plainWord, stringWords, wordOfFields } from './words.ts';
import { GENERAL_FORMS, instructionWord } from './instructions.ts';
import type { Pass } from './pass.ts';
import type { Word } from './values.ts';

const OPERATION = /\$?[A-Z][A-Z0-9$]*/y;
const FIELDS_IN_PARENTHESES = /\([^()' ]*,[^()']*\)(?= |$)/y;

/** Parentheses that touch the sign only group; after "+" and a blank they make a literal. */
function signedData(reader: Reader, sign: string): Word[] {
  const isApart = reader.next === ' ';
  reader.skipBlanks();
  const isWord = reader.pass.dialect.groupsDataFields && reader.sees(FIELDS_IN_PARENTHESES);
  return dataWords(reader, reader.list(Infinity, isApart && sign === '+' && !isWord ? '' : sign));
}

function unknown(reader: Reader, name: string, at: number): never {
  const { pass } = reader;
  let message = `${name} is not an instruction, directive or PROC on the ${pass.dialect.name}`;
  if (pass.scope.operation(name)) message = `${name} is a FUNC, and is used in an expression`;
  else if (pass.unstarred.has(name)) message = `${name} needs a star on its label to be an entry`;
  throw reader.bad('I', message, at);
}

/** Gives undefined for an operation that has made its words itself, or makes none. */
function wordsOf(reader: Reader, label: Label | undefined): readonly Word[] | undefined {
  const { pass, index: at } = reader;
  const name = reader.match(OPERATION);
  if (name !== undefined && !pass.scope.operation(name)) pass.readProceduresFor(name);
  const own =
    name === undefined ? undefined : (pass.scope.operation(name) ?? ownEntry(reader, name));
  if (own?.kind === 'entry' && own.sample.kind === 'PROC')
    return void callProcedure(reader, own, label);
  const directive = own || name === undefined ? undefined : directiveNamed(pass.dialect, name);
  if (directive) {
    directive.act(reader, label);
    return name === 'DO' || name === '$DO' ? undefined : void reader.warnOfRest();
  }
  defineHere(reader, label);
  return pass.orBlankWord(() => {
    if (name === undefined) return unnamedWords(reader);
    if (own?.kind === 'form') {
      const subfields = reader.operands(own.widths.length);
      reader.warnOfRest();
      return [wordOfFields(reader, own.widths, subfields)];
    }
    const { repertoire, allowsJInLiteral } = pass.dialect;
    const mnemonic = pass.dialect.otherMnemonics?.get(name) ?? name;
    if (!repertoire.named(mnemonic) && !Object.hasOwn(GENERAL_FORMS, name))
      unknown(reader, name, at);
    if (reader.next === ',' && pass.depth.literals > 0 && !allowsJInLiteral)
      reader.complainAt(at)('I', 'in a literal, j goes after x and not after the mnemonic');
    if (reader.next !== ',' && !reader.isAtFieldEnd)
      throw reader.bad('I', 'a blank must follow the operation');
    return [instructionWord(reader, mnemonic)];
  }, plainWord(0));
}

/** Inside a sample, its unstarred names can be called too. */
function ownEntry(reader: Reader, name: string): Entry | undefined {
  return reader.pass.lines.sample?.entries.get(name);
}

function unnamedWords(reader: Reader): Word[] {
  const { next } = reader;
  if (next === "'") {
    const codes = reader.string();
    if (reader.isAtFieldEnd) return stringWords(reader, codes);
    throw reader.bad('E', 'a string stands alone here; for subfields or a sum, put + in front');
  }
  if (reader.accept('+') || reader.accept('-')) return signedData(reader, next);
  throw reader.bad(
    'I',
    'expected a mnemonic, a directive, a string, or data beginning with + or -',
  );
}

/** Reads on from the end of the label field. A label may stand alone. */
function performOperation(reader: Reader, label?: Label): void {
  reader.skipBlanks();
  if (reader.isAtLineEnd) return defineHere(reader, label);
  for (const word of wordsOf(reader, label) ?? []) reader.pass.emit(word, reader.complainAt(0));
}

/** The guide has a semicolon continue a comment, but people leave them in comments by chance. */
function continuesComment(reader: Reader): boolean {
  const { mayBeComment, operation, text, label } = reader.statement;
  if (!mayBeComment || /^ *([-+']|$)/.test(text.slice(label.length))) return false;
  const { scope, dialect } = reader.pass;
  const isKnown =
    directiveNamed(dialect, operation) ||
    Object.hasOwn(GENERAL_FORMS, operation) ||
    (scope.operation(operation) ??
      ownEntry(reader, operation) ??
      dialect.repertoire.named(operation));
  return !isKnown;
}

export function assembleLine(pass: Pass, statement: Statement): void {
  const reader = new Reader(pass, statement, performOperation);
  if (!continuesComment(reader)) performLine(reader);
}
