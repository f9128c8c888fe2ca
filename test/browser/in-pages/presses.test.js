import { expect } from '@open-wc/testing';
import { itIn, mouse, touch, until } from '../../support/input.js';
import { $, above, at, below, drag, lifecycle, mount, orderOf, rect } from '../../support/board.js';
import { mountCard, pull, styleOf } from './support.js';

const box = (attributes) => `Card<div id="it" ${attributes}>Some words to select</div>`;

describe('a press that something in the card has a use for', () => {
  const cases = {
    'data-no-drag': [box('data-no-drag')],
    'an open dialog': ['Card<dialog open id="it" style="margin: 0">Some words to select</dialog>'],
    'a modal dialog': ['Card<dialog id="it">Some words to select</dialog>', (it) => it.showModal()],
    'a popover': [box('popover'), (it) => it.showPopover()],
    'a fixed panel': [box('style="position: fixed; top: 300px"')],
    'a menu that hangs out of the card': [box('style="position: absolute; top: 70px; z-index: 1"')],
    'a menu within the card, after its open button': [
      `<div style="height: 90px"><button aria-expanded="true">More</button>${box('style="position: absolute"')}</div>`,
    ],
  };
  for (const [name, [content, open]] of Object.entries(cases)) {
    // WebKit takes a press for unselectable text before the kit can change that, unless CSS can tell beforehand.
    const test = content.includes('position:') ? itIn('chromium', 'firefox') : it;
    test(`selects the text of ${name}`, async () => {
      await mountCard(content);
      open?.($('it'));
      await pull(at('it', 0.2), { x: 60 });
      await mouse.up();
      expect(lifecycle()).to.eql([]);
      expect(String(getSelection())).to.match(/me word|words/);
    });
  }

  const widgets = {
    'keeps a finger from scrolling': [box('style="touch-action: pan-y"')],
    'shows a resizing cursor': [box('style="cursor: col-resize"')],
    'has the role of a slider': [box('role="slider"')],
    'can be dragged natively': ['<p>Card</p><b id="it" draggable="true">Chip</b>'],
    'is a small button': ['<p>Card</p><button id="it">Go</button>'],
    'captures the pointer': [
      box(),
      (it) => it.addEventListener('pointerdown', ({ pointerId }) => it.setPointerCapture(pointerId)),
    ],
    'captures the pointer from a listener on the page': [
      box(),
      (it) =>
        it
          .closest('main')
          .addEventListener('pointerdown', ({ pointerId }) => it.setPointerCapture(pointerId)),
    ],
    'cancels mousedown': [box(), (it) => it.addEventListener('mousedown', (event) => event.preventDefault())],
  };
  for (const [name, [content, prepare]] of Object.entries(widgets)) {
    it(`starts no drag on what ${name}`, async () => {
      await mountCard(content);
      prepare?.($('it'));
      // No driver can end a native drag in every engine.
      $('it').addEventListener('dragstart', (event) => event.preventDefault());
      await pull('it');
      await mouse.up();
      expect(lifecycle()).to.eql([]);
      await drag(at('a', 0.9, 0.15)).to('x');
      expect(lifecycle()).to.eql(['start', 'dropped', 'stop']);
    });
  }

  itIn('chromium')('stays with a widget under a finger that holds', async () => {
    const context = await mountCard(box('style="touch-action: none"'), { attributes: 'touch-delay="0"' });
    await touch.down($('it'));
    await touch.move($('x'));
    expect(context.isDragging).to.equal(false);
  });

  for (const target of ['it', 'a']) {
    it(`resizes ${target === 'a' ? 'the card' : 'a box in the card'} by its corner`, async () => {
      await mountCard(box(), {
        css: `${target === 'a' ? '[draggable-id=a]' : '#it'} { resize: vertical; overflow: hidden; height: 60px; border-radius: 0 }`,
      });
      const { right, bottom } = rect(target);
      await pull({ x: right - 5, y: bottom - 5 }, { x: 0, y: 30 });
      expect(lifecycle()).to.eql([]);
      await until(() => rect(target).height > 80);
    });
  }

  it('leaves a scroll bar alone, but not a line that is only cut short', async () => {
    const css = '#it { height: 60px; overflow: auto } p { margin: 0; overflow: hidden; white-space: nowrap }';
    await mountCard(`<p id="cut">${'long '.repeat(20)}</p><div id="it">${'line<br>'.repeat(9)}</div>`, {
      css,
    });
    await pull({ x: rect('it').right - 4, y: rect('it').top + 22 }, { x: 0, y: 20 });
    await mouse.up();
    expect(lifecycle()).to.eql([]);
    await pull('cut');
    expect(lifecycle()).to.eql(['start']);
  });
});

describe("a press that is the card's", () => {
  const cases = {
    'a badge on its corner': box(
      'style="position: absolute; top: 0; right: 0; width: 20px; height: 20px; overflow: hidden"',
    ),
    'a picture that it clips': `<div style="position: relative; height: 30px; overflow: hidden"><div id="it" style="position: absolute; inset: -50px"></div></div>`,
    'content under a touch-action for the whole card': `${box()}<style>dnd-draggable, dnd-draggable * { touch-action: none }</style>`,
    "a component under the page's touch-action": `<div><template shadowrootmode="open"><p><slot></slot></p></template>${box()}</div><style>* { touch-action: pan-y }</style>`,
    "a handle's content, whatever its touch-action": `<dnd-handle>${box('style="touch-action: none"')}</dnd-handle>`,
    'data-no-drag="false"': box('data-no-drag="false"'),
  };
  for (const [name, content] of Object.entries(cases)) {
    it(`drags it by ${name}`, async () => {
      await mountCard(content);
      await pull('it');
      expect(lifecycle()).to.eql(['start']);
    });
  }
});

describe("a control that is the item's face", () => {
  const fill = 'id="it" style="display: block; width: 100%; height: 60px"';
  const faces = {
    'a button': `<button ${fill}>Open</button>`,
    'a tab': `<div role="tab" ${fill}>Open</div>`,
    'an input that is a button': `<input type="button" value="Open" ${fill}>`,
    "a component's button": `<div><template shadowrootmode="open"><button ${fill}>Open</button></template></div>`,
    'a small button, stretched by a pseudo-element': `<div style="position: relative; height: 120px"><button id="it">Go</button></div>
      <style>#it::after { content: ''; position: absolute; inset: 0 }</style>`,
  };
  for (const [name, content] of Object.entries(faces)) {
    it(`drags it as ${name}, and keeps its click`, async () => {
      const context = await mountCard(content, { attributes: 'click-to-move' });
      let clicks = 0;
      $('it').addEventListener('click', () => clicks++);
      await mouse.click($('a'));
      expect([clicks, lifecycle()]).to.eql([1, []]);
      await drag('a').to(above('x'));
      expect([clicks, orderOf(context).done]).to.eql([1, 'a x y']);
    });
  }
});

describe('a handle with a job of its own', () => {
  const handles = {
    tab: (id) => `<button role="tab" id="${id}" data-drag-handle>${id}</button>`,
    link: (id) => `<a href="#" id="${id}" data-drag-handle>${id}</a>`,
    summary: (id) => `<details><summary id="${id}" data-drag-handle>${id}</summary></details>`,
    'menu button': (id) => `<button aria-haspopup="menu" id="${id}" data-drag-handle>${id}</button>`,
  };
  for (const [name, handle] of Object.entries(handles)) {
    it(`drags as a ${name}, and keeps its click`, async () => {
      const items = ['a', 'b', 'c'].map((id) => `<li data-draggable-id="${id}">${handle(`on-${id}`)}</li>`);
      const context = await mount(`<ul data-dropzone-id="todo">${items.join('')}</ul>`);
      const clicked = [];
      context.parentNode.addEventListener('click', (event) => {
        if (!event.defaultPrevented) clicked.push(event.target.id);
        event.preventDefault();
      });
      await mouse.click($('on-a'));
      await mouse.click($('on-c'));
      expect([clicked, lifecycle()]).to.eql([['on-a', 'on-c'], []]);
      await drag('on-a').to(below('c'));
      expect(orderOf(context).todo).to.equal('b c a');
    });
  }
});

describe('the cursor', () => {
  it('is a hand on what drags, and only there', async () => {
    await mount(
      `<ul data-dropzone-id="todo">
        <li data-draggable-id="a">a <span id="text" data-no-drag>text</span></li>
        <li data-draggable-id="b"><button id="grip" data-drag-handle>≡</button></li>
        <li data-draggable-id="c" data-disabled>c</li>
        <li data-draggable-id="d" class="own">d</li>
      </ul>`,
      { css: '.own { cursor: move }' },
    );
    const cursors = ['a', 'text', 'b', 'grip', 'c', 'd'].map((id) => styleOf(id).cursor);
    expect(cursors).to.eql(['grab', 'auto', 'auto', 'grab', 'auto', 'move']);
  });
});
