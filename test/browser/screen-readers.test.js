import { expect } from '@open-wc/testing';
import { defaultMessages } from '../../src/index.ts';
import { devtools, frame, itIn, press } from '../support/input.js';
import { $, announced, items, mount, on, stopped, zone } from '../support/board.js';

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
