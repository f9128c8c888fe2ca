import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/run.mjs';

export const project = join(root, 'test/frameworks');

/**
 * Copies the built kit into `node_modules`, where an app would have it. Through a link, its types would
 * not find the frameworks, and it would load a second Lit.
 */
export function installKit() {
  const installed = join(project, 'node_modules/dnd-elements');
  rmSync(installed, { recursive: true, force: true });
  for (const name of ['package.json', 'dist'])
    cpSync(join(root, name), join(installed, name), { recursive: true });
}
