import { text } from 'node:stream/consumers';

export const maxOrderBytes = 1_000_000;

/** Answers the table demo's form with the fields that it posted, in their order. It keeps nothing. */
export async function orderEndpoint(context, next) {
  if (context.path !== '/demo/order' || context.method !== 'POST') return next();
  // The answer repeats what was sent, so no browser may take it for markup.
  context.type = 'text/plain';
  context.set('x-content-type-options', 'nosniff');
  const answer = (status, body) => Object.assign(context, { status, body });

  if (!(context.request.length <= maxOrderBytes))
    return answer(413, `The form must declare a length of at most ${maxOrderBytes / 1e6} MB.`);
  const fields = [...new URLSearchParams(await text(context.req))];
  const lines = fields.map(([name, value], index) => `${index + 1}. ${name}=${value}\n`);
  answer(200, `The server received:\n\n${lines.join('')}`);
}
