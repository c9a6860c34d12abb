import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import PDFDocument from 'pdfkit';
import { expect, test, vi } from 'vitest';
import { listingPdf } from './pdf.ts';

vi.mock('../paths.ts', () => ({
  PRINTER_FONT: 'node_modules/@fontsource/dejavu-mono/files/dejavu-mono-latin-400-normal.woff',
}));
setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

function heapMegabytes() {
  collect();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

// This reaches into PDFKit, so it would stop working unnoticed with a new release.
test('the words of finished pages are not kept', async () => {
  const wordOf = (number) => String(number).padStart(11, '0');
  const strikes = Array.from({ length: 4000 }, (_, line) => ({
    line,
    text: Array.from({ length: 10 }, (_word, index) => wordOf(10 * line + index)).join(' '),
  }));
  const { end } = PDFDocument.prototype;
  let atEnd = Infinity;
  vi.spyOn(PDFDocument.prototype, 'end').mockImplementation(function () {
    atEnd = heapMegabytes();
    return end.call(this);
  });
  const before = heapMegabytes();
  const pdf = await listingPdf({ kind: 'listing', linesPerForm: 50, strikes }, 'words', 'plain');
  expect(Buffer.from(pdf).toString('latin1')).toContain('/Count 80');
  expect(atEnd - before).toBeLessThan(25);
});
