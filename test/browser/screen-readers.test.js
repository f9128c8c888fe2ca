import { expect } from '@open-wc/testing';
import { defaultMessages } from '../../src/index.ts';
import { devtools, frame, itIn, mouse, press, until } from '../support/input.js';
import {
  $,
  announced,
  at,
  findAll,
  items,
  mount,
  mountPage,
  numbered,
  on,
  orderOf,
  stopped,
  zone,
} from '../support/board.js';

async function heardAfter(...keys) {
  const texts = [];
  for (const key of keys) {
    await press(key);
    if (!document.querySelector('dnd-context').isDragging) await stopped();
    texts.push(announced());
  }
  return texts;
}

async function accessibilityTree() {
  const { nodes } = await devtools('Accessibility.getFullAXTree');
  return nodes
    .filter(({ ignored, role }) => !ignored && /^(list|listitem|button)$/.test(role.value))
    .map(({ role, name, description }) =>
      [role.value, name.value, description?.value].filter(Boolean).join(': '),
    );
}

describe('screen readers', () => {
  const withHandle =
    '<dnd-draggable draggable-id="a"><dnd-handle></dnd-handle>Write <b>docs</b></dnd-draggable>';

  itIn('chromium')('find named lists, their items, and handles as buttons with an instruction', async () => {
    await mount(zone('todo', withHandle + items('b', 'label="Second"'), 'label="To do"'));
    await press('Tab');
    expect(await accessibilityTree()).to.have.members([
      'list: To do',
      'listitem',
      'listitem: Second',
      'button: Move Write docs: Press Space to pick up, arrow keys to move, Space to drop, Escape to cancel.',
    ]);
  });

  it('hear no total in a list that shows only part of its data', async () => {
    await mount(zone('todo', items('a', 'index="41"'), 'label="To do"'));
    await press('Tab');
    expect(await heardAfter('Space')).to.eql(['Picked up a in To do, position 42.']);
  });

  it('hear that an item outside every zone is in no list', async () => {
    await mount(items('a') + zone('todo'));
    await press('Tab');
    expect(await heardAfter('Space')).to.eql([`Picked up a in ${defaultMessages.noPlace}.`]);
  });

  it('hear each step, with the item, the zone and the position', async () => {
    await mount();
    await press('Tab');
    expect(
      await heardAfter('Space', 'ArrowDown', 'ArrowRight', 'Space', 'Space', 'ArrowUp', 'Escape'),
    ).to.eql([
      'Picked up a in To do, 1 of 3.',
      'a: To do, 2 of 3.',
      'a: Done, 2 of 3.',
      'Dropped a in Done, 2 of 3.',
      'Picked up a in Done, 2 of 3.',
      'a: Done, 1 of 3.',
      'Returned a to Done, 2 of 3.',
    ]);
  });

  it('hear the pick-up of a scattered selection', async () => {
    const context = await mount(undefined, { attributes: 'multiple' });
    context.selection = ['a', 'c'];
    await press('Tab');
    expect(await heardAfter('Space')).to.eql(['Picked up 2 items in To do, 1 of 3.']);
  });

  it('hear of a refusal, and no position in a zone that has none', async () => {
    await mount(zone('todo', 'a', 'label="To do"') + zone('bin', 'x', 'label="Bin" unordered'));
    on('droppable:dropped', (event) => event.cancel());
    await press('Tab', 'Space');
    expect(await heardAfter('ArrowRight', 'Space')).to.eql([
      'a: Bin.',
      'Could not move a. Returned to To do, 1 of 1.',
    ]);
  });

  it('hear messages that are replaced one by one, by strings and by functions', async () => {
    const context = await mount();
    context.messages = {
      place: '{zone}, {position} von {total}',
      lifted: ({ item, place }) => `${item} aufgenommen: ${place}`,
      instructions: 'Leertaste',
    };
    await press('Tab');
    expect($('a').getAttribute('aria-description')).to.equal('Leertaste');
    expect(await heardAfter('Space', 'ArrowDown')).to.eql([
      'a aufgenommen: To do, 1 von 3',
      'a: To do, 2 von 3.',
    ]);
  });

  itIn('chromium')("hear a handle's name in the new language, and with its item's new label", async () => {
    const context = await mount(zone('todo', withHandle));
    context.messages = { handle: '{item} verschieben' };
    await frame();
    expect(await accessibilityTree()).to.include('button: Write docs verschieben');
    $('a').label = 'Doku';
    await frame();
    expect(await accessibilityTree()).to.include('button: Doku verschieben');
  });
});

describe('a keyboard drag under a screen reader', () => {
  const option = () => findAll((element) => element.role === 'option')[0];
  // The kit's own elements point through `ElementInternals`, which cannot be read from outside.
  const plain = ['a', 'b'].map((id) => `<li data-draggable-id="${id}">${id}</li>`).join('');
  const plainList = `<ul data-dropzone-id="todo">${plain}</ul>`;
  const handedBack = () => until(() => !option());
  afterEach(async () => {
    await press('Escape');
    await handedBack();
  });

  it("points at a listbox's option, and leaves focus, its ring and the page's keys with the item", async () => {
    await handedBack();
    await mount(plainList);
    const heardByItem = [];
    for (const type of ['keydown', 'keyup', 'blur'])
      $('a').addEventListener(type, ({ key }) => heardByItem.push(`${type} ${key}`));
    await press('Tab', 'Space');
    heardByItem.length = 0;
    await press('ArrowDown', 'x');
    expect($('a').ariaActiveDescendantElement === option()).to.equal(true);
    expect([option().ariaLabel, option().parentNode.role]).to.eql(['a', 'listbox']);
    expect($('a').matches(':focus-visible')).to.equal(true);
    expect(heardByItem).to.eql(['keyup ArrowDown', 'keydown x', 'keyup x']);
    await press('Space');
    await handedBack();
    expect($('a').hasAttribute('aria-activedescendant')).to.equal(false);
  });

  for (const [where, markup] of Object.entries({
    'around the context': `<dialog id="modal"><dnd-context>${plainList}</dnd-context></dialog>`,
    'inside the context': `<dnd-context><dialog id="modal">${plainList}</dialog></dnd-context>`,
  })) {
    it(`has its option within a modal dialog ${where}`, async () => {
      await mountPage(markup);
      $('modal').showModal();
      await press('Tab', 'Space');
      expect($('modal').contains($('a').ariaActiveDescendantElement)).to.equal(true);
    });
  }

  it('points again when a morph strips the attribute, and focuses the option when the item is replaced', async () => {
    await mount(plainList, { attributes: 'controlled' });
    await press('Tab', 'Space');
    $('a').removeAttribute('aria-activedescendant');
    await until(() => $('a').ariaActiveDescendantElement === option());
    $('todo').innerHTML = plain;
    await until(() => document.activeElement === option());
    await press('Escape');
    await until(() => document.activeElement === $('a'));
  });

  it('gives its instructions on the way into a zone, until they have been used', async () => {
    await mount();
    const told = [];
    for (const key of ['Tab', 'ArrowDown', 'Tab', 'Space', 'Escape', 'Shift+Tab']) {
      await press(key);
      told.push(document.activeElement.hasAttribute('aria-description'));
    }
    expect(told).to.eql([true, false, true, false, false, false]);
  });

  it('takes its last announcement out of the page', async () => {
    await mount();
    await press('Tab', 'Space');
    await until(() => !findAll((element) => element.role === 'status')[0].checkVisibility());
  });
});

describe('a reading cursor', () => {
  it('brings focus to any item of a long plain list, which lends to only a few', async () => {
    const rows = numbered('n', 200).replace(/\w+/g, '<li data-draggable-id="$&">$&</li>');
    await mount(`<ul data-dropzone-id="todo">${rows}</ul>`);
    expect($('todo').querySelectorAll('[tabindex]')).to.have.length(0);
    getSelection().collapse($('n100').firstChild);
    await until(() => document.activeElement === $('n100'));
    expect(['n99', 'n100', 'n101'].map((id) => $(id).getAttribute('tabindex'))).to.eql(['-1', '0', '-1']);
    expect($('todo').querySelectorAll('[tabindex]').length).to.be.below(50);
  });

  it('brings focus from an item to one inside it', async () => {
    await mount(
      zone('root', `<dnd-draggable draggable-id="folder">Folder${zone('inner', 'a b')}</dnd-draggable>`),
    );
    await press('Tab');
    // WebKit puts no caret in text that cannot be selected.
    $('b').style.webkitUserSelect = 'text';
    getSelection().collapse($('b').firstChild);
    await until(() => document.activeElement === $('b'));
  });

  it("finds a row's name and a plain handle's, and the roles of cells unchanged", async () => {
    await mount(`<table><tr data-dropzone-id="head"><th data-draggable-id="name">Name</th></tr>
      <tbody data-dropzone-id="rows"><tr data-draggable-id="a"><td>Figs</td></tr>
      <tr data-draggable-id="b"><td><i id="grip" data-drag-handle></i>Kale</td></tr></tbody></table>`);
    await press('Tab');
    expect(['name', 'a', 'grip'].map((id) => [$(id).role, $(id).ariaLabel])).to.eql([
      [null, 'Name'],
      [null, 'Figs'],
      ['button', 'Move Kale'],
    ]);
  });
});

describe('a click to move under a screen reader', () => {
  const clickToMove = (content) => mount(content, { attributes: 'click-to-move' });

  for (const [how, click] of Object.entries({
    'an element': (id) => $(id).click(),
    "an element's centre": (id) => mouse.click($(id)),
  })) {
    it(`takes the place of the item, given ${how}`, async () => {
      const context = await clickToMove();
      const orders = [];
      for (const [id, onto] of ['ab', 'ac', 'ab', 'ax']) {
        await click(id);
        await click(onto);
        await stopped();
        orders.push(Object.values(orderOf(context)).join(' | '));
      }
      expect(orders).to.eql(['b a c | x y', 'b c a | x y', 'a b c | x y', 'b c | a x y']);
    });
  }

  it('drops by Enter on the item or the button that focus has been brought to, in a plain zone too', async () => {
    const context = await clickToMove(
      `${zone('todo', 'a b c')}<ul data-dropzone-id="done" data-label="Done"></ul>`,
    );
    for (const target of [() => $('c'), () => findAll(({ ariaLabel }) => ariaLabel === 'Move to Done')[0]]) {
      await mouse.click($('b'));
      target().focus();
      await press('Enter');
      await stopped();
      expect(document.activeElement === $('b')).to.equal(true);
    }
    expect(orderOf(context)).to.eql({ todo: 'a c', done: 'b' });
  });

  itIn('chromium')('picks an item up by a touch with no size or pressure, and not by a finger', async () => {
    const context = await mount();
    const tap = async (id, radiusX, force) => {
      await devtools('Input.dispatchTouchEvent', {
        type: 'touchStart',
        touchPoints: [{ ...at(id), radiusX, force }],
      });
      await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      await until(() => document.activeElement === $(id));
    };
    await devtools('Emulation.setTouchEmulationEnabled', { enabled: true });
    // No hold is to start a drag, however slow the machine.
    context.touchDelay = 60_000;
    await tap('a', 10, 0.5);
    expect(context.isDragging).to.equal(false);
    await tap('c', 0.17, 0);
    await until(() => context.isDragging);
    await press('Escape');
  });

  it("picks nothing up on a script's click, or a mouse's", async () => {
    const context = await mount();
    $('a').click();
    expect(context.isDragging).to.equal(false);
    await mouse.click($('a'));
    expect(context.isDragging).to.equal(false);
  });
});
