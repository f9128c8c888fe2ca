import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root, run } from './run.mjs';

const stamp = join(root, 'node_modules/.cache/dnd-elements-build');

/** Changes along with any file that the build reads or writes. */
function fingerprint() {
  const inFolders = ['src', 'scripts', 'dist']
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)),
    );
  const settings = readdirSync(root).filter((file) => /\.(json|mjs)$/.test(file));
  const hash = createHash('sha256');
  for (const file of [...inFolders, ...settings, 'docs/reference.md']) {
    const stats = statSync(join(root, file), { throwIfNoEntry: false });
    hash.update(`${file} ${stats?.size} ${stats?.mtimeMs}\n`);
  }
  return hash.digest('hex');
}

/** Runs `npm run build`, unless nothing has changed since this last did. */
export function buildIfStale() {
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint()) return;
  run('npm', ['run', '--silent', 'build']);
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, fingerprint());
}
