// `univac disasm` and `univac instructions`.
import { findModel } from '../../machines/catalog.ts';
import { at } from '../../machines/basics/errors.ts';
import type { OperationHelp } from '../../machines/core/language.ts';
import { completeOptions } from '../../machines/core/model.ts';
import { guessKind, readMedium } from '../../machines/media/medium-file.ts';
import { formatAddress, formatCell } from '../../machines/operator/inspection.ts';
import { kindTakenBy } from '../../machines/operator/loading.ts';
import { plainCode } from '../../machines/operator/examiner.ts';
import { codeReport } from '../../machines/operator/reports.ts';
import type { CodeRow } from '../../machines/protocol/workbench.ts';
import { disk, forwardSlashes } from '../files/disk.ts';
import { diskWithPictures } from './pictures.ts';
import { print, warn } from './terminal.ts';

export function disassemble(
  id: string,
  given: string,
  { from, code }: { from?: string; code?: string },
): void {
  const model = findModel(id);
  const { instructionSet } = model;
  const path = forwardSlashes(given);
  const kind =
    from || kindTakenBy(model.bootUnit) === 'deck'
      ? guessKind(disk, path)
      : kindTakenBy(model.bootUnit);
  const { medium, problems } = readMedium(diskWithPictures, path, kind, {
    format: from,
    code,
    usualCode: model.cardCode,
  });
  problems.forEach(warn);
  const image = at(path, () => instructionSet.readObject(medium));
  const { inspector } = model.create(completeOptions(model, {}));
  const cell = inspector.word(instructionSet.usualOrigin);
  const rows: CodeRow[] = [];
  let end = 0;
  for (const address of [...image.keys()].toSorted((a, b) => a - b)) {
    if (address < end) continue;
    const { text, length } = instructionSet.disassemble((each) => image.get(each) ?? 0, address);
    const words = Array.from({ length }, (_, offset) =>
      formatCell(inspector, { ...cell, read: () => image.get(address + offset) ?? 0 }),
    );
    const site = {
      address,
      label: formatAddress(inspector, address),
      symbol: null,
      line: null,
      source: null,
      statement: null,
    };
    rows.push({
      ...site,
      words: words.join(cell.bits <= 8 ? '' : ' '),
      text: plainCode(instructionSet, text),
    });
    end = address + length;
  }
  print(codeReport(rows));
}

export function listInstructions(id: string): void {
  const { instructions, directives } = findModel(id).instructionSet.syntax;
  const row = ({ mnemonic, code, operands, summary }: OperationHelp): string =>
    `| ${[mnemonic, code, operands, summary].map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  print([
    '| Mnemonic | Code | Operands | Does |',
    '|---|---|---|---|',
    ...[...instructions, ...directives].map(row),
  ]);
}
