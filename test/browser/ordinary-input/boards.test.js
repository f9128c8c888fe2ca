import { expect } from '@open-wc/testing';
import '../../../src/router.ts';
import { durationFor } from '../../../src/feedback/motion.ts';
import { describeSlow, frame, itSlow, mouse, until } from '../../support/input.js';
import {
  $,
  at,
  drag,
  eventsNamed,
  hasState,
  heard,
  items,
  mount,
  moveTo,
  orderOf,
  pickUp,
  rect,
  release,
  takeWarnings,
  twoColumns,
  zone,
} from '../../support/board.js';

const zones = (ids) => ids.map((id) => zone(id, '', 'style="width: 80px"')).join('');

/** The zones, of these, that accept a drag of the item `a`. */
async function accepting(ids) {
  await pickUp('a');
  const active = ids.filter((id) => hasState(id, 'active'));
  await release();
  return active;
}

async function onlyWarning() {
  await until(() => heard.warnings.length);
  await frame();
  const warnings = takeWarnings();
  expect(warnings).to.have.length(1);
  return warnings[0];
}

describe('drop-targets', () => {
  [
    ['In progress, Done', ['In progress', 'progress', 'Done', 'Other'], ['In progress', 'Done']],
    ['In progress', ['In', 'In progress', 'In review'], ['In progress']],
    ['Done In progress', ['In progress', 'Done', 'Other'], ['In progress', 'Done']],
    ['b, c', ['b', 'c', 'd'], ['b', 'c']],
    ['1,2', ['1', '2', '1,2'], ['1,2']],
    ['1,2 3,4 5,6', ['1', '1,2', '3,4', '2 3'], ['1,2', '3,4']],
    ['b c', ['b', 'c', 'b c'], ['b', 'c']],
    ['(b) +, c.*', ['(b) +', 'c.*', 'cd'], ['(b) +', 'c.*']],
    ['b', ['b', 'B'], ['b']],
    ['#b, #In progress, #c', ['b', 'In progress', 'c', '#c'], ['b', 'In progress', '#c']],
  ].forEach(([targets, ids, expected], number) => {
    (number ? itSlow : it)(
      `"${targets}" names ${expected.join(' and ')}, of ${ids.join(' / ')}`,
      async () => {
        await mount(zone('from', items('a', `drop-targets="${targets}"`)) + zones(ids));
        expect(await accepting(ids)).to.eql(expected);
      },
    );
  });
});

describeSlow('ordinary input, in a drag', () => {
  it('keeps whole the names in an array of groups', async () => {
    await mount(zone('from', 'a') + zones(['array', 'text', 'other']));
    $('a').groups = ['Team A'];
    $('array').groups = ['Team A', 'x'];
    $('text').groups = 'x, Team A';
    $('other').groups = ['Team B'];
    expect(await accepting(['array', 'text', 'other'])).to.eql(['array', 'text']);
  });

  it('reads groups that are printed as a tuple or a set', async () => {
    const groups = { tuple: "('x', 'y')", set: "{'y', 'x'}", bare: '{x,y}', other: '(x) (y)' };
    const takers = Object.entries(groups).map(([id, list]) =>
      zone(id, '', `groups="${list}" style="width: 80px"`),
    );
    await mount(zone('from', items('a', 'groups="x"')) + takers.join(''));
    expect(await accepting(Object.keys(groups))).to.eql(['tuple', 'set', 'bare']);
  });

  it('takes the index of a move() as text', async () => {
    const context = await mount();
    expect(await context.move('a', { dropzoneId: 'done', index: '1' })).to.equal(true);
    expect(orderOf(context).done).to.equal('x a y');
  });

  it('takes blank numbers and choices for their defaults', async () => {
    const attributes = 'distance="" tolerance=" " collision="" auto-scroll="" axis=""';
    const context = await mount(zone('todo', 'a b') + zone('done', '', 'capacity=""'), { attributes });
    const { x, y } = at('a');
    await mouse.move({ x, y });
    await mouse.down();
    await mouse.move({ x: x + 2, y });
    expect(eventsNamed('start')).to.have.length(0);
    await moveTo({ x: at('done').x, y: rect('done').bottom + 20 });
    await release();
    expect(orderOf(context)).to.eql({ todo: 'b', done: 'a' });
  });

  for (const attributes of ['axis=" Y "', 'constrain="Zone"', 'distance="900px"']) {
    it(`keeps an item in its zone with ${attributes}`, async () => {
      const context = await mount(twoColumns, { attributes });
      await drag('a').to('done');
      expect(context.order.done).to.eql(['x', 'y']);
    });
  }

  it('drags a plain item whose twins say "False"', async () => {
    const plain = '<div data-draggable-id="a" data-disabled="False"><p data-no-drag=" False ">a</p></div>';
    const context = await mount(zone('todo', plain) + zone('done'));
    await drag('a').to('done');
    expect(context.order.done).to.eql(['a']);
  });

  it('warns when disabled turns from "true" to "false", and stays disabled', async () => {
    const context = await mount(zone('todo', 'a') + zone('done', '', 'disabled="true"'));
    $('done').setAttribute('disabled', 'false');
    await drag('a').to('done');
    expect(await onlyWarning()).to.match(/<dnd-droppable> has disabled="false".*Leave it out/);
    expect(context.order.done).to.eql([]);
  });
});

describeSlow('an attribute that is misnamed', () => {
  for (const [markup, pattern, attributes] of [
    ['<ul data-droppable-id="x"></ul>', /<ul> has data-droppable-id.*data-dropzone-id/],
    [
      zone('x', '<dnd-draggable><ul data-droppable-id="y"></ul></dnd-draggable>'),
      /<ul> has data-droppable-id/,
    ],
    [zone('x', items('a', 'dropTargets="x"')), /ignores droptargets. Write drop-targets/],
    [zone('x', '', 'group="a"'), /ignores group. Write groups/],
    [zone('x', '', 'data-capacity="1"'), /ignores data-capacity. Write capacity/],
    ['<ul data-dropzone-id="x" capacity="1"></ul>', /ignores capacity. Write data-capacity/],
    [
      zone('x', '<dnd-draggable><b data-drag-handle="false"></b></dnd-draggable>'),
      /data-drag-handle="false"/,
    ],
    ['<ul dropzone-id="x"></ul>', /<ul> ignores dropzone-id. Write data-dropzone-id/],
    ['<dnd-link href="/">Home</dnd-link>', /<dnd-link> ignores href/],
    [zone('x'), /ignores touchdelay. Write touch-delay/, 'touchDelay="100"'],
  ]) {
    it(`gets one warning: ${pattern}`, async () => {
      await mount(markup, { attributes });
      expect(await onlyWarning()).to.match(pattern);
    });
  }

  it('gets none if it may be the page’s own', async () => {
    await mount(
      zone('x', items('a', 'data-index="first" data-group="g" data-level="info"'), 'data-name=" x"'),
    );
    await drag('a').to('x');
    expect(takeWarnings()).to.eql([]);
  });
});

describe('--dnd-duration', () => {
  it('is read with any unit, and with none', async () => {
    const context = await mount('');
    const durationOf = (value) => (context.style.setProperty('--dnd-duration', value), durationFor(context));
    for (const value of ['300', '300ms', '300MS', '300 ms', '0.3s', '.3S', '0.3'])
      expect(durationOf(value), value).to.equal(300);
    expect(['0', '0s', '5ms', '12s'].map(durationOf)).to.eql([0, 0, 5, 12_000]);
    expect(takeWarnings()).to.eql([]);
    for (const value of ['fast', '0,3s', '-1s']) {
      expect([durationOf(value), durationOf(value)]).to.eql([200, 200]);
      expect(await onlyWarning()).to.include(`--dnd-duration: ${value}`);
    }
  });
});
