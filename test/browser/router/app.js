import { fixture } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { createRouter } from '../../../src/router.ts';
import { frame } from '../../support/input.js';

/** Defines a Lit element that renders `template(element)`. */
export function view(tag, template = () => tag, properties = {}) {
  class View extends LitElement {
    static properties = properties;
    render() {
      return template(this);
    }
  }
  customElements.define(tag, View);
  return View;
}

for (const name of ['home', 'about', 'issue', 'missing', 'login']) view(`x-${name}`);
for (const name of ['shell', 'section']) view(`x-${name}`, () => html`<dnd-outlet></dnd-outlet>`);

export const address = () => location.pathname + location.search + location.hash;

export function deepQuery(selector, root = document) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? deepQuery(selector, element.shadowRoot) : []),
  ]);
}

export const find = (selector) => deepQuery(selector)[0];

/** The tags of the mounted views, from the outermost in. */
export const shown = () =>
  deepQuery(':is(dnd-router-view, dnd-outlet) > :not([slot])').map((element) => element.localName);

export const changed = (router) =>
  new Promise((resolve) => router.addEventListener('change', resolve, { once: true }));

/** Waits for a navigation, and then for the frame in which its views render. */
export async function rendered(navigation) {
  const result = await navigation;
  await frame();
  return result;
}

export function deferred() {
  const controls = {};
  return Object.assign(
    new Promise((resolve, reject) => Object.assign(controls, { resolve, reject })),
    controls,
  );
}

/** What the kit has warned of in this test. */
export const warnings = [];

const routers = [];
const testPage = location.href;
const { warn } = console;

/** Has a router disposed of when the test ends. */
export function forThisTest(router) {
  routers.push(router);
  return router;
}

/** Opens an app at an address, with any markup `before` its view. */
export async function open(at, routes, { before, ...options } = {}) {
  history.replaceState(null, '', at);
  const router = forThisTest(createRouter(routes, options));
  const loaded = changed(router);
  await fixture(html`<div>${before}<dnd-router-view .router=${router}></dnd-router-view></div>`);
  await rendered(loaded);
  return router;
}

beforeEach(() => {
  warnings.length = 0;
  console.warn = (format, message) => warnings.push(message);
});

afterEach(() => {
  console.warn = warn;
  for (const router of routers.splice(0)) router.dispose();
  scrollTo(0, 0);
});

// Once a file, because browsers ration writes to the history.
after(() => history.replaceState(null, '', testPage));
