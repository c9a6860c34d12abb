import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deckOf } from '../../../../media/medium.ts';
import { loadCommand } from '../../../../operator/loading.ts';
import { Bench } from '../../../../testing/bench.ts';
import { cards, get } from '../../testing/bench.ts';
import { batch, fortran, saying, sleuth } from '../../testing/runs.ts';
import { lineOf } from '../runs/control-card.ts';
import { emptyFile, recordsOf, withRecords } from './file.ts';

const running = (text) => ['@FTN,I M', fortran(text), '@XQT'];
const idsOn = ({ machine }) => machine.units.catalogue.view().entries.map(({ id }) => id);
const partOf = ({ station }, id) => station.media.holder(`catalogue:${id}`, 'output').contents();
const drop = (bench, name, text) => bench.do(loadCommand('catalogue', name, deckOf(cards(text))));

describe('FORTRAN units', () => {
  test('a catalogued file is written in one run and read in the next, beside scratch files', () => {
    const writing = 'DO 1 I = 1, 600\nWRITE (8) -I\n1 WRITE (9, *) I';
    const { bench } = batch(['@ASG,C F.', '@ASG,T G.', '@USE 9,F', ...running(writing)]);
    const reading = 'N = 0\n1 READ (12, *, END=2) I\nWRITE (8) I\nN = N + I\nGO TO 1\n2 PRINT *, N';
    expect(batch(['@USE 12,F', ...running(reading)], bench).printed).toEqual(['180300']);
    expect(idsOn(bench)).toEqual(['F.']);
  });

  test('a file of cards is backspaced, added to, and takes the place of a tape or the punch', () => {
    const program = `READ (1, *) I\nBACKSPACE 1\nREAD (1, *) J, K\nWRITE (1, '(I2)') I + J + K\nWRITE (7, '(I1)') K`;
    const { printed, bench } = batch([
      '@ASG,T 1.\n@ASG,T 7.\n@DATA,I 1.\n10 3\nLOST\n@END',
      ...running(program),
      '@PRT,S 1.\n@PRT,S 7.',
    ]);
    expect([printed, bench.punched]).toEqual([['1  10 3', '2  23', '1  3'], []]);
  });

  test.each([
    ['RECL=600', 'N'],
    ["RECL=8, FORM='FORMATTED'", "'(I8)'"],
  ])('direct access with %s lasts from one program to the next', (shape, format) => {
    const opening = `OPEN (9, ACCESS='DIRECT', ${shape})`;
    const at = (record) => `(9, ${format === 'N' ? '' : `${format}, `}REC=${record})`;
    const { printed } = batch([
      '@ASG,T 9.',
      ...running(`${opening}\nWRITE ${at(5)} 50\nWRITE ${at(2)} 20`),
      ...running(`${opening}\nREAD ${at(5)} I\nREAD ${at(2)} J\nPRINT *, I + J\nREAD ${at(3)} K`),
    ]);
    expect(printed.slice(0, 2)).toEqual(['70', expect.stringContaining('WRITTEN IN RECORD 3')]);
  });

  test('a unit that stands for no file is an error, and a tape can be assigned', () => {
    expect(batch(['@USE 9,F', ...running('WRITE (9) 1')]).status.reason).toContain('no such file');
    const bench = new Bench('1100-60').do('blanks tape1 1');
    batch(['@ASG,T OUT,U9', '@USE 20,OUT', ...running('WRITE (20) 1')], bench);
    expect(bench.machine.units.tape1.length).toBe(2);
  });
});

test('a packet reads and writes a file by sectors of 28 words', () => {
  const order = (code, sector) =>
    `LA,U A0,${code} | SA,S2 A0,P+3 | LA,U A0,${sector} | SA A0,P+5 | LA,U A0,P | ER IOW$`;
  const lines = `J $+7 |P 'F           ' | RES 2 | +30,B | +0 | SP1 B+29 | ${order('W$', 4)} | ${order('R$', 5)} | LA A4,B+1 | LA,S1 A5,P+3 | LA,H2 A6,P+3 | J $+31 |B RES 30`;
  const { machine } = batch(['@ASG,T F.', '@ASM,IN M', sleuth(lines), '@XQT']);
  expect(['A4', 'A5', 'A6'].map((name) => get(machine, name))).toEqual([1, 1, 28]);
});

test('a full disk ends the run, and harms no file', () => {
  const writing = (times) => [
    '@ASG,A BIG\n@ASM,IN M',
    sleuth(
      `J $+7 |P 'BIG         ' | +0 | +010*/24 | +60000,CARD | +1*/30 | LA,U A0,0230000 | ER MCORE$ | LA,U A2,${times - 1} | LA,U A0,P | ER IOW$ | JGD A2,$-2`,
    ),
    '@XQT',
  ];
  // 69 files of 60,000 words fit in 4,194,304, and 70 do not.
  const copies = Array.from({ length: 68 }, (_, index) => `@CAT C${index}\n@COPY BIG,C${index}`);
  const { bench, status } = batch([
    '@CAT KEPT\n@ELT,I KEPT.A\nSAFE\n@CAT BIG',
    ...writing(1),
    ...copies,
  ]);
  const before = bench.machine.units.catalogue.view();
  expect(status.haltCode).toBe(0);
  expect(batch(writing(2), bench).status.reason).toContain('the disk is full: file BIG');
  expect(batch(['@COPY BIG.,KEPT.'], bench).status.reason).toContain('the disk is full');
  expect(bench.machine.units.catalogue.view()).toEqual(before);
  const { printed } = batch(['@PRT,S KEPT.A', ...running("PRINT *, 'ON'")], bench);
  expect(printed).toEqual(['1  SAFE', 'ON']);
});

test('records are put as they would be in a plain list', () => {
  const put = fc.tuple(fc.nat(700), fc.nat(300), fc.constantFrom('kept', 'dropped'));
  const check = fc.property(fc.array(put, { maxLength: 6 }), (puts) => {
    let [file, plain] = [emptyFile('F', 'batch'), []];
    puts.forEach(([first, count, rest], turn) => {
      const records = Array(count).fill(`TURN ${turn}`);
      file = withRecords(file, first, records, rest);
      const after = rest === 'kept' ? plain.slice(first + count) : [];
      plain = [...[...plain, ...Array(first).fill('')].slice(0, first), ...records, ...after];
    });
    expect([recordsOf(file), file.recordWords]).toEqual([
      plain,
      plain.length + plain.filter(Boolean).length,
    ]);
  });
  fc.assert(check, { seed: 28 });
});

describe('the catalogue', () => {
  test('takes a program as an element and other text as data, and keeps what they displace', () => {
    const bench = new Bench('1100-60');
    drop(bench, 'twice.f', saying('OLD'));
    drop(bench, 'twice.f', fortran('READ (9, *) N\nPRINT *, 2 * N'));
    drop(bench, 'my numbers.txt', '21');
    expect(idsOn(bench)).toEqual(['MINE.TWICE/OLD', 'MINE.TWICE', 'MY-NUMBERS.']);
    expect(batch(['@FTN MINE.TWICE', '@USE 9,MY-NUMBERS', '@XQT'], bench).printed).toEqual(['42']);
    expect(partOf(bench, 'my-numbers.').cards.map(lineOf)).toEqual(['21']);
    expect(() => partOf(bench, 'MINE.OTHER')).toThrow('the catalogue has no MINE.OTHER');
  });

  test('is saved as one deck, which brings back every kind of thing', () => {
    const program =
      'DIMENSION K(50)\nREAD (9, END=1) K\nPRINT *, K(50)\nSTOP\n1 WRITE (9) (I, I = 1, 50)'.replace(
        '1 WRITE',
        '1 REWIND 9\nWRITE',
      );
    const { bench } = batch([
      '@CAT P\n@CAT D\n@USE 9,D\n@FTN,I P.M',
      fortran(program),
      '@MAP,N ,P.M\n@XQT',
    ]);
    const saved = bench.machine.units.catalogue.contents();
    const other = new Bench('1100-60').do(loadCommand('catalogue', 'all', saved));
    expect(idsOn(other)).toEqual(['P.M', 'P.M,R', 'P.M,A', 'D.']);
    expect(partOf(other, 'D.').kind).toBe('reel');
    expect(batch(['@USE 9,D', '@XQT P.M'], other).printed).toEqual(['50']);
    const cut = loadCommand('catalogue', 'all', deckOf(saved.cards.slice(0, -1)));
    expect(() => other.do(cut)).toThrow('D is cut short');
    expect(idsOn(other)).toHaveLength(4);
  });

  test('rewinds with the machine', () => {
    const pause = ['@ASM,IN M', sleuth('NOP | NOP'), '@XQT'];
    const { bench } = batch(['@CAT F', ...pause, '@DELETE F.', '@CAT G', ...pause]);
    expect(idsOn(bench.do('seek 1'))).toEqual(['F.']);
    expect(idsOn(bench.do('seek 5'))).toEqual(['G.']);
  });

  test.each([
    [true, ['MINE.A'], 0],
    [false, [], 1],
  ])('with an attendant %s, a new job finds %j', (isAttended, ids, setAside) => {
    const bench = drop(new Bench('1100-60', {}, isAttended), 'a.f', saying('A'));
    bench.do('machine 1100-60');
    expect([idsOn(bench), bench.setAside.length]).toEqual([ids, setAside]);
  });
});
