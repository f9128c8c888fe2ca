import { expect } from '@open-wc/testing';
import { $, mount, moveTo, part, pickUp, release, zone } from '../../support/board.js';
import { styleOf } from './support.js';

customElements.define(
  'star-rating',
  class extends HTMLElement {
    value = 0;
  },
);

const cases = {
  "a canvas's pixels": {
    markup: '<canvas width="20" height="20"></canvas>',
    change: (root) => root.querySelector('canvas').getContext('2d').fillRect(0, 0, 20, 20),
    read: (root) => root.querySelector('canvas').getContext('2d').getImageData(5, 5, 1, 1).data[3],
    expected: 255,
  },
  "a select's option": {
    markup: '<select><option>One<option>Two</select>',
    change: (root) => (root.querySelector('select').value = 'Two'),
    read: (root) => root.querySelector('select').value,
    expected: 'Two',
  },
  'a checkbox that is neither on nor off': {
    markup: '<input type="checkbox">',
    change: (root) => (root.querySelector('input').indeterminate = true),
    read: (root) => root.querySelector('input').indeterminate,
    expected: true,
  },
  'a scroll position': {
    markup: `<div style="height: 30px; overflow: auto">${'line<br>'.repeat(9)}</div>`,
    change: (root) => (root.querySelector('div').scrollTop = 40),
    read: (root) => Math.max(...[...root.querySelectorAll('*')].map(({ scrollTop }) => scrollTop)),
    expected: 40,
  },
  'a shape that the page colours': {
    markup: '<svg width="20" height="20"><circle r="9" /></svg>',
    read: (root) => styleOf(root.querySelector('circle')).fill,
    expected: 'rgb(1, 2, 3)',
  },
  "a sprite's icon": {
    markup: '<svg width="20" height="20"><use href="#icon" /></svg>',
    read: (root) => root.querySelector('use').getBBox().width,
    expected: 10,
  },
};

async function mountOriginal(markup) {
  const sprite = '<svg width="0" height="0"><symbol id="icon"><rect width="10" height="10" /></symbol></svg>';
  const original = `<dnd-draggable draggable-id="a"><p id="text">Card</p>${markup}</dnd-draggable>`;
  return mount(zone('palette', original, 'copy') + zone('page') + sprite, {
    css: 'circle { fill: rgb(1, 2, 3) }',
  });
}

describe('a copy', () => {
  for (const [name, { markup, change, read, expected }] of Object.entries(cases)) {
    it(`has ${name}, carried and dropped`, async () => {
      const context = await mountOriginal(markup);
      change?.($('a'));
      await pickUp('text');
      await moveTo('page');
      expect(read(part(context, 'stand-in'))).to.equal(expected);
      await release();
      expect(read($('page').firstElementChild)).to.equal(expected);
    });
  }

  it("has a component's value, and buttons that open its own popovers", async () => {
    await mountOriginal(
      '<star-rating></star-rating><button popovertarget="tip">?</button><div popover id="tip"></div>',
    );
    $('a').querySelector('star-rating').value = 4;
    await pickUp('text');
    await moveTo('page');
    await release();
    const inCopy = (selector) => $('page').querySelector(selector);
    expect(inCopy('star-rating').value).to.equal(4);
    expect(inCopy('button').popoverTargetElement).to.equal(inCopy('[popover]'));
  });
});
