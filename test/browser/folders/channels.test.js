import { expect } from '@open-wc/testing';
import '../../../src/channels.ts';
import { $, drag, expectClean, mountPage, orderOf, zone } from '../../support/board.js';
import { describeSlow } from '../../support/input.js';
import { folder } from './support.js';

describeSlow('an item that receives, on a channel', () => {
  it("takes another context's items, by a pointer and by move()", async () => {
    await mountPage(`<dnd-context id="one" channel="files">${zone('left', 'a b')}</dnd-context>
      <dnd-context id="two" channel="files">${zone('right', folder('f', 'x') + folder('g'))}</dnd-context>`);
    await drag('a').to('f');
    expect(await $('one').move('b', { onto: 'f' })).to.equal(true);
    expect(await $('two').move('g', { onto: 'f' })).to.equal(true);
    expect(orderOf($('two'))['in-f']).to.equal('x a b g');
    for (let step = 0; step < 3; step++) await $('two').undo();
    expect([orderOf($('one')).left, orderOf($('two'))['in-f']]).to.eql(['a b', 'x']);
    expectClean();
  });
});
