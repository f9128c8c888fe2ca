import { expect } from '@open-wc/testing';
import { frame, mouse, press, until } from '../../support/input.js';
import { dropOn, file, mount, names, part, parts, record, spoken, texts } from './support.js';

const markup = '<dnd-file-drop aria-label="Photos" multiple previews></dnd-file-drop>';
const picture = (name) =>
  new File(['<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'], name, {
    type: 'image/svg+xml',
  });
const imageIn = (drop) => drop.shadowRoot.querySelector('img');
const isLive = (url) => fetch(url).then(Boolean, () => false);

describe('previews', () => {
  it('list names as text, with sizes', async () => {
    const drop = await mount(markup);
    await dropOn(drop, file('<img src=x>', '', 1), file('__proto__', '', 1500), file('c', '', 999_999));
    expect(texts(drop, 'name')).to.eql(['<img src=x>', '__proto__', 'c']);
    expect(texts(drop, 'size')).to.eql(['1 byte', '1.5 kB', '1 MB']);
    await expect(drop).to.be.accessible();
  });

  it('revoke a thumbnail when its file goes', async () => {
    const drop = await mount(markup);
    await dropOn(drop, picture('a.svg'), file('b'));
    await until(() => imageIn(drop).naturalWidth);
    const { src } = imageIn(drop);
    expect(await isLive(src)).to.equal(true);
    await mouse.click(part(drop, 'remove'));
    expect(await isLive(src)).to.equal(false);
  });

  it('revoke thumbnails while off the page, and draw them again on return', async () => {
    const drop = await mount(markup);
    await dropOn(drop, picture('a.svg'));
    const { parentElement } = drop;
    const { src } = imageIn(drop);
    drop.remove();
    expect(await isLive(src)).to.equal(false);
    parentElement.append(drop);
    expect(await isLive(imageIn(drop).src)).to.equal(true);
  });

  it('show the extension of an image that cannot be drawn', async () => {
    const drop = await mount(markup);
    await dropOn(drop, file('broken.png', 'image/png'));
    await until(() => imageIn(drop).hidden);
    expect(part(drop, 'thumbnail').innerText.trim()).to.equal('PNG');
  });

  it('remove by keyboard, and pass the focus on', async () => {
    const drop = await mount(markup);
    await dropOn(drop, file('a'), file('b'), file('c'));
    const changes = record(drop, 'change');
    parts(drop, 'remove')[1].focus();
    await press('Enter');
    expect([names(drop.files), spoken(drop)]).to.eql([['a', 'c'], 'Removed b.']);
    expect(drop.shadowRoot.activeElement.ariaLabel).to.equal('Remove c');
    await press('Enter', 'Enter');
    expect(drop.shadowRoot.activeElement.part.value).to.equal('button');
    expect(changes).to.have.length(3);
  });

  for (const [how, removeRow] of [
    ['the app removes its file', (drop) => (drop.files = drop.files.slice(1))],
    ['its file comes again', (drop) => dropOn(drop, file('a'))],
  ]) {
    it(`keep the focus in the element when a row has it and ${how}`, async () => {
      const drop = await mount(markup);
      await dropOn(drop, file('a'), file('b'));
      part(drop, 'remove').focus();
      await removeRow(drop);
      await drop.updateComplete;
      expect(drop.shadowRoot.activeElement?.part.value).to.equal('button');
    });
  }

  it('come 500 at a time', async () => {
    const drop = await mount(markup);
    drop.files = Array.from({ length: 501 }, (_, index) => file(`${index}`));
    await frame();
    expect(parts(drop, 'preview')).to.have.length(500);
    part(drop, 'more').focus();
    await press('Enter');
    expect(drop.shadowRoot.activeElement.ariaLabel).to.equal('Remove 500');
  });

  it('give way to a summary, which can be cleared', async () => {
    const drop = await mount('<dnd-file-drop multiple></dnd-file-drop>');
    await dropOn(drop, file('a'), file('b'));
    expect(texts(drop, 'summary')[0]).to.match(/^2 files/);
    await mouse.click(part(drop, 'clear'));
    expect([drop.files, spoken(drop)]).to.eql([[], 'Removed 2 files.']);
  });
});
