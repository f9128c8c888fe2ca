import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { root } from './run.mjs';

const folder = '/demo/tracker/';

/** Answers the tracker's routes with its page, so that they survive a reload. A missing file stays a 404. */
export async function trackerFallback(context, next) {
  if (`${context.path}/` === folder) return context.redirect(folder + context.search);
  const isRoute = context.path.startsWith(folder) && !/\.\w+$/.test(context.path);
  if (!isRoute || !['GET', 'HEAD'].includes(context.method)) return next();

  const page = await readFile(join(root, folder, 'index.html'), 'utf8');
  context.type = 'html';
  // The page would correct its own base, but only after the browser had begun to fetch from the wrong folder.
  context.body = page.replace('<base href="./"', `<base href="${folder}"`);
}
