import { expect, test } from 'vitest';
import { fixedForm, runSources } from '../../../testing/compiled.ts';

const keyOf = (index) => ((index * 37) % 23) - 11;

test.each([
  ['1100-60', 0],
  ['1100-60', 100],
  ['1100-60', 101],
  ['1107', 330],
])('the %s sorts %i items for FORTRAN, and keeps equal ones in order', (model, count) => {
  const source = fixedForm(`INTEGER ITEM(2), SORTG$
    CALL SORTB$(2)
    CALL SORTK$(1, 1, -2)
    CALL SORTT$(1)
    CALL SORTT$(3)
    DO 1 I = 1, ${count}
    ITEM(1) = MOD(I * 37, 23) - 11
    ITEM(2) = I
    1 CALL SORTP$(ITEM)
    2 IF (SORTG$(ITEM) .EQ. 0) STOP
    PRINT '(1X, I4)', ITEM(2)
    GO TO 2
    END`);
  const items = Array.from({ length: count }, (_, index) => index + 1);
  const { lines, status } = runSources(model, source);
  expect(status.state).toBe('halted');
  expect(lines.map(Number)).toEqual(items.toSorted((one, other) => keyOf(other) - keyOf(one)));
});
