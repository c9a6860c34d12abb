// A listing as fanfold paper at its true size, one page a form, with real text.
import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import {
  FANFOLD,
  firstStrikeFrom,
  formCount,
  type Listing,
} from '../../machines/media/paper/listing.ts';
import { PRINTER_FONT } from '../paths.ts';

const POINTS = 72;
const LINE = POINTS / FANFOLD.linesPerInch;
const WIDTH = FANFOLD.width * POINTS;
const STRIP = FANFOLD.stripWidth * POINTS;
/** The font's characters are 0.602 of its size wide. */
const FONT_SIZE = POINTS / FANFOLD.charactersPerInch / 0.60205;
const BASELINE = 0.82 * LINE;
const FORMS_BETWEEN_PAUSES = 20;
/** Loose accents and control characters have no place of their own on the line. */
const NEEDS_SHAPING = /[\p{M}\p{C}]|^$/u;

export type PaperStock = 'green-bar' | 'plain';

function drawForm(document: PDFKit.PDFDocument, height: number, stock: PaperStock): void {
  const bar = FANFOLD.linesPerBar * LINE;
  if (stock === 'green-bar') {
    for (let top = 0; top < height; top += 2 * bar)
      document.rect(STRIP, top, WIDTH - 2 * STRIP, bar);
    document.fill('#dcecd7');
  }
  // A round-capped dash of no length is a dot, so one stroke draws a whole row of holes.
  const pitch = FANFOLD.holePitch * POINTS;
  document
    .save()
    .lineCap('round')
    .lineWidth(FANFOLD.holeDiameter * POINTS);
  for (const x of [STRIP / 2, WIDTH - STRIP / 2]) document.moveTo(x, pitch / 2).lineTo(x, height);
  document
    .dash(0.001, { space: pitch - 0.001 })
    .stroke('#c9c7bf')
    .restore();
  document.save().lineWidth(0.4);
  for (const x of [STRIP, WIDTH - STRIP]) document.moveTo(x, 0).lineTo(x, height);
  document.dash(2, { space: 2 }).stroke('#b9b7ae').restore();
}

/** The part of PDFKit's own font object that is used here. */
interface Font {
  readonly id: string;
  ref(): unknown;
  encode(text: string): [glyphs: string[]];
}

function rounded(points: number): number {
  return Math.round(points * 1e6) / 1e6;
}

/**
 * Gives the function that prints a line on the current page. PDFKit's own shapes every word, which
 * takes gigabytes for a long listing. A printer strikes each character by itself, so this writes
 * the same operators from a table of glyphs.
 */
function typesetter(document: PDFKit.PDFDocument): (text: string, y: number) => void {
  const { _font: font } = document as unknown as { _font: Font };
  const x = FANFOLD.leftMargin * POINTS;
  const glyphs = new Map<string, string>();
  const glyphOf = (character: string): string => {
    if (!glyphs.has(character)) glyphs.set(character, font.encode(character)[0].join(''));
    return glyphs.get(character)!;
  };
  return (text, y) => {
    if (NEEDS_SHAPING.test(text))
      return void document.text(text, x, y, { lineBreak: false, baseline: 'alphabetic' });
    const { fonts, height } = document.page;
    fonts[font.id] ??= font.ref();
    const operators = [
      `q\n1 0 0 -1 0 ${rounded(height)} cm\nBT`,
      `1 0 0 1 ${rounded(x)} ${rounded(height - y)} Tm`,
      `/${font.id} ${rounded(FONT_SIZE)} Tf`,
      `[<${Array.from(text, glyphOf).join('')}> 0] TJ\nET\nQ`,
    ];
    document.addContent(operators.join('\n'));
  };
}

export async function listingPdf(
  listing: Listing,
  title: string,
  stock: PaperStock,
): Promise<Uint8Array> {
  // Loaded on demand: it takes longer to load than most jobs take to run.
  const { default: PDFDocument } = await import('pdfkit');
  const { linesPerForm, strikes } = listing;
  const height = linesPerForm * LINE;
  const document = new PDFDocument({
    autoFirstPage: false,
    font: PRINTER_FONT,
    fontLayoutCache: false,
    info: { Title: title, Creator: 'UNIVAC Workstation' },
  });
  const bytes = buffer(document);
  const print = typesetter(document);
  for (let form = 0; form < formCount(listing); form++) {
    const top = form * linesPerForm;
    drawForm(document.addPage({ size: [WIDTH, height], margin: 0 }), height, stock);
    document.fontSize(FONT_SIZE).fillColor('#26242e');
    const range = [top, top + linesPerForm].map((line) => firstStrikeFrom(strikes, line));
    for (const { line, text } of strikes.slice(...range))
      print(text, (line - top) * LINE + BASELINE);
    if (form % FORMS_BETWEEN_PAUSES === 0) await setImmediate();
  }
  document.end();
  return bytes;
}
