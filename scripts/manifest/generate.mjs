import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../run.mjs';
import { cssData, htmlData, webTypes } from './editor-data.mjs';
import { elementsOf } from './elements.mjs';
import { frameworkTypes } from './framework-types.mjs';
import { reactComponents } from './react-components.mjs';
import { reference } from './reference.mjs';
import { styleSheet } from './style-sheet.mjs';

const read = (file) => JSON.parse(readFileSync(join(root, file), 'utf8'));
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

const manifest = read('custom-elements.json');
const elements = elementsOf(manifest);

const files = {
  ...frameworkTypes(elements),
  ...reactComponents(elements),
  'dist/dnd-elements.css': styleSheet(elements),
  'dist/vscode.html-data.json': json(htmlData(elements)),
  'dist/vscode.css-data.json': json(cssData(elements)),
  'dist/web-types.json': json(webTypes(elements, read('package.json'))),
  'docs/reference.md': reference(manifest),
};

for (const [file, text] of Object.entries(files)) {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  writeFileSync(join(root, file), text);
}
