import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { mouse, pointIn, until } from '../../support/input.js';
import { address, find, open, rendered, shown, view } from './app.js';

view('x-onward', () => html`<p><dnd-link id="onward" to="/about" spring>Onward</dnd-link></p>`);

const routes = { '/': 'x-home', '/next': 'x-onward', '/about': 'x-about' };
const before = html`
  <button>Card</button>
  <dnd-link id="spring" to="/next" spring>Next</dnd-link>
  <dnd-link id="plain" to="/next">Plain</dnd-link>
  <dnd-link id="current" to="/" spring>Home</dnd-link>
`;

/** Stands in for the kit, so that its events can come in any order. */
function fire(type, detail) {
  const init = { detail: { draggableId: 'a', input: 'mouse', ...detail }, bubbles: true, cancelable: true };
  find('button').dispatchEvent(new CustomEvent(`droppable:${type}`, init));
}

async function startDrag(detail) {
  const router = await open('/', routes, { before });
  const card = find('button');
  card.addEventListener('pointerdown', ({ pointerId }) => card.setPointerCapture(pointerId));
  await mouse.move(card);
  await mouse.down();
  card.focus();
  fire('start', detail);
  return router;
}

const waiting = () => find('dnd-link:state(waiting)')?.id;

describe('a spring link', () => {
  it('waits, then is followed without taking focus; so is one on the new page', async () => {
    await startDrag();
    await mouse.move(find('#spring'));
    expect([waiting(), address()]).to.eql(['spring', '/']);
    await rendered(until(() => find('#onward')));
    expect([waiting(), document.activeElement.localName]).to.eql([undefined, 'button']);
    await mouse.move(find('#onward'));
    await until(() => address() === '/about');
    expect(shown()).to.eql(['x-about']);
  });

  it('is the only kind that waits, and not on its own page', async () => {
    await startDrag();
    for (const id of ['#plain', '#current']) {
      await mouse.move(find(id));
      expect(waiting(), id).to.equal(undefined);
    }
  });

  const interruptions = {
    'moves away': () => mouse.move(find('button')),
    'is released': () => mouse.up(),
    'is cancelled': () => fire('returned'),
  };
  for (const [name, interrupt] of Object.entries(interruptions)) {
    it(`stops waiting when the drag ${name}`, async () => {
      await startDrag();
      await mouse.move(find('#spring'));
      expect(waiting()).to.equal('spring');
      await interrupt();
      expect([waiting(), address()]).to.eql([undefined, '/']);
    });
  }

  it('is not followed once it has been removed', async () => {
    await startDrag();
    const [removed, other] = [find('#spring'), find('#plain')];
    const followed = [];
    for (const link of [removed, other]) link.addEventListener('navigate', () => followed.push(link.id));
    await mouse.move(removed);
    removed.remove();
    other.spring = true;
    await mouse.move(pointIn(other, 0.3));
    await until(() => followed.length);
    expect(followed).to.eql(['plain']);
  });

  it('goes on waiting when an earlier, pending drop settles', async () => {
    await startDrag();
    await mouse.move(find('#spring'));
    fire('stop', { draggableId: 'earlier' });
    expect(waiting()).to.equal('spring');
  });

  it('ignores the pointer during a keyboard drag', async () => {
    await startDrag({ input: 'keyboard' });
    await mouse.move(find('#spring'));
    expect(waiting()).to.equal(undefined);
  });

  it('ignores a drag that was refused at the start', async () => {
    addEventListener('droppable:start', (event) => event.preventDefault(), { once: true });
    await startDrag();
    await mouse.move(find('#spring'));
    expect(waiting()).to.equal(undefined);
  });
});
