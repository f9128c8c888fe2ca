import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** The project's files that a text imports, each with the position of its name. Imports of types count. */
const importsIn = (file, text) =>
  ts.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName, pos }) => {
    const path = resolve(dirname(file), fileName);
    const found = fileName.startsWith('.') && [path.replace(/\.js$/, '.ts'), path].find(existsSync);
    return found && !/[\\/]dist[\\/]/.test(found) ? { file: found, pos } : [];
  });

/** The files on a way from `file` to `goal`, if there is one. */
function wayTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsIn(file, readFileSync(file, 'utf8'))) {
    const way = wayTo(goal, next.file, seen);
    if (way) return [file, ...way];
  }
  return undefined;
}

/** An ESLint rule. The usual plugins pass over imports of types, which tangle a source just as much. */
export const noImportCircles = {
  create: ({ filename, sourceCode, cwd, report }) => ({
    Program() {
      const seen = new Set();
      for (const { file, pos } of importsIn(filename, sourceCode.text)) {
        const way = wayTo(filename, file, seen)?.map((each) => relative(cwd, each));
        if (way)
          report({ loc: sourceCode.getLocFromIndex(pos), message: `Import circle: ${way.join(' → ')}` });
      }
    },
  }),
};
