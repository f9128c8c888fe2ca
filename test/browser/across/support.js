import { expect } from '@open-wc/testing';
import '../../../src/channels.ts';
import { applyDrop, revertDrop } from '../../../src/index.ts';
import { heard, items, mountPage } from '../../support/board.js';
import { frame, mouse, until } from '../../support/input.js';

const EVENTS = ['start', 'enter', 'leave', 'over', 'dropped', 'returned', 'stop'];

const FRAME_STYLES = `
  body { margin: 0; font: 14px/20px sans-serif }
  dnd-context { display: flex; gap: 20px; padding: 20px; align-items: start; --dnd-duration: 60ms }
  dnd-droppable { flex: none; box-sizing: border-box; width: 200px; min-height: 120px }
  dnd-draggable { box-sizing: border-box; min-height: 40px }
  iframe { border: 0 }
`;

const PAGE_STYLES = `main { display: flex; align-items: start } iframe { flex: none; border: 3px solid; padding: 2px }`;

/** The markup of a context on the tests' channel. */
export const context = (id, content, attributes = '') =>
  `<dnd-context id="${id}" channel="cards" ${attributes}>${content}</dnd-context>`;

export const mountRow = (markup, css = '') => mountPage(markup, PAGE_STYLES + css);

function* elementsIn(root) {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot) yield* elementsIn(element.shadowRoot);
    if (element.contentDocument) yield* elementsIn(element.contentDocument);
  }
}

export const everyElement = () => [...elementsIn(document)];

/** The item, zone or other element with this id, in any frame. */
export const find = (id) =>
  everyElement().find((element) =>
    ['draggable-id', 'dropzone-id', 'data-draggable-id', 'data-dropzone-id', 'id'].some(
      (name) => element.getAttribute(name) === id,
    ),
  );

/**
 * Adds a frame that shows some markup, and records its events with the page's. It loads its `own` copy of the kit,
 * or else this page renders into it.
 */
export async function addFrame(markup, { own = false, style = '', css = '', parent } = {}) {
  const holder = parent ?? document.querySelector('main');
  const element = holder.ownerDocument.createElement('iframe');
  const scripts = ['index', 'channels'].map(
    (name) => `<script type="module" src="/src/${name}.ts"></script>`,
  );
  element.style.cssText = `width: 260px; height: 300px; ${style}`;
  element.srcdoc = `<!doctype html><style>${FRAME_STYLES}${css}</style><body>${own ? markup + scripts.join('') : ''}`;
  await new Promise((resolve) => {
    element.addEventListener('load', resolve, { once: true });
    holder.append(element);
  });
  const view = element.contentWindow;
  if (!own) {
    const made = document.body.appendChild(document.createElement('div'));
    made.innerHTML = markup;
    view.document.body.append(...made.children);
    made.remove();
  }
  for (const name of EVENTS)
    view.addEventListener(`droppable:${name}`, (event) =>
      heard.events.push({ name, event, detail: event.detail }),
    );
  view.console.warn = console.warn;
  view.addEventListener('error', ({ error }) => heard.errors.push(error));
  await frame();
  return element;
}

/** An element's rectangle in the test's own window. */
export function rectInPage(target) {
  const element = typeof target === 'string' ? find(target) : target;
  let { x, y, width, height } = element.getBoundingClientRect();
  for (let view = element.ownerDocument.defaultView; view !== window; view = view.parent) {
    const { frameElement } = view;
    const box = frameElement.getBoundingClientRect();
    const style = getComputedStyle(frameElement);
    // WebKit measures a zoomed frame in that frame's own pixels, and does not scale its content.
    const zoom = frameElement.currentCSSZoom ? 1 : parseFloat(style.zoom);
    const scale = box.width / frameElement.offsetWidth;
    const inset = (frameElement.clientLeft + parseFloat(style.paddingLeft)) * scale;
    [x, y] = [(box.x + inset) * zoom + x * scale, (box.y + inset) * zoom + y * scale];
    [width, height] = [width * scale, height * scale];
  }
  return { x, y, width, height };
}

export function pointAt(target, across = 0.5, down = 0.5) {
  const { x, y, width, height } = rectInPage(target);
  return { x: Math.round(x + width * across), y: Math.round(y + height * down) };
}

export const topOf = (target) => pointAt(target, 0.5, 0.2);

export const count = (name) => heard.events.filter((event) => event.name === name).length;

export const over = () => until(() => count('stop') === count('start'));

export async function lift(target) {
  const { x, y } = pointAt(target);
  await mouse.move({ x, y });
  await mouse.down();
  await mouse.move({ x: x + 12, y });
  await until(() => count('start') > count('stop'));
}

/** Drags an item to a point, as that was before the drag, and lets go. */
export async function throwTo(target, point) {
  await lift(target);
  await mouse.move(point);
  await mouse.up();
}

export async function carry(target, point) {
  await throwTo(target, point);
  await over();
}

/** The order of every context in every frame: `{ todo: 'a b c' }`. */
export const orders = () =>
  Object.fromEntries(
    everyElement()
      .filter(({ localName }) => localName === 'dnd-context')
      .flatMap(({ order }) => Object.entries(order).map(([id, ids]) => [id, ids.join(' ')])),
  );

/** Each event but `over`, with the zone that it was fired on. */
export const story = () =>
  heard.events
    .filter(({ name }) => name !== 'over')
    .map(({ name, event }) => `${name} ${event.target.dropzoneId ?? event.target.id}`);

export const spoken = () =>
  everyElement()
    .filter((element) => element.role === 'status' && !element.hidden)
    .map(({ textContent }) => textContent.trim());

/** Asserts that no drag has left anything behind, in any frame. */
export async function expectTidy() {
  const states = ':state(active), :state(over), :state(dragging), :state(pending), :popover-open';
  const marked = () => everyElement().filter((element) => element.matches(states));
  await until(() => !marked().length, 5000).catch(() => {});
  expect(marked().map((element) => element.cloneNode().outerHTML)).to.eql([]);
}

/**
 * Plays the app of the controlled contexts. It keeps the ids of all the channel's zones, hears each drop and
 * rollback at the `windows`, and renders its own zones anew.
 */
export function playApp(windows = [window], schedule = (draw) => draw()) {
  const stop = new AbortController();
  const controlled = everyElement().filter((each) => each.localName === 'dnd-context' && each.controlled);
  let lists = Object.fromEntries(
    Object.entries(orders()).map(([id, ids]) => [id, ids.split(' ').filter(Boolean)]),
  );
  const draw = () => {
    for (const zone of controlled.flatMap((each) => [...each.querySelectorAll('dnd-droppable')]))
      zone.innerHTML = items(lists[zone.dropzoneId].join(' '));
  };
  const render = (next) => {
    lists = next;
    schedule(draw);
  };
  const options = { signal: stop.signal };
  for (const view of windows) {
    view.addEventListener(
      'droppable-dropped',
      ({ defaultPrevented, detail }) => defaultPrevented || render(applyDrop(lists, detail)),
      options,
    );
    view.addEventListener(
      'droppable:returned',
      ({ detail }) => detail.reason === 'rejected' && render(revertDrop(lists, detail)),
      options,
    );
  }
  apps.push(stop);
  return () => Object.fromEntries(Object.entries(lists).map(([id, ids]) => [id, ids.join(' ')]));
}

const apps = [];

afterEach(() => {
  for (const app of apps.splice(0)) app.abort();
  // Focus may be left in a frame that is about to go.
  window.focus();
});
