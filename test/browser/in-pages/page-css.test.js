import { expect } from '@open-wc/testing';
import { frame, press, until } from '../../support/input.js';
import {
  $,
  at,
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
  twoColumns,
  zone,
} from '../../support/board.js';
import { plainItems, styleOf } from './support.js';

const list = `<ul data-dropzone-id="todo">${plainItems('a b c')}</ul>`;

/** Picks an item up, and checks that it keeps its size and follows the pointer. */
async function expectToFollow(id) {
  const before = rect(id);
  const { x, y } = await pickUp(id);
  await moveTo({ x: x + 194, y: y + 150 });
  expectSameRect(rect(id), new DOMRect(before.x + 200, before.y + 150, before.width, before.height));
}

describe("the lift, under the page's CSS", () => {
  const rules = [
    'width: 100% !important',
    'height: 30% !important',
    'min-width: 50% !important; max-width: 60% !important',
    'min-height: 30% !important',
    'position: relative !important; inset: 0 !important',
    'position: relative !important; left: 7px !important; top: 3px !important',
    'width: 100px; margin: 8px auto !important',
    'padding: 5% !important',
    'transform: none !important',
    'translate: 0 2px !important',
    'pointer-events: auto !important; position: static !important; transition: all 5s !important',
  ];
  for (const rule of rules) {
    it(`holds under ${rule}`, async () => {
      await mount(list, {
        css: `ul { height: 200px } @layer utilities { [data-draggable-id=a] { ${rule} } }`,
      });
      const before = rect('a');
      await expectToFollow('a');
      expect(styleOf('a')).to.include({ position: 'fixed', pointerEvents: 'none' });
      await release();
      expectSameRect(rect('a'), before);
      expect($('a').getAttributeNames()).to.eql(['data-draggable-id']);
      expectClean();
    });
  }

  it("gives back the item's own inline styles", async () => {
    await mount(list);
    $('a').style.cssText = 'position: relative !important; left: 4px; color: red';
    await expectToFollow('a');
    await release();
    const { position, left, color } = $('a').style;
    expect([position, $('a').style.getPropertyPriority('position'), left, color]).to.eql([
      'relative',
      'important',
      '4px',
      'red',
    ]);
  });

  it('leaves the style attribute alone when nothing outranks it', async () => {
    await mount(list, { css: 'li { width: 100% !important; margin-bottom: 1rem !important }' });
    await expectToFollow('a');
    expect($('a').hasAttribute('style')).to.equal(false);
  });

  it('hides the rest of a selection, whatever its opacity and position', async () => {
    const css = 'dnd-draggable { position: relative !important; opacity: 0.9 !important }';
    const context = await mount(undefined, { css, attributes: 'multiple' });
    context.selection = ['a', 'b'];
    await pickUp('a');
    expect(styleOf('b')).to.include({ position: 'fixed', opacity: '0' });
  });
});

describe('a lifted plain item', () => {
  const layersOf = (id) =>
    styleOf(id)
      .backgroundImage.match(/rgba?\(.*?\)/g)
      ?.filter((_, number) => number % 2);
  const markups = {
    li: list,
    tr: `<table><tbody data-dropzone-id="todo"><tr data-draggable-id="a"><td>a</td></tr></tbody></table>`,
  };
  for (const [tag, markup] of Object.entries(markups)) {
    it(`is opaque as a <${tag}>, in the colour that was behind it, and has a shadow`, async () => {
      await mount(markup, {
        css: 'main { background: rgb(1, 2, 3) } li, tr { background: rgba(9, 9, 9, 0.5) }',
      });
      await pickUp('a');
      expect(layersOf('a').filter((color) => color !== 'rgba(0, 0, 0, 0)')).to.eql([
        'rgba(9, 9, 9, 0.5)',
        'rgb(1, 2, 3)',
      ]);
      expect(styleOf('a').boxShadow).not.to.equal('none');
      await release();
      expect(styleOf('a')).to.include({ backgroundImage: 'none', boxShadow: 'none' });
    });
  }

  it('keeps the look that the page gives it', async () => {
    await mount(list, { css: '[data-dnd-state~=dragging] { background: red; box-shadow: 0 0 0 1px blue }' });
    await pickUp('a');
    expect(styleOf('a')).to.include({ backgroundImage: 'none', boxShadow: 'rgb(0, 0, 255) 0px 0px 0px 1px' });
  });

  it('keeps its outline if it is only a shape', async () => {
    await mount(
      '<div data-dropzone-id="todo"><div data-draggable-id="a"><svg height="20"></svg></div></div>',
    );
    await pickUp('a');
    expect(styleOf('a')).to.include({ backgroundImage: 'none', boxShadow: 'none' });
  });
});

describe('the numbers of a list', () => {
  for (const attribute of ['', 'reversed', 'start="3"']) {
    it(`stay while an item of <ol ${attribute}> is lifted`, async () => {
      // Each marker is as many marks as its number, so it shows in where the text begins.
      const css = `@counter-style tally { system: symbolic; symbols: 'x' } ol { list-style: tally inside }`;
      await mount(`<ol data-dropzone-id="todo" ${attribute}>${plainItems('a b c d')}</ol>`, { css });
      const indentOf = (id) => {
        const text = new Range();
        text.selectNodeContents($(id));
        return Math.round(text.getBoundingClientRect().x - rect(id).x);
      };
      const before = [...'abcd'].map(indentOf);
      expect(new Set(before).size).to.equal(4);
      await pickUp('b');
      expect([...'abcd'].map(indentOf)).to.eql(before);
    });
  }
});

describe('items that are not blocks', () => {
  const tables = [
    '',
    'border-collapse: collapse',
    'width: 500px; table-layout: fixed',
    'width: 600px; border-spacing: 9px',
  ];
  for (const style of tables) {
    it(`lets nothing jump as a <th> is lifted from a table${style && ` with ${style}`}`, async () => {
      const context = await mount(
        `<table id="table" style="${style}">
          <thead><tr data-dropzone-id="head">${plainItems('a bbbbbbbbbbbbbbbb ccc', 'th')}</tr></thead>
          <tbody><tr><td id="d0">long long long</td><td id="d1">b</td><td id="d2">c</td></tr></tbody>
        </table>`,
        { css: 'th, td { border: 1px solid } tr[data-dropzone-id] { width: auto }' },
      );
      const still = ['table', 'a', 'ccc', 'd0', 'd1', 'd2'];
      const before = still.map(rect);
      await pickUp('bbbbbbbbbbbbbbbb');
      still.forEach((id, number) => expectSameRect(rect(id), before[number]));
      await moveTo({ x: before[1].x + 4, y: at('a').y });
      expectSameRect(rect('d1'), before[4]);
      await release();
      expect(orderOf(context).head).to.equal('bbbbbbbbbbbbbbbb a ccc');
      expect($('head').hasAttribute('style')).to.equal(false);
      expectClean();
    });
  }

  const shapes = {
    svg: (id) =>
      `<svg data-draggable-id="${id}" width="50" height="50"><circle cx="25" cy="25" r="25" /></svg>`,
    math: (id) => `<math data-draggable-id="${id}" style="width: 50px"><mi>${id}</mi></math>`,
    canvas: (id) => `<canvas data-draggable-id="${id}" width="50" height="50"></canvas>`,
    button: (id) => `<button data-draggable-id="${id}" style="width: 50px">${id}</button>`,
  };
  for (const [tag, shape] of Object.entries(shapes)) {
    it(`sorts <${tag}> items in a row`, async () => {
      const context = await mount(
        `<div data-dropzone-id="row" style="display: flex; align-items: start">${[...'abc'].map(shape).join('')}</div>`,
      );
      const [a, b, c] = [...'abc'].map(rect);
      await pickUp('a');
      expectSameRect(rect('b'), b);
      await moveTo({ x: c.right - 5, y: c.y + 20 });
      expectSameRect(rect('b'), a);
      await release();
      expect(orderOf(context).row).to.equal('b c a');
      expectClean();
    });
  }
});

describe('unstyled', () => {
  const content =
    zone('todo', `${items('a')}<div><dnd-draggable draggable-id="b" selected>b</dnd-draggable></div>`) +
    zone('done');
  const bare = {
    padding: '0px',
    marginBottom: '0px',
    borderTopWidth: '0px',
    borderRadius: '0px',
    backgroundColor: 'rgba(0, 0, 0, 0)',
  };

  it('takes the default look away, and gives it back', async () => {
    const context = await mount(content, { attributes: 'unstyled' });
    for (const id of ['todo', 'a', 'b']) expect(styleOf(id), id).to.include(bare);
    context.unstyled = false;
    await until(() => styleOf('a').paddingLeft === '12px');
  });

  it('keeps the focus ring', async () => {
    await mount(content, { attributes: 'unstyled' });
    await press('Tab');
    expect([styleOf('a').outlineStyle, styleOf('a').outlineWidth]).to.eql(['solid', '2px']);
  });

  it('does not reach into a context inside', async () => {
    await mount(`<dnd-context>${twoColumns}</dnd-context>`, { attributes: 'unstyled' });
    expect(styleOf('a').paddingLeft).to.equal('12px');
  });

  it('keeps the lift and the gap, and draws no grip or highlight', async () => {
    await mount(`${content}<dnd-draggable><dnd-handle id="grip"></dnd-handle></dnd-draggable>`, {
      attributes: 'unstyled',
    });
    expect([styleOf(part('grip', 'grip')).backgroundImage, rect('grip').width]).to.eql(['none', 24]);
    await pickUp('a');
    await moveTo('done');
    expect(styleOf('a').boxShadow).not.to.equal('none');
    expect(styleOf('a').backgroundColor).not.to.equal(bare.backgroundColor);
    expect(styleOf(part('done', 'placeholder')).borderTopWidth).to.equal('2px');
    expect(styleOf(part('done', 'zone'))).to.include({
      borderTopWidth: '0px',
      backgroundColor: bare.backgroundColor,
    });
  });
});

it('keeps a selected card opaque in a browser with no relative colours', async () => {
  const context = await mount(zone('todo', items('a', 'selected')));
  for (const { shadowRoot } of [context, $('todo')]) {
    shadowRoot.adoptedStyleSheets = shadowRoot.adoptedStyleSheets.map(({ cssRules }) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(
        [...cssRules].map(({ cssText }) => cssText.replaceAll('oklch(from', 'unknown(from')).join(''),
      );
      return sheet;
    });
  }
  await frame();
  expect(styleOf('a').getPropertyValue('--_dnd-paper')).to.equal('');
  expect(styleOf('a').backgroundColor).to.match(/^color\(srgb [^/]+$/);
});
