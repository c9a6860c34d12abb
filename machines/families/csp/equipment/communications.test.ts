import { expect, test } from 'vitest';
import { Front } from '../testing/bench.ts';

const [BCW, LIST, BUFFER] = [0x1050, 0x1840, 0x2000];

/** Position 5, with registers 1, 2 and 3 holding 4, 1 and 6, and lists that begin at place 10. */
function line(control, discipline = '00000000', buffer = '00402000') {
  const bench = new Front();
  const [channel] = bench.machine.system.channels;
  const order = (caw, position = 5) => (bench.set({ '2C': caw }), channel.start(position));
  ['0481', '0182', '0683', '1B99', '1F9A'].forEach((caw) => order(caw));
  const places = { 30: '1004100410041004 1004100410041004', 1840: '40000000'.repeat(4) };
  bench.set({ ...places, 1050: `${control} ${buffer} 00402100 80000000`, '240C': discipline });
  return {
    bench,
    order,
    channel,
    receive: (...codes) => codes.forEach((code) => channel.serve(5, code)),
    send: (count) => Array.from({ length: count }, () => channel.serve(5).character),
    word: (address) => bench.read(address, 4),
  };
}

// Input or output of eight bits, by discipline word Y 2, X 3, or with none.
const [INPUT, OUTPUT, BARE_INPUT] = ['10006103', '00006103', '1000E003'];

test('a full buffer toggles to the next, and a wrap-around is reported once', () => {
  const { bench, receive, word } = line(BARE_INPUT, '00000000', '00202000');
  receive(1, 2, 3, 4);
  expect([word(BUFFER), word(BCW), word(BCW + 4), word(BCW + 12)]).toEqual([
    '01020000',
    '1200E003',
    '80002002',
    'FFF00000',
  ]);
  expect([bench.read(LIST, 12), word(0x30), bench.read(0x69, 1)]).toEqual([
    '850780008507010040000000',
    '12021004',
    '80',
  ]);
});

test("an entry in one list leaves the other lists' bits in the interrupt level list", () => {
  const { bench, receive } = line(BARE_INPUT, '00000000', '00102000');
  bench.set({ 69: '20' });
  receive(1);
  expect(bench.read(0x69, 1)).toBe('A0');
});

test('a match interrupts with the address of its character, and moves to its own word', () => {
  const { receive, word } = line(INPUT, '0040C000 41420309');
  receive(0x41, 0x42);
  expect([word(LIST), word(LIST + 4), word(BCW)]).toEqual(['05062000', '05122001', '10006109']);
});

test('matches and strays can be blocked, or sent to the special buffer', () => {
  const stored = (discipline) => {
    const { bench, receive } = line(INPUT, `${discipline} 41420303`);
    receive(0x41, 0x58, 0x42);
    return [bench.read(BUFFER, 3), bench.read(0x2100, 1)];
  };
  expect(['00400400', '10400000', '08400000'].map(stored)).toEqual([
    ['584200', '00'],
    ['414200', '00'],
    ['414200', '58'],
  ]);
});

test('parity is stripped, and a bad character is marked', () => {
  const { receive, word } = line('10C0E003');
  receive(0xc3, 0x43);
  expect([word(BUFFER), word(BCW), word(LIST)]).toEqual(['43C30000', '11C0E003', '85070010']);
});

test('output gets parity, doubles a match, and inserts a character', () => {
  const sent = (discipline, count) => {
    const { bench, send } = line(OUTPUT, discipline);
    bench.set({ 2000: '41104300' });
    return send(count);
  };
  expect(sent('60000000', 3)).toEqual([0x41, 0x90, 0xc3]);
  expect(sent('08400000 10100303', 4)).toEqual([0x41, 0x10, 0x10, 0x43]);
  expect(sent('80101604 00000000', 3)).toEqual([0x16, 0x41, 0x10]);
});

test('five-level shifts become a sixth bit, and back', () => {
  const input = line('50008003');
  input.receive(3, 0x1b, 3, 0x1f, 4);
  const output = line('40008003');
  output.bench.set({ 2000: '03230400' });
  expect([input.word(BUFFER), output.send(5)]).toEqual(['03230400', [3, 0x1b, 3, 0x1f, 4]]);
});

test('a terminating match ends the line', () => {
  const { channel } = line(INPUT, '00400000 0D0D8383');
  expect([0x41, 0x0d].map((code) => channel.serve(5, code).terminates)).toEqual([false, true]);
});

test('a full list freezes the line and says so', () => {
  const { bench, receive, word, channel } = line(BARE_INPUT, '00000000', '00102000');
  bench.set({ 1840: '00000000' });
  receive(1, 2);
  expect([word(BCW), word(BCW + 12), channel.takeRequest()]).toEqual([
    '1204E003',
    '80000000',
    { code: 0, status: 1 },
  ]);
});

test('an address beyond storage terminates, and is tabled in list 3', () => {
  const { bench, receive, word } = line(BARE_INPUT, '00000000', '0041FFF0');
  receive(1);
  expect([word(LIST), bench.read(0x69, 1), word(BCW)]).toEqual(['85070040', '10', '1800E003']);
});

test('formats 3, 4 and 5 of the channel address word', () => {
  const { bench, order, word } = line(INPUT);
  order('09E0');
  order('04C4');
  order('09E0');
  order('00A7');
  expect([word(BCW), bench.read(LIST, 4)]).toEqual(['14006109', '85074000']);
  expect([bench.read(0x69, 1), order('000E', 9), order('000E', 64)]).toEqual(['80', 3, 3]);
  const fresh = line(INPUT);
  fresh.order('00A7');
  expect([fresh.word(LIST), fresh.bench.read(0x69, 1)]).toEqual(['85010600', '40']);
});

test('a break, a lost carrier and a ring are presented', () => {
  const { bench, order } = line(INPUT);
  order('000E', 0);
  bench.set({ 28: '00000A07' }).do('press terminal1-break', 'set terminal1-line 0');
  order('0010', 0);
  expect(bench.do('set terminal1-line 1').read(LIST, 16)).toBe('81000A0781000A078101000281010004');
});

test('a half-duplex line turns round when its output ends, and test mode loops it back', () => {
  const exchange = (mode) => {
    const { bench, order } = line(INPUT);
    bench.set({ 1000: '0000E000 00202000 00000000 80000000 1000E000 00902100', 2000: '410A' });
    for (const caw of [...mode, '0007']) order(caw, 0);
    bench.machine.run(1e9);
    return [
      bench.typed('terminal1'),
      bench.read(0x2100, 2),
      bench.machine.units.terminal1.view().isListening,
    ];
  };
  expect(exchange(['0034'])).toEqual([['A'], '0000', true]);
  expect(exchange(['0020', '000E'])).toEqual([[], '410A', false]);
});
