import { exec } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { root } from './run.mjs';

const stamp = join(root, 'node_modules/.cache/dnd-elements-build');

const outputs = ['dist', 'custom-elements.json', 'docs/reference.md'];
const settings = readdirSync(root).filter((file) => /\.(json|mjs)$/.test(file) && !outputs.includes(file));
const inputs = ['src', 'scripts', ...settings];

function listing(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return `${path} ${stats?.size} ${stats?.mtimeMs}`;
  return readdirSync(path).flatMap((name) => listing(join(path, name)));
}

const fingerprint = (paths) =>
  createHash('sha256')
    .update(paths.flatMap((path) => listing(join(root, path))).join('\n'))
    .digest('hex');

/**
 * Runs `npm run build`, unless nothing that it reads or writes has changed since this last did.
 * It shows only warnings and errors, and resolves to whether the build is good.
 */
export async function buildIfStale() {
  const read = fingerprint(inputs);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === read + fingerprint(outputs)) return true;
  console.log('Building…');
  try {
    const { stderr } = await promisify(exec)('npm run --silent build', { cwd: root });
    // Rollup only warns of a type error.
    if (stderr.includes('(!)')) console.error(stderr);
  } catch (error) {
    console.error(error.message + error.stdout);
    return false;
  }
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, read + fingerprint(outputs));
  return true;
}
