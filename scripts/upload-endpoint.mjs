import { createHash } from 'node:crypto';

export const maxUploadBytes = 100_000_000;

async function describe(file) {
  const sha256 = createHash('sha256')
    .update(new Uint8Array(await file.arrayBuffer()))
    .digest('hex');
  return { name: file.name, size: file.size, sha256 };
}

/** Answers the uploader demo's form with the name, size and checksum of each file. It keeps nothing. */
export async function uploadEndpoint(context, next) {
  if (context.path !== '/demo/upload' || context.method !== 'POST') return next();
  const refuse = (status, error) => Object.assign(context, { status, body: { error } });

  // Node reads no more than the declared length, so the header bounds the memory used.
  const length = context.get('content-length');
  if (!length) return refuse(411, 'The upload must declare its length.');
  if (Number(length) > maxUploadBytes)
    return refuse(413, `The demo takes ${maxUploadBytes / 1e6} MB at a time.`);

  let form;
  try {
    const headers = { 'content-type': context.get('content-type') };
    form = await new Response(context.req, { headers }).formData();
  } catch {
    return refuse(400, 'The upload is not a complete form.');
  }
  const files = [...form.values()].filter((value) => typeof value !== 'string');
  context.body = { files: await Promise.all(files.map(describe)) };
}
