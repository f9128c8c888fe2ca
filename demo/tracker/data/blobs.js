// The contents of attachments, which are too large for localStorage.
let database;

const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function open(mode) {
  database ??= resultOf(
    Object.assign(indexedDB.open('dnd-tracker', 1), {
      onupgradeneeded: ({ target }) => target.result.createObjectStore('blobs'),
    }),
  );
  return (await database).transaction('blobs', mode).objectStore('blobs');
}

export const getBlob = async (id) => resultOf((await open('readonly')).get(id));

export async function putBlobs(blobs) {
  const table = await open('readwrite');
  for (const [id, blob] of blobs) table.put(blob, id);
  await new Promise((resolve, reject) => {
    table.transaction.oncomplete = resolve;
    table.transaction.onabort = () => reject(new Error('The browser could not store the files.'));
  });
}

export async function keepOnlyBlobs(ids) {
  const table = await open('readwrite');
  for (const id of await resultOf(table.getAllKeys())) if (!ids.includes(id)) table.delete(id);
}
