// TYPET and TYPE-DEC. Each is one return jump, so a skip passes over it whole. What it calls, and
// our polled console routines, are put behind the program.
import { pack, STOP } from '../../processor/fieldata.ts';
import { octal } from '../../../../basics/words.ts';
import { controlAt } from './constants.ts';
import type { Token } from './statement.ts';

/** Names that begin so are ours, and are left out of the symbol table. */
export const OWN_PREFIX = '$$';

const PUT = `\
$$PUT    ENTRY
         JP.$.CONSOLE.ACTIVEOUT
         STR.A.W($$KEY)
         EX-FCT.CONSOLE.W($$MODE)
         OUT.CONSOLE.W($$BUFFER)
         JP.$.CONSOLE.ACTIVEOUT
         EXIT
$$MODE   33
$$BUFFER U-TAG.$$KEY.$$KEY
$$KEY    0
$$A      0
$$Q      0
$$B1     0`;

/** The text begins one word after the return address, and ends with 77. */
const TEXT = `\
$$TEXT   ENTRY
         STR.A.W($$A)
         STR.Q.W($$Q)
         STR.B1.W($$B1)
         PUT.L($$TEXT).L($$WORD)
$$NEXT   RPL.Y+1.L($$WORD)
$$WORD   ENT.Q.W(0)
         ENT.B1.4
$$CODE   CL.A
         LSH.AQ.6
         COM.A.77.YMORE
         JP.$$DONE
         RJP.$$PUT.ANOT
         BJP.B1.$$CODE
         JP.$$NEXT
$$DONE   ENT.A.W($$A)
         ENT.Q.W($$Q)
         ENT.B1.W($$B1)
         EXIT`;

/** Types A, and keeps Q and the index registers. */
const DECIMAL = `\
$$NUMBER ENTRY
         STR.Q.W($$Q)
         STR.B1.W($$B1)
         STR.A.Q.ANEG
         JP.$$SPLIT
         CP.Q
         ENT.A.41
         RJP.$$PUT
$$SPLIT  CL.B1
$$DIVIDE CL.A
         DIV.10D
         STR.A.W($$DIGITS+B1)
         ADD.Q.0.QNOT
         JP.$$DIGIT
         INCREMENT.B1.1
         JP.$$DIVIDE
$$DIGIT  ENT.A.W($$DIGITS+B1)
         ADD.A.60
         RJP.$$PUT
         BJP.B1.$$DIGIT
         ENT.Q.W($$Q)
         ENT.B1.W($$B1)
         EXIT
$$DIGITS RESERVE.9D`;

/** A statement to be assembled behind the program, and where its errors are to be reported. */
export interface Appended {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

export class Typing {
  private readonly callers: Appended[] = [];
  private readonly routines = new Set<string>();

  get appended(): Appended[] {
    const lines = [...this.routines].flatMap((routine) => routine.split('\n'));
    const { line = 1, column = 1 } = this.callers[0] ?? {};
    return [...this.callers, ...lines.map((text) => ({ text, line, column }))];
  }

  /** These give the name to be called. */
  text(codes: readonly number[], line: number, column: number): string {
    const words = pack([...codes, STOP]).map((word) => octal(word, 10));
    this.routines.add(TEXT).add(PUT);
    return this.add(
      ['RJP.$$TEXT', 'EXIT', ...words].map((text) => ({ text, column })),
      line,
      column,
    );
  }

  decimal(items: readonly Token[], line: number, column: number): string {
    const body = items.flatMap((item) =>
      statementsFor(item).map((text) => ({ text, column: item.column })),
    );
    const own = (text: string) => ({ text, column });
    this.routines.add(DECIMAL).add(PUT);
    return this.add([own('STR.A.W($$A)'), ...body, own('ENT.A.W($$A)'), own('EXIT')], line, column);
  }

  private add(body: readonly Omit<Appended, 'line'>[], line: number, column: number): string {
    const name = `${OWN_PREFIX}T${this.callers.length}`;
    this.callers.push({ text: `${name} ENTRY`, line, column });
    for (const each of body)
      this.callers.push({ text: ` ${each.text}`, line, column: each.column });
    return name;
  }
}

function statementsFor({ text, key }: Token): string[] {
  const [codes, length] = controlAt(text, 0) ?? [[], 0];
  if (length === text.length)
    return codes.flatMap((code) => [`ENT.A.${octal(code, 2)}`, 'RJP.$$PUT']);
  const fetch = { A: 'ENT.A.W($$A)', Q: 'STR.Q.A' }[key] ?? `ENT.A.${text}`;
  return [fetch, 'RJP.$$NUMBER'];
}
