/** The words of a key, however it joins them: `sampleRate`, `sample_rate` and `SAMPLE-RATE` all give sample, rate. */
function wordsOf(key: string): string[] {
  return key.slice(0, 40).match(/[A-Z]?[a-z\d]+|[A-Z]+/g) ?? [];
}

/** A key without its letter case and underscores. */
export function lettersOf(key: string): string {
  return wordsOf(key).join('').toLowerCase();
}

/** A word, and each way to drop one letter from it. Two words that share one of these are a slip apart. */
function deletions(word: string): string[] {
  return [...word, ''].map((_, i) => word.slice(0, i) + word.slice(i + 1));
}

/** Whether `key` is `ours` in another letter case, with underscores, with one slip, or with its words cut short. */
export function isNearMiss(key: string, ours: string): boolean {
  const given = lettersOf(key);
  const wanted = lettersOf(ours);
  // Any two very short names are a slip apart, and a short name with another first letter is another word.
  const maySlip = wanted.length > (given[0] === wanted[0] ? 2 : 4);
  return (
    given === wanted ||
    (given.length > 2 && new RegExp(`^${wordsOf(key).join('.*')}`, 'i').test(wanted)) ||
    (maySlip && deletions(given).some((rest) => deletions(wanted).includes(rest)))
  );
}
