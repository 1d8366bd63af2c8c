/** Names and ids come from a file, and must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** Left-aligned columns, one line a row. */
export function formatTable(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column].length), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}

/** The score is named only where fairness or a bonus sets it apart. */
export const formatTotal = (total: number, score: number) =>
  `total ${total.toFixed(4)}${score === total ? '' : `, score ${score.toFixed(4)}`}`;
