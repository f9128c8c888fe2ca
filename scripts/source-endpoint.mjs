import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { root } from './run.mjs';

/** Serves `/demo/…?source` as it was written, for the gallery to show. The dev server rewrites bare imports. */
export async function sourceEndpoint(context, next) {
  if (context.querystring !== 'source' || !/^\/demo(\/[\w-]+)+\.(html|js|css)$/.test(context.path))
    return next();
  const text = await readFile(join(root, context.path), 'utf8').catch(() => undefined);
  if (text === undefined) return next();
  context.type = 'text/plain';
  context.body = text;
}
