import { expect } from '@open-wc/testing';
import { frame, until } from '../../support/input.js';
import { $, at, drag, part, pickUp, release } from '../../support/board.js';
import { mountCard, styleOf, topmostAt } from './support.js';

const COVERS_NEXT_ZONE = 'left: 100px; top: 0; width: 250px; height: 80px';

describe('what is positioned inside a card', () => {
  const cases = {
    'a menu, over the next zone': `position: absolute; z-index: 5; ${COVERS_NEXT_ZONE}`,
    "a fixed panel, over the page's backdrop": `position: fixed; z-index: 20; ${COVERS_NEXT_ZONE}`,
    'a shifted label, over the next zone': `position: relative; z-index: 1; ${COVERS_NEXT_ZONE}`,
  };
  for (const [name, style] of Object.entries(cases)) {
    it(`is on top as ${name}, before and after a drag`, async () => {
      const backdrop = name.includes('backdrop')
        ? `main::after { content: ''; position: fixed; inset: 0 0 auto 230px; height: 90px; z-index: 10 }`
        : '';
      await mountCard(`a<div id="over" style="${style}"></div>`, { css: backdrop });
      expect(topmostAt(at('over', 0.9, 0.7))).to.equal($('over'));
      await drag('b').to('y');
      expect(topmostAt(at('over', 0.9, 0.7))).to.equal($('over'));
    });
  }

  it('is on top from a zone inside the card', async () => {
    await mountCard(
      `<dnd-droppable dropzone-id="inner"><div id="over" style="${Object.values(cases)[0]}"></div></dnd-droppable>`,
    );
    expect(topmostAt(at('over', 0.9, 0.3))).to.equal($('over'));
  });

  it("is on top where the page draws a border on the zone's part", async () => {
    const css = '::part(zone) { border: 1px solid red }';
    await mountCard(`<div id="over" style="${Object.values(cases)[0]}"></div>`, { css });
    await frame();
    expect(topmostAt(at('over', 0.9, 0.7))).to.equal($('over'));
  });
});

describe("a background on the zone's part", () => {
  const css = 'main { background: white } ::part(zone) { pointer-events: auto }';

  /** Whether the part is painted over the zone's own box, and under its items. */
  const liesBehindItems = () =>
    topmostAt(at('x')) === $('x') &&
    $('done').shadowRoot.elementFromPoint(...Object.values(at('done', 0.5, 0.95))) === part('done', 'zone') &&
    styleOf(part('done', 'zone')).backgroundClip === 'border-box';

  for (const background of ['red', 'linear-gradient(red, blue)']) {
    it(`lies behind the items at rest, as ${background}`, async () => {
      await mountCard('a', { css: `${css} ::part(occupied) { background: ${background} }` });
      await until(liesBehindItems);
    });
  }

  it('lies behind the items when a class brings it later', async () => {
    await mountCard('a', { css: `${css} .invalid::part(zone) { background: red }` });
    await frame();
    expect(liesBehindItems()).to.equal(false);
    $('done').className = 'invalid';
    await until(liesBehindItems);
  });

  it('lies behind the items during a drag, and leaves no stacking context after it', async () => {
    await mountCard('a', {
      css: `::part(active) { background: red; pointer-events: auto } main { background: white }`,
    });
    await pickUp('a');
    await until(liesBehindItems);
    await release();
    await until(() => styleOf('done').isolation === 'auto' && styleOf('todo').isolation === 'auto');
  });
});
