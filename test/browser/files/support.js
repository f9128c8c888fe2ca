import { fixture } from '@open-wc/testing';
import { elementAt } from '../../../src/dom/tree.ts';
import '../../../src/files.ts';
import { frame, until } from '../../support/input.js';

export const file = (name, type = '', size = 3) =>
  new File(['x'.repeat(size)], name, { type, lastModified: 1 });
export const names = (files) => files.map(({ path }) => path);
export const part = (drop, name) => drop.shadowRoot.querySelector(`[part~=${name}]`);
export const parts = (drop, name) => [...drop.shadowRoot.querySelectorAll(`[part~=${name}]`)];
export const texts = (drop, name) => parts(drop, name).map(({ textContent }) => textContent.trim());
export const spoken = (drop) => drop.shadowRoot.querySelector('[role=status]').textContent;
export const states = (drop) =>
  ['active', 'over', 'accept', 'reject', 'occupied'].filter((name) => drop.matches(`:state(${name})`));

/** Mounts markup and returns the `<dnd-file-drop>` in it. */
export async function mount(markup) {
  const drop = (await fixture(`<div>${markup}</div>`)).querySelector('dnd-file-drop');
  await drop.updateComplete;
  return drop;
}

export function record(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event));
  return events;
}

/**
 * Fires a drag event from script. Only Chromium can be sent a drag from the desktop, and test/pages does that.
 * The transfer is a stand-in, because browsers ignore `dropEffect` on one that a script made.
 */
export const fire = (type, target, files, types = ['Files'], effectAllowed = 'all') =>
  send(type, target, { ...transferOf(files, types), effectAllowed });

function transferOf(files, types, data = {}) {
  const items = files.map((one) => ({
    kind: 'file',
    type: one.type,
    getAsFile: () => one,
    webkitGetAsEntry: () => (one.isDirectory ? one : null),
  }));
  return { types, items, effectAllowed: 'all', dropEffect: 'copy', getData: (type) => data[type] ?? '' };
}

async function send(type, target, transfer, { x: clientX, y: clientY } = {}) {
  const event = new DragEvent(type, { bubbles: true, composed: true, cancelable: true, clientX, clientY });
  Object.defineProperty(event, 'dataTransfer', { value: transfer });
  target.dispatchEvent(event);
  await frame();
  return event;
}

/** A whole drag from script, whose events go to whatever the browser finds at each point. */
export function nativeDrag(data, files = []) {
  const transfer = transferOf(files, [...Object.keys(data), ...(files.length ? ['Files'] : [])], data);
  const sendAt = (type, point) => send(type, elementAt(point, document.body), transfer, point);
  const over = (point) => sendAt('dragenter', point).then(() => sendAt('dragover', point));
  return {
    transfer,
    over,
    leave: () => send('dragleave', document.body, transfer),
    dropOn: (point) => over(point).then(() => sendAt('drop', point)),
  };
}

export async function dropOn(drop, ...files) {
  await fire('drop', drop, files);
  await until(() => !drop.matches(':state(reading)'));
}

/** A folder entry that answers as Chromium's do. A child named `locked` cannot be read. */
export function folder(path, children) {
  const name = path.split('/').pop();
  const entryFor = (child) =>
    child.isDirectory
      ? child
      : {
          isFile: true,
          name: child,
          fullPath: `/${path}/${child}`,
          file: (resolve, reject) => (child === 'locked' ? reject(new Error()) : resolve(file(child))),
        };
  function createReader() {
    const left = children.map(entryFor);
    return {
      readEntries: (resolve, reject) =>
        name === 'locked' ? reject(new Error()) : setTimeout(resolve, 0, left.splice(0, 100)),
    };
  }
  return { isDirectory: true, type: '', name, fullPath: `/${path}`, createReader };
}

/** Gathers the console's warnings while `action` runs. */
export async function warningsOf(action) {
  const { warn } = console;
  const warnings = [];
  console.warn = (_format, message) => warnings.push(message);
  await action().finally(() => (console.warn = warn));
  return warnings;
}
