// A description is plain text, and its formatting a list of `{ style, start, end }` beside it. So no character in
// the text has a meaning, and nothing needs escaping. The editor works in lines: `{ list, runs: [{ text, styles }] }`.
export const TEXT_STYLES = ['bold', 'italic'];
export const LIST_STYLES = ['bullets', 'numbers'];

export function toLines(text, formatting) {
  const stylesAt = (offset, styles) =>
    styles.filter((name) =>
      formatting.some(({ style, start, end }) => style === name && start <= offset && offset < end),
    );
  const edges = [...new Set(formatting.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
  let next = 0;
  return text.split('\n').map((line) => {
    const [start, end] = [next, next + line.length];
    next = end + 1;
    const starts = [start, ...edges.filter((edge) => start < edge && edge < end)];
    const runs = starts.map((from, index) => ({
      text: text.slice(from, starts[index + 1] ?? end),
      styles: stylesAt(from, TEXT_STYLES),
    }));
    return { list: stylesAt(start, LIST_STYLES)[0], runs: line ? runs : [] };
  });
}

export function fromLines(lines) {
  let text = '';
  const formatting = [];
  const cover = (style, start) => {
    const adjoining = formatting.findLast((range) => range.style === style && range.end === start);
    if (adjoining) adjoining.end = text.length;
    else formatting.push({ style, start, end: text.length });
  };
  for (const { list, runs } of lines) {
    const lineStart = text.length;
    for (const run of runs) {
      const runStart = text.length;
      text += run.text;
      for (const style of run.styles) cover(style, runStart);
    }
    // A list covers the end of each line too, so that an empty line can be in one.
    text += '\n';
    if (list) cover(list, lineStart);
  }
  return { text: text.slice(0, -1), formatting };
}
