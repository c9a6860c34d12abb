// What the original decks print and punch, as digests. The outputs were made by two other emulators,
// one of them sboydlns/univacemulators, and not by this one or by real hardware. Those two agreed on
// all but arith-run, where that one stops unless RPG's own arithmetic subroutines are used.
import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';

/** The count of some lines or cards, and how their SHA-256 begins. */
export const digestOf = (items: readonly string[]) =>
  `${items.length}-${createHash('sha256').update(items.join('\n')).digest('hex').slice(0, 16)}`;

/** Those lines of a text that have something on them. */
export const printedLines = (text: string) => text.split(/[\n\f]/).filter((line) => line.trim());

/** The path of one of our own sources or data files for the 9200's original software. */
export const referenceInput = (name: string) =>
  fileURLToPath(new URL(`reference-jobs/${name}`, import.meta.url));

/** A line is one print order, without trailing blanks. Paper motion is not recorded. */
export const REFERENCE_9200 = {
  'arith-run printed': '6-bec21927d0fd8079',
  'arith punched': '57-a2a697082ae77865',
  'arith printed': '101-18b421ad33d618ea',
  'dump printed': '22-e0f74285a8f8836f',
  'link punched': '5-4aaf95504ba21df2',
  'link printed': '15-be7786cc30bb9527',
  'macro punched': '6-009ca9f333a91920',
  'print punched': '7-e5bb0ae99e2b758c',
  'print printed': '36-5c15cde29c71554a',
  'sales-run printed': '10-ad225cc608e8d6cd',
  'sales punched': '47-2c87d211b69f9bf9',
  'sales printed': '117-f478140a61390760',
  'squares-run printed': '13-280798226497a7c9',
  'squares punched': '9-6f2b3d042c291f5d',
  'squares printed': '50-750da14df7ce9c63',
  'squares printed, less empty lines': '50-750da14df7ce9c63',
  'supervisor punched': '5-70b26d81dda66eaf',
  'supervisor printed': '34-1e926c6dea4190ca',
};

/** Empty lines at the end of a job are dropped, and punched cards are taken as text. */
export const REFERENCE_1005 = {
  portrait: '170-fcd521aa0df5f215',
  'portrait, less empty lines': '153-b6ac15b3b9450be3',
  train: '174-d9b7e4f034f45ad3',
  dump: '129-20fd606821944762',
  'assembler printed': '13-aab10c49a11f5865',
  'assembler punched': '24-7d37773e480cac09',
  'assembler punched, last pass': '8-ba24e2913345ce4d',
};
