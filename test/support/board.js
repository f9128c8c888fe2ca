import { expect, fixtureSync } from '@open-wc/testing';
import '../../src/index.ts';
import { frame, mouse, pointIn, until } from './input.js';

const EVENTS = ['start', 'enter', 'leave', 'over', 'dropped', 'returned', 'stop'];

const STYLES = `
  body { margin: 0; font: 14px/20px sans-serif }
  dnd-context { display: flex; gap: 20px; padding: 20px; align-items: start; --dnd-duration: 60ms }
  dnd-droppable, [data-dropzone-id] { flex: none; box-sizing: border-box; width: 200px; min-height: 120px; align-content: start }
  dnd-draggable, [data-draggable-id] { box-sizing: border-box; min-height: 40px }
`;

/** What the current test's page has heard: drag events by name, console warnings and reported errors. */
export const heard = { events: [], warnings: [], errors: [] };

export const items = (ids, attributes = '') =>
  ids
    .split(' ')
    .filter(Boolean)
    .map((id) => `<dnd-draggable draggable-id="${id}" ${attributes}>${id}</dnd-draggable>`)
    .join('');

/** The markup of a zone. `content` is markup, or ids with spaces between them. */
export const zone = (id, content = '', attributes = '') =>
  `<dnd-droppable dropzone-id="${id}" ${attributes}>${content.includes('<') ? content : items(content)}</dnd-droppable>`;

export const numbered = (prefix, count) => Array.from({ length: count }, (_, n) => prefix + n).join(' ');

export const twoColumns = zone('todo', 'a b c', 'label="To do"') + zone('done', 'x y', 'label="Done"');

function* everyElement(root) {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot) yield* everyElement(element.shadowRoot);
  }
}

export const findAll = (test) => [...everyElement(document)].filter(test);

/** The item, zone or other element with this id, in any shadow root. */
export const $ = (id) =>
  findAll((element) =>
    [
      element.draggableId,
      element.dropzoneId,
      element.dataset?.draggableId,
      element.dataset?.dropzoneId,
      element.id,
    ].includes(id),
  )[0];

const resolve = (target) => (typeof target === 'string' ? $(target) : target);

export const rect = (target) => resolve(target).getBoundingClientRect();

/** A point in an item or zone, given as fractions of its size. */
export const at = (target, across, down) => pointIn(resolve(target), across, down);
export const above = (target) => at(target, 0.5, 0.2);
export const below = (target) => at(target, 0.5, 0.8);

export const part = (target, name) => resolve(target).shadowRoot.querySelector(`[part~="${name}"]`);

export const hasState = (target, state) =>
  resolve(target).matches(`:state(${state}), [data-dnd-state~="${state}"]`);

/** Puts a whole page's markup in place, and returns its first context. */
export async function mountPage(markup, css = '') {
  fixtureSync('<main></main>').setHTMLUnsafe(`<style>${STYLES}${css}</style>${markup}`);
  await frame();
  return findAll((element) => element.localName === 'dnd-context')[0];
}

export const mount = (content = twoColumns, { attributes = '', css = '' } = {}) =>
  mountPage(`<dnd-context ${attributes}>${content}</dnd-context>`, css);

/** A context's order in short: `{ todo: 'a b c' }`. */
export const orderOf = (context) =>
  Object.fromEntries(Object.entries(context.order).map(([id, ids]) => [id, ids.join(' ')]));

export const eventsNamed = (name) => heard.events.filter((event) => event.name === name);
export const lastDetail = (name) => eventsNamed(name).at(-1)?.detail;

/** The events so far, without the chatter of `enter`, `leave` and `over`. */
export const lifecycle = () =>
  heard.events.map(({ name }) => name).filter((name) => !/enter|leave|over/.test(name));

export const announced = () =>
  findAll((element) => element.role === 'status')
    .map(({ textContent }) => textContent.trim())
    .join('');

/** Waits until every drag that started has stopped. */
export const stopped = () =>
  until(
    () =>
      eventsNamed('stop').length === eventsNamed('start').filter(({ twin }) => !twin.defaultPrevented).length,
  );

/** Waits until no item has moved for a few frames. */
export async function atRest() {
  const boxes = findAll((element) => element.matches('dnd-draggable, [data-draggable-id]')).slice(0, 300);
  const picture = () => JSON.stringify(boxes.map((box) => box.getBoundingClientRect()));
  let last = picture();
  let stillFrames = 0;
  await until(() => {
    const now = picture();
    stillFrames = now === last ? stillFrames + 1 : 0;
    last = now;
    return stillFrames > 3;
  });
}

export async function moveTo(target) {
  await mouse.move(resolve(target));
  await atRest();
}

/** Presses on an item and moves just far enough to lift it. Returns where the pointer then is. */
export async function pickUp(target) {
  const { x, y } = pointIn(resolve(target));
  await mouse.move({ x, y });
  await mouse.down();
  await moveTo({ x: x + 6, y });
  return { x: x + 6, y };
}

export async function release() {
  await mouse.up();
  await stopped();
}

/** `await drag('a').to('done')`. A point is aimed at as it was before the drag; an id, where it is by then. */
export const drag = (source) => ({
  async to(target) {
    await pickUp(source);
    await mouse.move(resolve(target));
    await release();
  },
});

export function expectSameRect(actual, expected, tolerance = 1) {
  for (const side of ['x', 'y', 'width', 'height'])
    expect(actual[side], side).to.be.closeTo(expected[side], tolerance);
}

/** Asserts that no drag has left a state, a popover or an animation behind. */
export function expectClean() {
  const states = ['active', 'over', 'dragging', 'pending', 'spaced', 'filled', 'inline', 'stowed'];
  const marked = findAll((element) => element.popover && !element.part.length && !element.className)
    .concat(findAll((element) => element.matches('[popover="manual"]:popover-open')))
    .concat(findAll((element) => states.some((state) => hasState(element, state))))
    .concat(findAll((element) => element.part.contains('placeholder') && element.className));
  expect(marked.map((element) => element.cloneNode().outerHTML)).to.eql([]);
  const roots = [document, ...findAll((element) => element.shadowRoot).map((element) => element.shadowRoot)];
  const animations = roots.flatMap((root) => root.getAnimations());
  expect(animations.filter((each) => each.constructor === Animation)).to.have.length(0);
}

/** Removes and returns what the page has warned of or reported, which would otherwise fail the test. */
export const takeWarnings = () => heard.warnings.splice(0);
export const takeErrors = () => heard.errors.splice(0);

for (const name of EVENTS) {
  addEventListener(`droppable:${name}`, (event) => heard.events.push({ name, event, detail: event.detail }));
}
addEventListener('droppable-start', (event) => (eventsNamed('start').at(-1).twin = event));
console.warn = (...parts) =>
  heard.warnings.push(parts.find((each) => `${each}`.startsWith('dnd-')) ?? parts.join(' '));

let pageListeners;

/** Listens on the window for the length of one test. */
export const on = (type, listener, options) =>
  addEventListener(type, listener, { ...options, signal: pageListeners.signal });

beforeEach(() => {
  heard.events.length = 0;
  pageListeners = new AbortController();
  // Mocha would fail the test at once, even one that expects the error.
  window.onerror = (message, file, line, column, error) => heard.errors.push(error ?? message) > 0;
  scrollTo(0, 0);
});

afterEach(function () {
  pageListeners.abort();
  const unexpected = [...takeWarnings(), ...takeErrors().map((error) => `${error}\n${error.stack}`)];
  if (!unexpected.length) return;
  this.currentTest.state = 'failed';
  this.currentTest.err = new Error(`Unexpected output: ${unexpected.join('\n')}`);
});
