import { expect } from '@open-wc/testing';
import { html } from 'lit';
import '../../../src/index.ts';
import { mouse, pointIn, until } from '../../support/input.js';
import { address, find, open } from './app.js';

const link = html`<dnd-link to="/about" spring>About</dnd-link>`;
const isWaiting = () => !!find('dnd-link:state(waiting)');

/** Opens a board with `nav` below it, and holds its card over the link. */
async function holdOverLink(nav, inCard) {
  const before = html`<dnd-context>
    <dnd-droppable label="Cards"><dnd-draggable>Card ${inCard}</dnd-draggable></dnd-droppable>
    <nav style="position: relative; margin-top: 60px">${nav}</nav>
  </dnd-context>`;
  await open('/', { '/': 'x-home', '/about': 'x-about' }, { before });
  const { x, y } = pointIn(find(inCard ? 'dnd-link' : 'dnd-draggable'));
  await mouse.move({ x, y });
  await mouse.down();
  await mouse.move({ x: x + 6, y });
  await until(() => find('dnd-context').isDragging);
  await mouse.move(find('dnd-link'));
}

describe('a spring link under a real drag', () => {
  it('is followed through the card that is held over it', async () => {
    await holdOverLink(link);
    await until(() => address() === '/about');
    expect(find('dnd-context').isDragging).to.equal(true);
  });

  const outOfSight = {
    'scrolled out of view': html`<div style="height: 20px; overflow: auto">
      <p style="height: 60px"></p>
      ${link}
    </div>`,
    invisible: html`<div style="visibility: hidden">${link}</div>`,
    inert: html`<div inert>${link}</div>`,
    covered: html`${link}
      <div style="position: absolute; inset: 0; background: white"></div>`,
  };
  for (const [name, nav] of Object.entries(outOfSight)) {
    it(`does not wait while it is ${name}`, async () => {
      await holdOverLink(nav);
      expect([isWaiting(), address()]).to.eql([false, '/']);
    });
  }

  it('does not wait inside the card that is held', async () => {
    await holdOverLink(undefined, link);
    expect([isWaiting(), address()]).to.eql([false, '/']);
  });
});
