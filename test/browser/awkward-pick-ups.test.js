import { expect } from '@open-wc/testing';
import '../../src/columns.ts';
import '../../src/long.ts';
import { expectToLandAsShown, ids, pull } from '../support/aim.js';
import {
  $,
  above,
  announced,
  at,
  atRest,
  eventsNamed,
  expectClean,
  expectSameRect,
  items,
  mount,
  moveTo,
  orderOf,
  part,
  pickUp,
  rect,
  release,
  stopped,
  takeWarnings,
  zone,
} from '../support/board.js';
import { describeSlow, frame, mouse, press, type, until } from '../support/input.js';

const plain = (count, tag = 'div', content = (id) => id) =>
  `<div data-dropzone-id="list">${ids(count).replace(/(\S+) ?/g, (_, id) => `<${tag} data-draggable-id="${id}">${content(id)}</${tag}>`)}</div>`;

describeSlow('a selection that reaches above the view', () => {
  const OWN = 'dnd-droppable { height: 400px; overflow: auto }';
  const LISTS = {
    'a list that scrolls': [OWN, ''],
    'a flex column': [`${OWN} dnd-droppable { display: flex; flex-direction: column; gap: 6px }`, ''],
    'a long zone': [OWN, 'long'],
    'a page that scrolls': ['', ''],
  };

  /** Items a271 to a300 are selected, and the last of them is in the middle of the view. */
  async function mountScrolled(css, attributes) {
    const context = await mount(zone('list', ids(420), attributes), { attributes: 'multiple', css });
    context.selection = ids(300).split(' ').slice(270);
    $('a300').scrollIntoView({ block: 'center' });
    await until(() => rect('a300').top > 100 && rect('a300').top < innerHeight - 200);
    await atRest();
    return context;
  }
  const hasCome = (id, to) => until(() => Math.abs(rect(id).top - to.top) < 1.5);

  for (const [name, [css, attributes]] of Object.entries(LISTS)) {
    it(`leaves its place under the pointer, in ${name}`, async () => {
      const context = await mountScrolled(css, attributes);
      const [next, second] = [rect('a301'), at('a302')];
      await pickUp('a300');
      await hasCome('a301', next);
      await press('Escape');
      await release();
      await hasCome('a301', next);

      await pickUp('a300');
      await moveTo(second);
      await release();
      expect(orderOf(context).list).to.include('a270 a301 a302 a271').and.to.include('a300 a303');
      expectClean();
      scrollTo(0, 0);
    });
  }

  it('comes back into view when it covers much of a long zone, and returns', async () => {
    const context = await mount(zone('list', ids(1000), 'long'), { attributes: 'multiple', css: OWN });
    const last = $('a800');
    context.selection = ids(800).split(' ').slice(300);
    await until(() => {
      last.scrollIntoView({ block: 'center' });
      return Math.abs(rect(last).top - rect('list').top - 180) < 10;
    });
    last.focus();
    await frame();
    await frame();
    const { top } = rect(last);
    await press('Space', 'ArrowDown', 'Escape');
    await stopped();
    await until(() => Math.abs(rect(last).top - top) < 2);
    expect(eventsNamed('start')).to.have.length(1);
  });

  it('leaves no empty room at the start of the list', async () => {
    const context = await mountScrolled(OWN, '');
    await pickUp('a300');
    $('list').scrollTop = 0;
    await until(() => rect('a1').top < rect('list').top + 100);
    context.cancel();
    await release();
    expectClean();
  });
});

describeSlow('a pick-up', () => {
  const SNAP = 'height: 170px; overflow: auto; scroll-snap-type: y mandatory';
  for (const [name, markup] of Object.entries({
    zone: zone('list', ids(9), `style="${SNAP}"`),
    wrapper: `<div style="${SNAP}">${zone('list', ids(9))}</div>`,
  })) {
    it(`does not have a ${name} that snaps scroll on`, async () => {
      const context = await mount(markup, { css: 'dnd-draggable { scroll-snap-align: start }' });
      await atRest();
      const next = rect('a2');
      await pickUp('a1');
      expectSameRect(rect('a2'), next);
      await release();
      expect(orderOf(context).list).to.equal(ids(9));
    });
  }

  const LAYOUTS = {
    'runs of text': ['[data-draggable-id] { display: inline; padding: 0 20px }'],
    'inline blocks': ['[data-draggable-id] { display: inline-block; width: 90px }'],
    'floats to the right': ['[data-draggable-id] { float: right; width: 90px }', 'display: flow-root'],
    'cells of a CSS table': ['[data-draggable-id] { display: table-cell }', 'display: table'],
    'a grid of auto columns': ['', 'display: grid; grid-auto-flow: column; gap: 8px; align-content: normal'],
    'a grid of auto rows': ['', 'display: grid; gap: 8px; min-height: 400px; align-content: normal'],
  };
  for (const [name, [css, zoneStyle = '']] of Object.entries(LAYOUTS)) {
    it(`moves nothing among ${name}, and the item lands as shown`, async () => {
      const context = await mount(plain(4), {
        css: `${css} [data-dropzone-id] { width: 600px; min-height: 0; ${zoneStyle} }`,
      });
      const others = ['a2', 'a3', 'a4'];
      const [before, third] = [[...others, 'list'].map(rect), at('a3')];
      await pickUp('a1');
      [...others, 'list'].forEach((id, number) => expectSameRect(rect(id), before[number]));
      await moveTo(third);
      await expectToLandAsShown('a1', others);
      expect(orderOf(context).list).to.equal('a2 a3 a1 a4');
      expectClean();
    });
  }

  it('leaves a footer after a wrapper of the items in place, and moves it once for a gap', async () => {
    const wrapped = (id, content) => zone(id, `<div>${items(content)}</div><p id="${id}-footer">Add</p>`);
    await mount(wrapped('from', 'a b') + wrapped('to', 'x y'));
    const before = rect('from-footer');
    await pickUp('a');
    expectSameRect(rect('from-footer'), before);
    await moveTo(above('y'));
    await expectToLandAsShown('a', ['y', 'to-footer']);
  });

  it('keeps in place a heading whose margin passed through its card', async () => {
    await mount(plain(3, 'div', (id) => `<h3 id="title-${id}">${id}</h3>`));
    const { top } = rect('title-a2');
    await pickUp('a2');
    expect(rect('title-a2').top).to.be.closeTo(top, 1);
    await release();
    expectClean();
  });

  it('is announced for a free item that is not the last', async () => {
    const notes = ids(3).replace(
      /a(\d)/g,
      '<dnd-draggable draggable-id="$&" style="position: absolute; left: $10%">$&</dnd-draggable>',
    );
    await mount(zone('wall', notes, 'unordered label="Wall"'));
    await press('Tab', 'Space');
    expect(announced()).to.equal('Picked up a1 in Wall.');
    await press('Escape');
    await stopped();
  });

  it('does not happen when a space is typed in an item that is being edited', async () => {
    await mount(plain(2, 'div contenteditable', () => ''));
    $('a1').focus();
    await type('a');
    await press('Space', 'b', 'Home', 'c');
    expect([$('a1').textContent.replace(/\s/, ' ').trim(), eventsNamed('start')]).to.eql(['ca b', []]);
  });

  it('warns of a zone that has no box', async () => {
    await mount(plain(3), { css: '[data-dropzone-id] { display: contents }' });
    await pickUp('a1');
    await release();
    expect(takeWarnings().join()).to.include('display: contents');
  });
});

describeSlow('a held item', () => {
  it('stays in sight when the page hides the panel that it comes from', async () => {
    const context = await mount(
      `<div id="one">${zone('from', 'a b')}</div><div id="two" hidden>${zone('to', 'x y')}</div>`,
    );
    await pull('a', [20, 10]);
    const held = rect('a');
    [$('one').hidden, $('two').hidden] = [true, false];
    const standIn = part(context, 'stand-in');
    await until(() => standIn.matches(':popover-open'));
    expectSameRect(rect(standIn), held);
    expect(standIn.textContent).to.equal('a');
    await mouse.move(above('y'));
    await release();
    expect(orderOf(context)).to.eql({ from: 'b', to: 'x a y' });
    expectClean();
  });

  it('is not taken by keys to a collapsed panel or a closed drawer', async () => {
    const context = await mount(`${zone('from', 'a')}
      <div style="height: 0; overflow: hidden">${zone('folded')}</div>
      <div style="position: fixed; right: 0; translate: 100%">${zone('drawer')}</div>${zone('to')}`);
    await press('Tab', 'Space', 'Tab', 'Space');
    await stopped();
    expect(orderOf(context).to).to.equal('a');
  });

  it('is scrolled clear of a sticky pinned column by keys', async () => {
    const headers = ids(10).replace(/\S+/g, '<th data-draggable-id="$&">$&</th>');
    await mount(
      `<div tabindex="-1" style="width: 500px; overflow: auto"><table>
        <tr data-dropzone-id="columns" data-columns><th data-draggable-id="pin" data-pinned>pin</th>${headers}</tr>
        <tr>${'<td>1</td>'.repeat(11)}</tr>
      </table></div>`,
      { css: 'th { min-width: 120px } tr > :first-child { position: sticky; left: 0 }' },
    );
    await press('Tab', 'End', 'Space', ...Array(5).fill('ArrowLeft'), 'Space');
    await stopped();
    expect(eventsNamed('dropped')).to.have.length(1);
    expect(rect('a10').left).to.be.at.least(rect('pin').right - 1);
  });
});
