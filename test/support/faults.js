/** The platform's methods that a drag may call. */
const METHODS = [
  [
    Element.prototype,
    'animate getAnimations getBoundingClientRect checkVisibility matches setAttribute removeAttribute',
  ],
  [
    Element.prototype,
    'moveBefore scrollBy scrollTo setPointerCapture querySelectorAll replaceChildren remove',
  ],
  [HTMLElement.prototype, 'showPopover hidePopover togglePopover focus'],
  [Node.prototype, 'insertBefore cloneNode getRootNode'],
  [Document.prototype, 'elementFromPoint importNode createElement'],
  [Animation.prototype, 'play pause cancel persist'],
  [KeyframeEffect.prototype, 'setKeyframes'],
  [CustomStateSet.prototype, 'add delete'],
  [MutationObserver.prototype, 'observe disconnect'],
  [ResizeObserver.prototype, 'observe disconnect'],
  [window, 'getComputedStyle matchMedia getSelection'],
];

export const platformMethods = METHODS.flatMap(([owner, names]) =>
  names.split(' ').flatMap((name) => (owner[name] ? { owner, name } : [])),
);

/** Each place in the kit's source that calls one of the methods, by its line and its caller's. */
function callSite(name) {
  const [direct, ...callers] = new Error().stack
    .split('\n')
    .filter((line) => /:\d+:\d+/.test(line) && !line.includes('/faults.js'));
  if (!direct?.includes('/src/')) return undefined;
  return [
    name,
    ...[direct, ...callers.slice(0, 1)].map((line) => /[\w.-]+[^/]*:\d+/.exec(line.split('/').at(-1))?.[0]),
  ].join(' < ');
}

/**
 * Runs `action` and returns the sites at which the kit called the methods. The first call at `site` throws.
 * Calls that the test itself makes are left alone.
 */
export async function withFault(methods, site, action) {
  const sites = new Set();
  const originals = methods.map(({ owner, name }) => owner[name]);
  methods.forEach(({ owner, name }, number) => {
    owner[name] = function (...parameters) {
      const here = callSite(name);
      const isFirst = here && !sites.has(here);
      if (here) sites.add(here);
      if (isFirst && here === site) throw new Error(`broken ${site}`);
      return originals[number].apply(this, parameters);
    };
  });
  try {
    await action();
  } finally {
    methods.forEach(({ owner, name }, number) => (owner[name] = originals[number]));
  }
  return [...sites];
}

/** The values in a random order, the same one for the same seed. */
export function shuffled(values, seed) {
  const next = () => (seed = (seed * 48271) % 2147483647);
  const keyed = values.toSorted().map((value) => [next(), value]);
  return keyed.sort(([a], [b]) => a - b).map(([, value]) => value);
}
