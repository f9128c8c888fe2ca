import { expect } from '@open-wc/testing';
import { $, heard, items, mount, takeWarnings, zone } from '../support/board.js';
import { until } from '../support/input.js';

describe('an optional entry', () => {
  const settings = {
    tree: [zone('list', 'a', 'tree')],
    long: [zone('list', 'a', 'long')],
    columns: ['<table><tr data-dropzone-id="head" data-columns><th data-draggable-id="a">a</table>'],
    channels: [zone('list', 'a'), { attributes: 'channel="cards"' }],
  };
  for (const [entry, page] of Object.entries(settings)) {
    it(`is named in one warning when it is not loaded: ${entry}`, async () => {
      await mount(...page);
      await until(() => heard.warnings.length);
      const [warning, ...others] = takeWarnings();
      expect(warning).to.contain(`Import "dnd-elements/${entry}"`);
      expect(others).to.eql([]);
    });
  }

  it('serves a context that was in the page before it loaded', async () => {
    const context = await mount(zone('list', items('a b', 'level="1"'), 'tree'));
    await until(() => takeWarnings().length);
    await import('../../src/tree.ts');
    expect(await context.move('b', { dropzoneId: 'list', parentId: 'a' })).to.equal(true);
    expect($('b').level).to.equal(2);
  });
});
