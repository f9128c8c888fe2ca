import { text } from 'node:stream/consumers';

/** Answers for a page with one list. `store.save` rejects if the order cannot be kept. */
export const savedList = (template, store) => async (request, response) => {
  let message = '';
  if (request.method === 'POST') {
    try {
      await store.save(new URLSearchParams(await text(request)).getAll('item').map(Number));
      return response.writeHead(303, { location: request.url }).end();
    } catch {
      response.statusCode = 422;
      message = 'Not saved. This is the last order that was.';
    }
  }
  const items = store.ids.map((id) => `<li id="task-${id}" data-draggable-id="${id}">Task ${id}</li>`);
  response.setHeader('content-type', 'text/html');
  response.end(template.replace('<!-- items -->', items.join('')).replace('<!-- message -->', message));
};
