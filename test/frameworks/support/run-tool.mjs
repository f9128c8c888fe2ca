import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { project } from './project.mjs';

/** Runs one of the frameworks' commands in a folder. */
export function runTool(folder, command) {
  const { status, stdout, stderr } = spawnSync(`npm exec --no -- ${command}`, {
    cwd: join(project, folder),
    encoding: 'utf8',
    shell: true,
  });
  return { status, output: stripVTControlCharacters(stdout + stderr) };
}
