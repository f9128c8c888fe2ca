import { expect, fixtureSync } from '@open-wc/testing';
import { readFile } from '@web/test-runner-commands';
import fc from 'fast-check';
import '../../../src/all.ts';
import { describeSlow, frame } from '../../support/input.js';
import { ATTRIBUTES, isOn, MARKUP } from './attributes.js';
import { boolean } from './variants.js';

const SAMPLES = { seed: 19, numRuns: 5 };
const WITH_TWINS = ['dnd-droppable', 'dnd-draggable', 'dnd-handle'];

const manifest = JSON.parse(await readFile({ path: '../../../custom-elements.json' }));
const documented = manifest.modules
  .flatMap(({ declarations }) => declarations)
  .flatMap(({ tagName: tag, attributes = [] }) =>
    attributes.map(({ name, type }) => ({ tag, name, isBoolean: type.text === 'boolean' })),
  );

const propertyOf = (name) => name.replace(/-./g, ([, letter]) => letter.toUpperCase());

/** The ways in which a value reaches an element. Vue and React 19 set a template's text as a property. */
const WAYS = {
  attribute: (element, name, value) => element.setAttribute(name, value),
  property: (element, name, value) => (element[propertyOf(name)] = value),
  twin: (element, name, value) => element.setAttribute(`data-${name}`, value),
};

/** Gives each value a page of its own, all at once, and returns what each made of it. `undefined` sets nothing. */
async function outcomesOf(tag, name, way, values, probe) {
  const main = fixtureSync('<main style="--dnd-duration: 0s"></main>');
  const markup = way === 'twin' ? MARKUP[tag]('div', 'data-', name) : MARKUP[tag](tag, '', name);
  const outcomes = new Map();
  const { warn } = console;
  console.warn = (_format, message, element) => {
    // WebKit's limits on `long` hold however it is written.
    if (!message.includes('cannot skip its items'))
      outcomes.get(element.closest('form')).warnings.push(message);
  };
  try {
    for (const value of values) {
      // A shadow root keeps its ids to itself.
      const root = main.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
      root.innerHTML = `<form>${markup}</form>`;
      const form = root.firstChild;
      outcomes.set(form, { value, warnings: [] });
      if (value !== undefined) WAYS[way](form.querySelector('.it'), name, value);
    }
    await frame();
    await Promise.all(
      [...outcomes].map(async ([form, outcome]) => {
        outcome.result = await probe(form.querySelector('.it'), propertyOf(name));
      }),
    );
    // The audit waits for a timer.
    await frame();
  } finally {
    main.replaceChildren();
    console.warn = warn;
  }
  return (value) => [...outcomes.values()].find((outcome) => outcome.value === value);
}

describe('every attribute in the manifest', () => {
  it('has its variants listed', () => {
    const missing = documented.filter(({ tag, name, isBoolean }) => !isBoolean && !ATTRIBUTES[tag]?.[name]);
    expect(documented.length).to.be.above(45);
    expect(missing).to.eql([]);
  });
});

describeSlow('variants of a clean value give the same result, or one warning', () => {
  for (const { tag, name, isBoolean } of documented) {
    for (const way of Object.keys(WAYS).filter((way) => way !== 'twin' || WITH_TWINS.includes(tag))) {
      it(`<${tag}> ${name}, by ${way}`, async () => {
        const [variants, probe] = isBoolean ? [boolean(name), isOn] : ATTRIBUTES[tag][name];
        const { falses = [] } = variants;
        const clean = isBoolean && way === 'property' ? true : variants.clean;
        const same = variants.same ? fc.sample(variants.same, SAMPLES) : [];
        const blank = [...(variants.blank ?? []), ...(way === 'twin' ? falses : [])];
        const doubtful = [...variants.doubtful, ...(way === 'twin' ? [] : falses)];
        const values = new Set([undefined, clean, ...same, ...blank, ...doubtful]);
        const outcomeOf = await outcomesOf(tag, name, way, values, probe);
        const shown = (value) => `${JSON.stringify(value)} ${outcomeOf(value).warnings}`;

        expect(outcomeOf(clean).result, 'the probe').not.to.eql(outcomeOf(undefined).result);
        for (const value of [clean, ...same])
          expect(outcomeOf(value), shown(value)).to.eql({ ...outcomeOf(clean), value, warnings: [] });
        for (const value of blank)
          expect(outcomeOf(value), shown(value)).to.eql({ ...outcomeOf(undefined), value, warnings: [] });
        for (const value of doubtful) {
          expect(outcomeOf(value).warnings, shown(value)).to.have.length(1);
          expect(outcomeOf(value).warnings[0]).to.include(name);
        }
      });
    }
  }
});
