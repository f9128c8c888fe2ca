import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { drag, item, orderOf, pickUp, press, settled, textOf, usePages, zone } from '../support/pages.mjs';

const address = '/demo/zones.html';

async function zonesThatTake(page, id) {
  await pickUp(page, item(id));
  const labels = await page.$$eval(':state(active)', (zones) => zones.map(({ label }) => label));
  await press(page, 'Escape');
  await page.mouse.up();
  await settled(page);
  return labels;
}

describe('the typed zones demo', () => {
  const open = usePages();

  it('lights up only the zones that would take a file', async () => {
    const page = await open(address);
    assert.deepEqual(await zonesThatTake(page, 'logo.png'), ['Inbox', 'Pictures', 'Upload slot', 'Bin']);
    assert.deepEqual(await zonesThatTake(page, 'jingle.mp3'), ['Inbox', 'Sounds', 'Upload slot', 'Bin']);
    assert.deepEqual(await zonesThatTake(page, 'contract.pdf'), ['Inbox', 'Upload slot']);
  });

  it('files a picture under Pictures, and logs why Sounds sent it back', async () => {
    const page = await open(address);
    await drag(page, item('logo.png'), zone('sounds'));
    assert.equal(await textOf(page, 'event-log >>> .returned'), 'droppable:returned logo.png: refused');
    await drag(page, item('logo.png'), zone('pictures'));
    const { pictures, sounds } = await orderOf(page);
    assert.deepEqual([pictures, sounds], [['logo.png'], []]);
  });

  it('sends a large upload back, keeps a small one, and is then full', async () => {
    const page = await open(address);
    const before = await orderOf(page);
    await drag(page, item('interview.wav'), '#upload');
    assert.equal(await textOf(page, 'event-log >>> .returned'), 'droppable:returned interview.wav: rejected');
    assert.deepEqual(await orderOf(page), before);
    assert.equal(await textOf(page, 'output'), 'interview.wav is over 10 MB.');

    await drag(page, item('harbour.jpg'), '#upload');
    assert.deepEqual((await orderOf(page)).upload, ['harbour.jpg']);
    assert.deepEqual(await zonesThatTake(page, 'notes.txt'), ['Inbox', 'Bin']);
  });

  it('deletes what is dropped in the bin, unless it is protected', async () => {
    const page = await open(address);
    for (const id of ['notes.txt', 'contract.pdf']) await drag(page, item(id), '#bin');
    const { inbox, bin } = await orderOf(page);
    assert.deepEqual(
      [inbox, bin],
      [['harbour.jpg', 'interview.wav', 'contract.pdf', 'logo.png', 'jingle.mp3'], []],
    );
  });
});
