import { expect } from '@open-wc/testing';
import { ids, pull, shifted, snug } from '../support/aim.js';
import {
  $,
  at,
  drag,
  hasState,
  items,
  lastDetail,
  mount,
  moveTo,
  orderOf,
  pickUp,
  rect,
  release,
  takeErrors,
  takeWarnings,
  zone,
} from '../support/board.js';

const list = zone('list', ids(5));
const over = (id, by) => shifted(at(id, 0.5, 0), 0, -by);
const under = (id, by) => shifted(at(id, 0.5, 1), 0, by);
const reason = () => lastDetail('stop').reason;

describe('a near miss', () => {
  it('lands first or last, 6 px above or below a snug list', async () => {
    const context = await mount(list, { css: snug });
    await drag('a3').to(over('list', 6));
    await drag('a2').to(under('list', 6));
    expect(orderOf(context).list).to.equal('a3 a1 a4 a5 a2');
  });

  it('lands last in a shorter lane, and shows that first', async () => {
    const context = await mount(list + zone('short', 'x y'), { css: snug });
    await pickUp('a1');
    await moveTo(under('y', 24));
    expect(hasState('short', 'over')).to.equal(true);
    await release();
    expect(orderOf(context).short).to.equal('x y a1');
  });

  it('goes to the nearer of two zones', async () => {
    const context = await mount(list + zone('short', 'x y'), { css: snug });
    await drag('a5').to(shifted(at('x', 0, 0.2), -6, 0));
    await drag('y').to(shifted(at('a1', 1, 0.2), 6, 0));
    expect(orderOf(context)).to.eql({ list: 'y a1 a2 a3 a4', short: 'a5 x' });
  });

  it('returns from 120 px outside, and from 10 px beside a bin', async () => {
    await mount(list + zone('bin', 'x', 'unordered style="margin-left: 100px"'), { css: snug });
    for (const point of [under('list', 120), shifted(at('bin', 0, 0.5), -10, 0)]) {
      await drag('a1').to(point);
      expect(reason()).to.equal('outside');
    }
  });

  it('is still refused by a zone under the pointer', async () => {
    await mount(list + zone('shut', 'x', 'disabled'), { css: `${snug} dnd-context { gap: 0 }` });
    await drag('a5').to(at('shut', 0.02, 0.5));
    expect(reason()).to.equal('refused');
  });

  it('lands in a lane of a board whose lanes are themselves items', async () => {
    const lane = (id, cards) =>
      items(`${id}-lane`, 'groups="lane"').replace(
        '</',
        `${zone(id, items(cards, 'groups="card"'), 'groups="card"')}</`,
      );
    const context = await mount(zone('board', lane('list', ids(5)) + lane('short', 'x'), 'groups="lane"'), {
      css: `${snug} [groups=lane] { display: flex; width: auto; height: auto; align-items: start; font-size: 0 }`,
    });
    await drag('a1').to(under('x', 24));
    expect(orderOf(context).short).to.equal('x a1');
  });

  it('does not count the part of a zone that is clipped away', async () => {
    await mount(`${list}<div style="height: 80px; overflow: hidden">${zone('cut', ids(5, 'c'))}</div>`, {
      css: snug,
    });
    await drag('a1').to(at('c4'));
    expect(reason()).to.equal('outside');
  });

  it('goes by tolerance, where 0 is strict', async () => {
    const context = await mount(list, { css: snug, attributes: 'tolerance="0"' });
    await drag('a3').to(over('list', 2));
    expect(reason()).to.equal('outside');
    context.tolerance = 150;
    await drag('a3').to(under('list', 120));
    expect(orderOf(context).list).to.equal('a1 a2 a4 a5 a3');
  });

  it('warns of a tolerance that is no number, and keeps the usual one', async () => {
    const context = await mount(list, { css: snug, attributes: 'tolerance="wide"' });
    await drag('a3').to(over('list', 6));
    expect(orderOf(context).list).to.equal('a3 a1 a2 a4 a5');
    expect(takeWarnings().join()).to.match(/^[^,]*has tolerance="wide"/);
  });
});

describe('collision', () => {
  const two = list + zone('other', 'x y');

  it('is by the pointer, or with "item" by the largest overlap', async () => {
    const context = await mount(two, { css: snug });
    await pull(at('a1', 0.05, 0.5), [160, 0]);
    await release();
    expect(reason()).to.equal('unchanged');
    context.setAttribute('collision', 'item');
    await pull(at('a1', 0.05, 0.5), [160, 0]);
    await release();
    expect(orderOf(context).other.split(' ')).to.include('a1');
  });

  it('with "item" prefers a nested zone that most of the item is over', async () => {
    const folder = items('folder', 'style="height: auto"').replace(
      '</',
      `${zone('inner', 'i1 i2', 'style="width: auto"')}</`,
    );
    const context = await mount(list + zone('outer', folder), { css: snug, attributes: 'collision="item"' });
    await drag('a1').to(at('i1', 0.5, 0.7));
    expect(orderOf(context).inner).to.equal('i1 a1 i2');
  });

  it('asks a function, with the held rectangle, the pointer and the accepting zones', async () => {
    const context = await mount(two + zone('shut', '', 'disabled'), { css: snug });
    let asked;
    context.collision = (...parameters) => ((asked = parameters), parameters[1].y > 400 ? $('other') : null);
    await drag('a1').to(at('x'));
    expect(reason()).to.equal('outside');
    await pickUp('a1');
    await moveTo({ x: 150, y: 450 });
    expect([asked[0].toJSON(), asked[1], asked[2]]).to.eql([
      rect('a1').toJSON(),
      { x: 150, y: 450 },
      [$('list'), $('other')],
    ]);
    await release();
    expect(orderOf(context).other).to.equal('x y a1');
  });

  it('reports a function that throws, and goes by the pointer', async () => {
    const context = await mount(two, { css: snug });
    context.collision = () => {
      throw new Error('broken collision');
    };
    await drag('a1').to(at('x', 0.5, 0.2));
    expect([orderOf(context).other, takeErrors()[0].message]).to.eql(['a1 x y', 'broken collision']);
  });

  it('warns once of a function that returns something else', async () => {
    const context = await mount(two, { css: snug });
    context.collision = () => 'other';
    await drag('a1').to(at('x'));
    expect([reason(), takeWarnings().length]).to.eql(['outside', 1]);
  });
});
