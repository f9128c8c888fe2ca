// Colours HTML, CSS and JavaScript through ranges, so that a listing stays one text node.

const kinds = {
  comment: { color: 'var(--muted)', pattern: /<!--[^]*?-->|(?<!\S)\/\*[^]*?\*\/|(?<!\S)\/\/.*/ },
  string: { color: 'light-dark(#17703f, #8fd6a8)', pattern: /"[^"\n]*"|(?<!\w)'[^'\n]*'|`[^`]*`/ },
  kit: { color: 'light-dark(#a3299b, #f0a6e8)', pattern: /(?<=<\/?)dnd-[\w-]+/ },
  keyword: {
    color: 'var(--accent)',
    pattern:
      /(?<=<\/?)[a-z][\w-]*|(?<=^ *)(?:import|export(?: const| function)?|const|let|function|return|if|for)\b/,
  },
};

const names = Object.keys(kinds);
const tokens = new RegExp(names.map((name) => `(?<${name}>${kinds[name].pattern.source})`).join('|'), 'gm');

export const highlightStyles = new CSSStyleSheet();
highlightStyles.replaceSync(
  names.map((name) => `::highlight(${name}) { color: ${kinds[name].color}; }`).join('\n'),
);

export function highlight(text) {
  if (!text || !CSS.highlights) return;
  for (const { 0: token, index, groups } of text.data.matchAll(tokens)) {
    const name = names.find((each) => groups[each]);
    const ends = { startOffset: index, endOffset: index + token.length };
    if (!CSS.highlights.has(name)) CSS.highlights.set(name, new Highlight());
    CSS.highlights.get(name).add(new StaticRange({ startContainer: text, endContainer: text, ...ends }));
  }
}
