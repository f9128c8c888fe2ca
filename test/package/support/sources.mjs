import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../../scripts/run.mjs';

const runIn = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Copies what a commit of the checkout would hold. There is no `dist`, so the package must build itself. */
function copyCheckout(folder) {
  const files = runIn(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
    '\0',
  );
  for (const file of files.filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(folder, file));
  }
}

/** Runs `npm pack` on a copy of the checkout in `folder`, and returns the tarball's path. */
export function pack(folder) {
  copyCheckout(folder);
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  return join(folder, runIn(folder, 'npm', 'pack').trim().split('\n').at(-1));
}

/** Commits a copy of the checkout to a new repository in `folder`, and returns its URL. */
export function commit(folder) {
  copyCheckout(folder);
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  runIn(folder, 'git', 'init');
  runIn(folder, 'git', 'add', '.');
  runIn(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Copy');
  return `git+${pathToFileURL(folder)}`;
}

/** Makes an empty project in `folder`, and installs the package there from a tarball or a URL. */
export function install(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  runIn(folder, 'npm', 'install', '--prefer-offline', '--no-audit', source);
}
