// How each kind of value begins in MessagePack. An `array` is one of the codec's typed arrays.
export type Kind = 'value' | 'text' | 'bytes' | 'array' | 'list' | 'record';
type Field = (view: DataView, at: number) => unknown;

const UINT8: Field = (view, at) => view.getUint8(at);
const UINT16: Field = (view, at) => view.getUint16(at);
const UINT32: Field = (view, at) => view.getUint32(at);

type Header = readonly [kind: Kind, fieldSize: number, read: Field];

/** Headers whose first byte holds the length or the value. */
function counting(kind: Kind, from: number, count: number): Header[] {
  return Array.from({ length: count }, (_, index) => [kind, 0, (): number => from + index]);
}

/** By first byte. The field gives a value itself, or the length of anything else. */
export const HEADERS: readonly (Header | undefined)[] = [
  ...counting('value', 0, 128),
  ...counting('record', 0, 16),
  ...counting('list', 0, 16),
  ...counting('text', 0, 32),
  ['value', 0, () => null],
  undefined,
  ['value', 0, () => false],
  ['value', 0, () => true],
  ['bytes', 1, UINT8],
  ['bytes', 2, UINT16],
  ['bytes', 4, UINT32],
  ['array', 1, UINT8],
  ['array', 2, UINT16],
  ['array', 4, UINT32],
  ['value', 4, (view, at) => view.getFloat32(at)],
  ['value', 8, (view, at) => view.getFloat64(at)],
  ['value', 1, UINT8],
  ['value', 2, UINT16],
  ['value', 4, UINT32],
  ['value', 8, (view, at) => Number(view.getBigUint64(at))],
  ['value', 1, (view, at) => view.getInt8(at)],
  ['value', 2, (view, at) => view.getInt16(at)],
  ['value', 4, (view, at) => view.getInt32(at)],
  ['value', 8, (view, at) => Number(view.getBigInt64(at))],
  ...[1, 2, 4, 8, 16].map((length) => ['array', 0, (): number => length] as const),
  ['text', 1, UINT8],
  ['text', 2, UINT16],
  ['text', 4, UINT32],
  ['list', 2, UINT16],
  ['list', 4, UINT32],
  ['record', 2, UINT16],
  ['record', 4, UINT32],
  ...counting('value', -32, 32),
];
