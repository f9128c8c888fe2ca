export const number = (value, digits = 0) =>
  Number.isFinite(value)
    ? value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits })
    : '–';

const isFigure = (cell) => /^(–|-?[\d,.]+)$/.test(cell);

/** A table with its columns of figures aligned to the right. */
export function grid(head, rows) {
  const columns = head.map((label, index) => {
    const cells = rows.map((row) => String(row[index]));
    const width = Math.max(3, label.length, ...cells.map((cell) => cell.length));
    return cells.every(isFigure)
      ? [label, ':'.padStart(width, '-'), ...cells].map((cell) => cell.padStart(width))
      : [label, '-'.repeat(width), ...cells].map((cell) => cell.padEnd(width));
  });
  const lines = columns[0].map((_, line) => `| ${columns.map((cells) => cells[line]).join(' | ')} |`);
  return `${lines.join('\n')}\n`;
}

export const table = (title, head, rows) => `### ${title}\n\n${grid(head, rows)}`;
