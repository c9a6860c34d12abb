// Guesses at what a misspelt word was meant to be.

/** Whether the text begins with the word, but for one letter wrong, missing, added or swapped. */
export function nearlyBegins(text: string, word: string): boolean {
  let same = 0;
  while (same < word.length && text[same] === word[same]) same++;
  const resumes = (inText: number, inWord: number): boolean =>
    text.startsWith(word.slice(same + inWord), same + inText);
  const isSwapped = text[same] === word[same + 1] && text[same + 1] === word[same];
  return resumes(1, 1) || resumes(0, 1) || resumes(1, 0) || (isSwapped && resumes(2, 2));
}

export function nearest(text: string, words: Iterable<string>): string | undefined {
  return [...words].find(
    (word) =>
      word.length > 2 &&
      nearlyBegins(`${text} `, `${word} `) &&
      Math.abs(word.length - text.length) < 2,
  );
}
