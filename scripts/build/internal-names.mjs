import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { rollup } from 'rollup';
import ts from 'typescript';
import { root } from '../run.mjs';

/** Files that say what users, locales and other providers of context read, write or override. */
const PUBLIC =
  /^(lists|locales|language)\/|^(board\/(settings|messages)|dom\/context|drag\/(events|move-options))\.ts$/;

/** Entries of which nothing is renamed, in the script that has them. */
const ENTRIES = /^(files|router)\/|^channels\/protocol/;

/** Files whose classes and interfaces are public, but which also use internal ones. */
const ELEMENTS = /^(elements|react)\//;

/** Files whose objects reach `dnd-elements/files`, which may be of another copy of the kit. */
const SHARED = /^board\/|^(drag\/(manager|settling)|dom\/scope|geometry\/flow|feedback\/overlay)\.ts$/;

const wordsIn = (text) => text.match(/[A-Za-z_]\w*/g) ?? [];

/** The platform has these names too, but on objects that the four elements have no use for, such as WebGL's. */
const NAMESAKES =
  wordsIn(`allow axes changed counter depth draw feedback frame intercept kind layout moveTo ordered origin range
  refresh register release rules scope scrolling show spacing step take window`);

/** Members of those that `dnd-elements/files` uses only on objects of its own making. */
const UNSHARED = wordsIn('aim intercept listen plan restyle run swapWith');

function scan(file, text) {
  const found = { file, members: [], properties: [], quoted: [] };
  const visit = (node) => {
    const { parent } = node;
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
    // A name in a string may be looked up by it, alone or in a list.
    if (ts.isStringLiteralLike(node) && /^[\w ]*$/.test(node.text)) found.quoted.push(...wordsIn(node.text));
    if (ts.isIdentifier(node) && [parent.name, parent.propertyName].includes(node)) {
      const isMember = ts.isClassLike(parent.parent) || ts.isInterfaceDeclaration(parent.parent);
      const isVariable = [ts.isVariableDeclaration, ts.isParameter, ts.isFunctionDeclaration].some((is) =>
        is(parent),
      );
      if (isMember) found.members.push(node.text);
      if (!isVariable) found.properties.push(node.text);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  return found;
}

/** The members that the platform's types and Lit's declare. */
function foreignNames() {
  const folders = [dirname(ts.getDefaultLibFilePath({})), join(root, 'node_modules/@lit/reactive-element')];
  return folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => /^(lib\..*|reactive-.*|css-tag)\.d\.ts$/.test(file))
      .flatMap(
        (file) => readFileSync(join(folder, file), 'utf8').match(/\w+(?=\??[:(<])(?<=^[ a-z]*\w+)/gm) ?? [],
      ),
  );
}

/** What is left of `dnd-elements/files` once the code that it never runs is shaken out. */
async function filesCode() {
  const bundle = await rollup({ input: join(root, 'dist/files.js'), external: /^@?lit/ });
  return (await bundle.generate({})).output[0].code;
}

/** The members of the kit's own classes and interfaces that nothing outside one script can see, and so may be renamed. */
async function internalNames(script, hasEntries) {
  const files = readdirSync(join(root, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => scan(file.replaceAll('\\', '/'), readFileSync(join(root, 'src', file), 'utf8')));
  const propertiesOf = (test) =>
    files.filter(({ file }) => test(file)).flatMap(({ properties }) => properties);

  const filesEntry = scan('files.js', await filesCode());
  const usedByFiles = new Set([...filesEntry.properties, ...filesEntry.quoted]);
  if (!hasEntries) for (const name of UNSHARED) usedByFiles.delete(name);

  const kept = new Set([
    ...foreignNames().filter((name) => !NAMESAKES.includes(name)),
    ...script.quoted,
    ...propertiesOf((file) => PUBLIC.test(file) || (hasEntries && ENTRIES.test(file))),
    ...files.filter(({ file }) => ELEMENTS.test(file)).flatMap(({ members }) => members),
    ...propertiesOf((file) => SHARED.test(file)).filter((name) => usedByFiles.has(name)),
  ]);
  return [...new Set(files.flatMap(({ members }) => members))].filter((name) => !kept.has(name));
}

/** The letters that the scripts use most come first, as gzip spends the fewest bits on them. */
const LETTERS = [...'etinrsoalhdcupfmgbwvkzjqSEMOICDARWTPNBUHLFGKJQXVZY'];
const SHORT_NAMES = [
  ...LETTERS,
  ...LETTERS.flatMap((first) => LETTERS.slice(0, 12).map((next) => first + next)),
];

/** Each internal member of the script `code`, with a new name. The most used get the shortest. */
export async function renamesFor(code, hasEntries) {
  const script = scan('script.js', code);
  const uses = (name) => script.properties.filter((each) => each === name).length;
  // Lit marks what is private to its reactive element in this way.
  const lits = new Set(script.properties.filter((name) => name.startsWith('_$E')));
  const names = [...(await internalNames(script, hasEntries)), ...lits].map((name) => [name, uses(name)]);
  const taken = new Set([...script.properties, ...script.quoted, ...foreignNames()]);
  const free = SHORT_NAMES.filter((name) => !taken.has(name));
  // One for which no short name is left keeps its own.
  return names
    .filter(([, count]) => count)
    .sort((a, b) => b[1] - a[1])
    .slice(0, free.length)
    .map(([name], number) => [name, free[number]]);
}
