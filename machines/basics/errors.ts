/** Bad usage or an unreadable file. The message is complete and is shown as it stands. */
export class InputError extends Error {}

/** A well-formed job that went wrong: a machine fault, an assembly error, a failed expectation. */
export class JobFailure extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `work`, putting `place` (a file, or a file and line) in front of any input error. */
export function at<Result>(place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw place && error instanceof InputError
      ? new InputError(`${place}: ${error.message}`)
      : error;
  }
}

/** Looks a user's word up in a table, or refuses it and lists the choices. */
export function choose<Value>(
  table: Readonly<Record<string, Value>>,
  name: string,
  what: string,
): Value {
  const key = name.toLowerCase();
  if (!Object.hasOwn(table, key)) {
    const choices = Object.keys(table).join(', ');
    throw new InputError(`there is no ${what} "${name}"; the choices are ${choices}`);
  }
  return table[key]!;
}
