// Frames a demo with a link back to the index, and with its source. A copy of a demo needs none of this.
// Name the files to show besides the page: <script defer src="gallery/frame.js" data-sources="a.js b.js">
// It is a classic script, as a page that is opened from a file cannot load a module.
(() => {
  const styles = new CSSStyleSheet();
  styles.replaceSync(`
  :host { display: block; }
  nav { display: flex; justify-content: space-between; align-items: center; height: 2rem; }
  a, button { padding: 0.25rem 0; border: 0; background: none; color: var(--muted); cursor: pointer;
    font: inherit; font-size: 0.875rem; font-weight: 500; text-decoration: none; }
  a:hover, button:hover { color: var(--accent); }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; border-radius: 0.4rem; }
  aside { margin-top: 3.5rem; }
  h2 { margin: 0 0 0.5rem; font-size: 0.95rem; }
  details { margin-bottom: 0.5rem; border: 1px solid var(--border); border-radius: 0.6rem; background: var(--surface); }
  summary, pre { font: 0.8125rem/1.6 ui-monospace, monospace; }
  summary { padding: 0.6rem 1rem; cursor: pointer; }
  pre { max-height: 32rem; margin: 0; padding: 1rem; overflow: auto; border-top: 1px solid var(--border); }
`);

  function create(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  }

  /** In a shadow root, the frame is out of reach of the demo's own CSS and selectors. */
  function isolate(id, content) {
    const host = create('div', { id });
    host.attachShadow({ mode: 'open' }).append(content);
    host.shadowRoot.adoptedStyleSheets = [styles];
    return host;
  }

  async function showListing(code, address) {
    const [response, { highlight, highlightStyles }] = await Promise.all([
      fetch(address),
      import('./highlight.js'),
    ]);
    if (!response.ok) throw new Error(response.statusText);
    code.textContent = await response.text();
    code.getRootNode().adoptedStyleSheets = [styles, highlightStyles];
    highlight(code.firstChild);
  }

  function listing(name, address) {
    const code = create('pre', { tabIndex: 0, role: 'region', ariaLabel: `Source of ${name}` });
    if (location.protocol === 'file:')
      code.textContent = 'Serve the gallery with "npm start" to see this here.';
    else showListing(code, address).catch(() => (code.textContent = `${name} could not be loaded.`));
    return create('details', {}, create('summary', {}, name), code);
  }

  const tag = document.currentScript;
  // An app with routes is served at many addresses, and its <base> says where its files are.
  const page = new URL(document.baseURI);
  const pageName = page.pathname.match(/[^/]+\.html$/)?.[0] ?? 'index.html';
  const names = [pageName, ...(tag.dataset.sources?.match(/\S+/g) ?? [])];
  const listings = names.map((name) => listing(name, new URL(`${name}?source`, page)));
  listings[0].open = true;

  const source = create('aside', { ariaLabel: 'Source' }, create('h2', {}, 'Source'), ...listings);
  const showSource = () => {
    source.scrollIntoView();
    source.querySelector('summary').focus();
  };
  const bar = create(
    'nav',
    { ariaLabel: 'Gallery' },
    create(
      'a',
      { href: new URL(location.protocol === 'file:' ? '../index.html' : '..', tag.src) },
      '← All demos',
    ),
    create('button', { onclick: showSource }, 'Source ↓'),
  );

  document.body.prepend(isolate('gallery-bar', bar));
  document.body.append(isolate('gallery-source', source));
})();
