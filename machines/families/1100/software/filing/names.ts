// [qualifier*]file[(cycle)][/keys].element[/version][(cycle)]. Cycles and keys are passed over.

/** Each run's own file, where an element is if no other is named. */
export const OWN_FILE = 'TPF$';

/** With no element, it names the whole file. */
export interface Name {
  readonly file: string;
  readonly element: string;
}

/** For a field that can only be a file, and so may lack the period. */
export function fileNameOf(field: string): string {
  return field.replace(/[./(].*/, '') || OWN_FILE;
}

export function nameOf(field: string): Name {
  const period = field.lastIndexOf('.');
  const element = field.slice(period + 1).replace(/\(.*/, '');
  return { file: period < 0 ? OWN_FILE : fileNameOf(field), element };
}

export function spelt({ file, element }: Name): string {
  return file === OWN_FILE && element !== '' ? element : `${file}.${element}`;
}

export function withoutVersion(element: string): string {
  return element.replace(/\/.*/, '');
}
