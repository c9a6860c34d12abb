/** "1 card", "1,200 cards". */
export function counted(count: number, noun: string): string {
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${noun}${count === 1 ? '' : 's'}`;
}

export function octal(value: number, digits: number): string {
  return value.toString(8).padStart(digits, '0');
}

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

export function hexBytes(bytes: Iterable<number>, separator = ''): string {
  return Array.from(bytes, (byte) => hex(byte, 2)).join(separator);
}
