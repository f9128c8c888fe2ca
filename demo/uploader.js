const form = document.querySelector('form');
const drop = document.querySelector('dnd-file-drop');
const progress = document.querySelector('progress');
const byId = (id) => document.getElementById(id);

// Uploading

const noServer =
  'Nothing was uploaded: this copy of the demo has no server behind it. Run "npm start" in a checkout to try it.';
let request;

form.addEventListener('submit', (event) => {
  event.preventDefault();
  request?.abort();
  // Unlike fetch, XMLHttpRequest reports the progress of an upload in every browser.
  request = Object.assign(new XMLHttpRequest(), { responseType: 'json' });
  request.upload.onprogress = ({ loaded, total }) => (progress.value = loaded / total);
  request.onload = request.onerror = ({ target: { response } }) => {
    progress.hidden = !response?.files;
    if (response?.files) showReceipt(response.files);
    else report(response?.error ?? noServer, 'failed');
  };
  request.open('POST', form.action);
  request.send(new FormData(form));
  Object.assign(progress, { hidden: false, value: 0 });
  report('Uploading…');
});

form.addEventListener('reset', () => {
  request?.abort();
  progress.hidden = true;
  report('');
  showText(undefined);
});

function report(textContent, className = '') {
  Object.assign(byId('outcome'), { textContent, className });
  byId('receipt').replaceChildren();
}

function showReceipt(files) {
  report(`The server received ${files.length} ${files.length === 1 ? 'file' : 'files'}, and kept nothing.`);
  for (const { name, size, sha256 } of files.slice(0, 20)) {
    const row = document.createElement('li');
    const checksum = document.createElement('small');
    checksum.textContent = `${size.toLocaleString('en')} bytes, SHA-256 ${sha256}`;
    row.append(name, checksum);
    byId('receipt').append(row);
  }
}

// Showing the newest text file

const previewBytes = 100_000;
const isText = (file) => file.type.startsWith('text/') || /\.(txt|log|md|csv|tsv|json)$/i.test(file.name);
let shownFile;

drop.addEventListener('change', () => showText(drop.files.findLast(isText)));
showText(undefined);

async function showText(file) {
  shownFile = file;
  const { text, note } = file ? await readText(file) : { text: '', note: 'A text file shows here.' };
  if (file !== shownFile) return;
  byId('text').textContent = text;
  byId('text-note').textContent = file ? `${file.path}: ${note}` : note;
}

/** `file.text()` assumes UTF-8, but Notepad, Excel and PowerShell also write UTF-16 and older encodings. */
async function readText(file) {
  const buffer = await file
    .slice(0, previewBytes)
    .arrayBuffer()
    .catch(() => null);
  if (!buffer) return { text: '', note: 'could not be read.' };
  const isCut = file.size > previewBytes;
  const { encoding, text } = decode(new Uint8Array(buffer), isCut) ?? {};
  // An older encoding leaves no mark of which one it is, and a guess would show wrong letters.
  if (!encoding)
    return {
      text: '',
      note: 'its encoding is unclear. Save it as UTF-8 to see it here; it uploads as it is.',
    };
  return { text: text.replace(/\r\n?/g, '\n'), note: `${encoding}${isCut ? ', the first 100 kB' : ''}.` };
}

function decode(bytes, isCut) {
  function readAs(encoding) {
    try {
      // As a stream, a character that was cut in half is not an error.
      const text = new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: isCut });
      return text.includes('\0') ? undefined : { encoding, text };
    } catch {
      return undefined;
    }
  }

  if (bytes[0] === 0xff && bytes[1] === 0xfe) return readAs('UTF-16LE');
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return readAs('UTF-16BE');
  // With no byte-order mark, UTF-16 shows in bytes that other text has no use for, such as 4 in Cyrillic.
  const narrow = readAs('UTF-8');
  const strays = bytes.filter((byte) => byte < 7 || (byte > 13 && byte < 26)).length;
  if (!strays) return narrow;
  const [little, big] = [readAs('UTF-16LE'), readAs('UTF-16BE')];
  const wide = likelihoodOf(little) >= likelihoodOf(big) ? little : big;
  if (likelihoodOf(wide) > (narrow ? 0.5 : 0.1)) return wide;
  return strays < bytes.length / 20 ? narrow : undefined;
}

/** Bytes that are read the wrong way mostly give Chinese characters, so this is the share of alphabets, kana and punctuation. */
function likelihoodOf({ text } = {}) {
  if (!text || /[\p{Cn}\p{Co}]/u.test(text)) return 0;
  return text.replace(/[^\t\n\r -\u1fff\u3001-\u30ff\uff01-\uff5e]/g, '').length / text.length;
}
