// The pieces of a TypeDoc comment.

export const text = (markdown) => ({ kind: 'text', text: markdown });

export const link = (target, tag = '@linkcode') => ({ kind: 'inline-tag', tag, text: target.name, target });

/** A comment's parts on one line, as a table's cell or a list's item needs them. */
export const onOneLine = (parts) => parts.map((part) => ({ ...part, text: part.text.replace(/\s*\n\s*/g, ' ') }));

/** A function's comments are on its signatures. */
export const commentsOf = (reflection) =>
  (reflection.signatures ?? [reflection]).map(({ comment }) => comment).filter(Boolean);
