/** What a benchmark suite reports. */
export interface Table {
  title: string;
  columns: string[];
  rows: string[][];
  /** Sentences to go under it. */
  notes?: string[];
}

export function toMarkdown({ title, columns, rows, notes = [] }: Table): string {
  const line = (cells: string[]) => `| ${cells.join(' | ')} |`;
  const grid = rows.length > 0 ? [line(columns), line(columns.map(() => '---')), ...rows.map(line), ''] : [];
  return [`### ${title}`, '', ...grid, ...(notes.length > 0 ? [...notes, ''] : [])].join('\n');
}
