// The directives. The manual names all but DC, DS, DSECT, CSECT and LTORG, and defines none.
import { filler } from '../../../../languages/assembly/9000/operands.ts';
import { flagged } from '../../../../languages/assembly/9000/statement.ts';
import { Op } from '../../processor/instructions.ts';
import { MOST_STORAGE } from './constants.ts';
import type { ExpressionReader } from './expressions.ts';
import { MOST_STATEMENTS } from './flow.ts';
import type { Directive } from './pass.ts';

function directive(
  operands: string,
  summary: string,
  obey: Directive['obey'] = () => {},
): Directive {
  return { operands, summary, obey };
}

function labelOf({ statement }: ExpressionReader): string {
  if (statement.label === '') throw flagged('I', 0, `${statement.operation} needs a label`);
  return statement.label;
}

const setLocation: Directive['obey'] = (pass, reader) => {
  if (!reader.isAtEnd) pass.layout.location = reader.settled('an address', 0, MOST_STORAGE);
  pass.label(reader);
};

// prettier-ignore
export const DIRECTIVES: ReadonlyMap<string, Directive> = new Map(
  Object.entries({
    START: directive('address', 'Begin the program, at 400 unless told', setLocation),
    ORG: directive('address', 'Set the location counter', setLocation),
    END: directive('address', 'End the source, and say where the program starts', (pass, reader) => {
      pass.hasEnded = true;
      pass.layout.enter('');
      pass.layout.placeLiterals(reader.statement);
      if (!reader.isAtEnd) pass.entry = reader.number('the start', 0, MOST_STORAGE - 1);
    }),
    EQU: directive('value', 'Give the label a value', (pass, reader) => {
      labelOf(reader);
      reader.isNeededNow = true;
      pass.label(reader, reader.expression());
    }),
    SET: directive('value', 'Give the label a value that may be set again', ({ flow }, reader) => {
      flow.variables.set(labelOf(reader), reader.settled('a value', -(2 ** 31), 2 ** 31));
    }),
    DC: directive("F'1',C'TEXT',A(X)", 'Define constants', (pass, reader) => pass.define(reader, false)),
    DS: directive('3CL80', 'Reserve storage', (pass, reader) => pass.define(reader, true)),
    CNOP: directive('byte,boundary', 'Fill with no-operations up to a byte of a word or doubleword', ({ layout }, reader) => {
      const byte = reader.settled('the byte', 0, 6) & ~1;
      reader.expect(',');
      const boundary = reader.settled('the boundary', 4, 8) & 8 || 4;
      layout.align(2);
      const gap = (byte - layout.location) & (boundary - 1);
      reader.statement.code = filler(gap / 2, 0).flatMap(() => [Op.BCR, 0]);
      layout.place(reader.statement, gap, reader.statement.code);
    }),
    USING: directive('address,register', 'Say what a base register holds', ({ bases }, reader) => {
      const base = reader.expression();
      reader.expect(',');
      bases.set(reader.number('a base register', 1, 15), base);
    }),
    DROP: directive('register', 'Stop using a base register', ({ bases }, reader) => {
      bases.delete(reader.number('a base register', 1, 15));
    }),
    DSECT: directive('', 'Begin or resume a dummy section, which lays out a record', (pass, reader) => {
      pass.layout.enter(labelOf(reader));
      if (pass.layout.location === 0) pass.label(reader);
    }),
    CSECT: directive('', 'Go back from a dummy section to the program', ({ layout }) => layout.enter('')),
    LTORG: directive('', 'Place the literals used so far', ({ layout }, { statement }) => {
      if (layout.section !== '') throw flagged('I', statement.operationIndex, 'literals cannot go in a dummy section');
      layout.placeLiterals(statement);
    }),
    ENTRY: directive('symbol', 'Check that a symbol is defined; there is no collector to tell', (_, reader) => void reader.expression()),
    TITLE: directive("'text'", 'Put a heading in the listing', (_, reader) => void reader.string('C', undefined, 100)),
    SPACE: directive('lines', 'Leave blank lines in the listing', (_, reader) => void reader.match(/\d+/)),
    DO: directive('count', 'Assemble up to ENDO so many times, counting in the label', ({ flow }, reader) => {
      flow.begin(reader.statement, reader.settled('the count', 0, MOST_STATEMENTS));
    }),
    ENDO: directive('', 'End a DO', ({ flow }, { statement }) => flow.end(statement)),
    GOTO: directive('name', 'Go on assembling from a LABEL', ({ flow }, reader) => {
      const { index } = reader;
      flow.goTo(reader.symbol(), index);
    }),
    LABEL: directive('', 'A place for GOTO', (_, reader) => void labelOf(reader)),
  }),
);
