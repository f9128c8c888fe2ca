import { expect } from '@open-wc/testing';
import { frame, mouse, press, type, until } from '../../support/input.js';
import {
  $,
  above,
  drag,
  expectClean,
  lastDetail,
  mount,
  mountPage,
  moveTo,
  on,
  orderOf,
  pickUp,
  release,
  stopped,
  twoColumns,
} from '../../support/board.js';
import { mountCard } from './support.js';

const board = `<dnd-context>${twoColumns}</dnd-context>`;
const isOpen = (id) => $(id).matches(':popover-open, [open]');

describe('the lift', () => {
  const details = (id) => `<details data-draggable-id="${id}"><summary>${id}</summary></details>`;
  const list = `<div data-dropzone-id="todo">${details('a')}${details('b')}</div>`;

  for (const [place, markup] of Object.entries({
    page: list,
    'shadow root': `<div><template shadowrootmode="open">${list}</template></div>`,
  })) {
    it(`fires no toggle in a ${place}, and leaves a <details> its own`, async () => {
      await mount(markup);
      const heard = [];
      for (const target of [$('a'), $('a').parentNode]) {
        for (const name of ['beforetoggle', 'toggle'])
          target.addEventListener(name, () => heard.push(`${name} ${$('a').open}`), true);
      }
      await pickUp($('a'));
      expect(heard).to.eql([]);
      $('a').open = true;
      await until(() => heard.length);
      await release();
      await frame();
      $('a').open = false;
      await until(() => heard.length > 2);
      expect(heard).to.eql(['toggle true', 'toggle true', 'toggle false', 'toggle false']);
    });
  }

  it('takes no focus from the item', async () => {
    await mount();
    $('a').focus();
    let blurs = 0;
    $('a').addEventListener('blur', () => blurs++);
    await press('Space');
    expect([$('a').matches(':popover-open:focus'), blurs]).to.eql([true, 0]);
  });

  it('gives no focus to an autofocus field', async () => {
    await mountCard('<p id="text">Card</p><input id="field" size="4" autofocus>');
    await frame();
    $('field').blur();
    let focuses = 0;
    $('field').addEventListener('focus', () => focuses++);
    await drag('text').to('x');
    expect([focuses, $('field').autofocus]).to.eql([0, true]);
  });
});

describe('light dismiss', () => {
  const menus = {
    'a popover': '<div popover id="menu">Menu</div>',
    "a popover in a component's shadow root":
      '<div><template shadowrootmode="open"><div popover id="menu">Menu</div></template></div>',
  };
  if ('closedBy' in HTMLDialogElement.prototype)
    menus['a dialog with closedby="any"'] = '<dialog closedby="any" id="menu">Menu</dialog>';
  for (const [name, menu] of Object.entries(menus)) {
    it(`closes ${name} for a drag outside it`, async () => {
      await mountPage(board + menu);
      if ($('menu').popover) $('menu').showPopover();
      else $('menu').show();
      await drag('a').to(above('y'));
      expect(isOpen('menu')).to.equal(false);
    });
  }

  it('spares the popover that holds the zones, and a manual one', async () => {
    const context = await mount(
      `<div popover id="panel">${twoColumns}</div><div popover="manual" id="toast" style="margin: 0">Hi</div>`,
    );
    for (const id of ['panel', 'toast']) $(id).showPopover();
    await drag('a').to(above('y'));
    expect([isOpen('panel'), isOpen('toast'), orderOf(context).todo]).to.eql([true, true, 'b c']);
  });

  it('spares a popover that the page opens for the drag', async () => {
    await mountPage(`${board}<div popover id="tray">Tray</div>`);
    on('droppable:start', () => $('tray').showPopover());
    await pickUp('a');
    expect(isOpen('tray')).to.equal(true);
  });
});

describe('a modal that opens during a drag', () => {
  const pickUps = {
    keyboard: () => ($('grip').focus(), press('Space')),
    mouse: () => pickUp('grip'),
    click: () => mouse.click($('grip')),
  };
  for (const [input, start] of Object.entries(pickUps)) {
    it(`cancels it for the ${input}, and gets what is typed`, async () => {
      const context = await mountCard('<dnd-handle id="grip"></dnd-handle>');
      context.insertAdjacentHTML('afterend', '<dialog id="dialog"><input id="field"></dialog>');
      await start();
      expect(context.isDragging).to.equal(true);
      $('dialog').showModal();
      await type('a b');
      await stopped();
      expect([lastDetail('returned').reason, $('field').value]).to.eql(['cancelled', 'a b']);
      expect(document.activeElement).to.equal($('field'));
      expectClean();
    });
  }

  it('cancels it as a scripted modal', async () => {
    await mountPage(`${board}<div id="dialog" role="dialog" aria-modal="true" tabindex="-1"></div>`);
    await pickUp('a');
    $('dialog').focus();
    await stopped();
    expect(lastDetail('returned').reason).to.equal('cancelled');
  });

  it('is not the modal that holds the board', async () => {
    const context = await mountPage(`<dialog id="dialog">${board}<input id="field"></dialog>`);
    $('dialog').showModal();
    await pickUp('a');
    $('field').focus();
    await moveTo('x');
    expect(context.isDragging).to.equal(true);
  });
});
