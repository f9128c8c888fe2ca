import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.mjs';

/** A Markdown file's sections, each with its heading, its text without fenced code, and that code. */
export function sectionsOf(file) {
  const sections = [{ heading: '', text: '', blocks: [] }];
  const source = readFileSync(join(root, file), 'utf8');
  for (const [line, language, code, heading] of source.matchAll(/^```(\w*)\n([^]*?)^```$|^#+ (.+)|.+/gm)) {
    if (heading) sections.push({ heading, text: '', blocks: [] });
    else if (code === undefined) sections.at(-1).text += `${line}\n`;
    else sections.at(-1).blocks.push({ language, code });
  }
  return sections;
}
