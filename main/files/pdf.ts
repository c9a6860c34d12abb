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
/** An accent with no letter of its own has to be placed by the font. */
const COMBINING_MARK = /\p{M}/u;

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

interface Layout {
  readonly glyphs: unknown[];
  readonly positions: unknown[];
  advanceWidth: number;
}

/** The part of PDFKit's own font object that is replaced here. */
interface Font {
  layout(text: string): Layout;
  layoutRun(text: string): Layout;
}

/**
 * PDFKit shapes each word and remembers it, which takes gigabytes for a long listing. A printer
 * strikes each character by itself, so remembering those is enough.
 */
function layOutByCharacter(document: PDFKit.PDFDocument): void {
  const { _font: font } = document as unknown as { _font: Font };
  const known = new Map<string, Layout>();
  font.layout = (text) => {
    if (COMBINING_MARK.test(text)) return font.layoutRun(text);
    const line: Layout = { glyphs: [], positions: [], advanceWidth: 0 };
    for (const character of text) {
      let layout = known.get(character);
      if (!layout) known.set(character, (layout = font.layoutRun(character)));
      line.glyphs.push(layout.glyphs[0]);
      line.positions.push(layout.positions[0]);
      line.advanceWidth += layout.advanceWidth;
    }
    return line;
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
    info: { Title: title, Creator: 'UNIVAC Workstation' },
  });
  const bytes = buffer(document);
  layOutByCharacter(document);
  for (let form = 0; form < formCount(listing); form++) {
    const top = form * linesPerForm;
    drawForm(document.addPage({ size: [WIDTH, height], margin: 0 }), height, stock);
    document.fontSize(FONT_SIZE).fillColor('#26242e');
    const range = [top, top + linesPerForm].map((line) => firstStrikeFrom(strikes, line));
    for (const { line, text } of strikes.slice(...range)) {
      const y = (line - top) * LINE + BASELINE;
      document.text(text, FANFOLD.leftMargin * POINTS, y, {
        lineBreak: false,
        baseline: 'alphabetic',
      });
    }
    if (form % FORMS_BETWEEN_PAUSES === 0) await setImmediate();
  }
  document.end();
  return bytes;
}
