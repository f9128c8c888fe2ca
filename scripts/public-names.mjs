// Run it at a release, after a build, to record the names that every later one must keep.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import ts from 'typescript';
import { root } from './run.mjs';

export const releasedNamesFile = 'test/node/released-names.txt';

const KINDS = {
  attributes: 'attribute',
  members: 'member',
  events: 'event',
  slots: 'slot',
  cssParts: 'part',
  cssStates: 'state',
  cssProperties: 'property',
};

/** The names in a built checkout's manifest, its entries, and their values and types, a line each. */
export async function publicNames(checkout) {
  const read = (file) => JSON.parse(readFileSync(join(checkout, file), 'utf8'));
  const declared = read('custom-elements.json')
    .modules.flatMap(({ declarations }) => declarations)
    .flatMap((declaration) =>
      Object.entries(KINDS).flatMap(([list, kind]) =>
        (declaration[list] ?? []).map(({ name }) =>
          `${declaration.tagName ?? declaration.name} ${kind} ${name}`.trim(),
        ),
      ),
    );

  const { exports } = read('package.json');
  const entries = ['.', './pure', './files', './router'];
  const typesOf = (entry) => join(checkout, exports[entry].types);
  const program = ts.createProgram(entries.map(typesOf), { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = entries.map(async (entry) => {
    const values = Object.keys(await import(pathToFileURL(join(checkout, exports[entry].default))));
    const all = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(typesOf(entry))),
    );
    return [
      ...values.map((name) => `${entry} value ${name}`),
      ...all.map(({ name }) => `${entry} export ${name}`),
    ];
  });
  const paths = Object.keys(exports).map((path) => `entry ${path}`);
  return [...new Set([...declared, ...paths, ...(await Promise.all(exported)).flat()])].sort();
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(
    join(root, releasedNamesFile),
    `${(await publicNames(process.argv[2] ?? root)).join('\n')}\n`,
  );
}
