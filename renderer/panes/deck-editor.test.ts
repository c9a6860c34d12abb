import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DeckEditor } from './deck-editor.ts';

function editing(letters) {
  const atHost = [...letters];
  const editor = new DeckEditor(({ start, remove, insert }) =>
    atHost.splice(start, remove, ...insert),
  );
  editor.cards = [...letters];
  return { editor, atHost };
}

test('a selection moves, duplicates and deletes as one', () => {
  const { editor } = editing('ABCDE');
  editor.select(0);
  editor.select(1, true);
  const after = (edit) => (edit(), editor.cards.join(''));
  expect(
    [() => editor.moveTo(2), () => editor.duplicate(), () => editor.remove()].map(after),
  ).toEqual(['CDABE', 'CDABABE', 'CDABE']);
});

test('any edits can be undone and redone, and the host keeps in step', () => {
  const edit = fc.tuple(
    fc.nat(9),
    fc.nat(9),
    fc.constantFrom('duplicate', 'remove', 'moveTo', 'insertAfter'),
    fc.nat(9),
  );
  fc.assert(
    fc.property(fc.array(edit), (edits) => {
      const { editor, atHost } = editing('ABCDEFGH');
      for (const [from, to, action, index] of edits) {
        editor.select(from);
        editor.select(to, true);
        editor[action](action === 'insertAfter' ? ['X'] : index);
      }
      const edited = editor.cards;
      while (editor.canUndo) editor.undo();
      expect(atHost.join('')).toBe('ABCDEFGH');
      while (editor.canRedo) editor.redo();
      expect([editor.cards, atHost]).toEqual([edited, edited]);
    }),
  );
});
