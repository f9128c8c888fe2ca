import { expect } from '@open-wc/testing';
import { mouse, until } from '../../support/input.js';
import { file, fire, mount, part, states } from './support.js';

const files = [file('a.png', 'image/png')];

describe('a hovering drag', () => {
  for (const [attributes, types, verdict] of [
    ['', [''], ['accept']],
    ['accept="image/*"', ['image/png'], ['accept']],
    ['accept="image/*"', ['application/pdf'], ['reject']],
    ['accept="image/*" multiple', ['image/png', 'application/pdf'], ['reject']],
    ['accept="image/*"', [''], []],
    ['accept="image/*"', [], []],
    ['accept=".pdf"', ['application/pdf'], []],
    ['accept="image/*,.pdf"', ['text/plain'], []],
    ['accept="text/csv"', ['application/vnd.ms-excel'], []],
    ['', ['image/png', 'image/png'], ['reject']],
  ]) {
    it(`of ${JSON.stringify(types)} over <${attributes}> shows ${verdict[0] ?? 'no verdict'}`, async () => {
      const drop = await mount(`<dnd-file-drop ${attributes}></dnd-file-drop>`);
      const event = await fire(
        'dragover',
        drop,
        types.map((type) => file('', type)),
      );
      expect(states(drop)).to.eql(['active', 'over', ...verdict]);
      expect([...part(drop, 'zone').part]).to.eql(['zone', ...states(drop)]);
      expect([event.defaultPrevented, event.dataTransfer.dropEffect]).to.eql([true, 'copy']);
    });
  }

  it('stays over while it crosses children, even with no relatedTarget', async () => {
    const drop = await mount('<dnd-file-drop><b>One</b></dnd-file-drop>');
    await fire('dragenter', drop, files);
    await fire('dragenter', drop.firstChild, files);
    await fire('dragleave', drop, files);
    expect(states(drop)).to.include('over');
    await fire('dragenter', document.body, files);
    await fire('dragleave', drop.firstChild, files);
    expect(states(drop)).to.eql(['active']);
    await fire('dragleave', document.body, files);
    expect(states(drop)).to.eql([]);
  });

  it('whose end was missed is over when the mouse moves', async () => {
    const drop = await mount('<dnd-file-drop></dnd-file-drop>');
    await mouse.move({ x: 1, y: 1 });
    await fire('dragenter', drop, files);
    await mouse.move(drop);
    expect(states(drop)).to.eql([]);
  });

  it('of text is ignored', async () => {
    const drop = await mount('<dnd-file-drop></dnd-file-drop>');
    const event = await fire('dragover', drop, [], ['text/plain']);
    expect([states(drop), event.defaultPrevented]).to.eql([[], false]);
  });
});

describe('a drop on its content', () => {
  for (const [what, content] of [
    ['a file input', '<input type="file">'],
    ['another <dnd-file-drop>', '<dnd-file-drop></dnd-file-drop>'],
    ['a listener', '<p ondragover="return false" ondrop="return false">Mine</p>'],
  ]) {
    it(`is left to ${what}`, async () => {
      const drop = await mount(`<dnd-file-drop>${content}</dnd-file-drop>`);
      await fire('dragover', drop, files);
      await fire('dragover', drop.firstChild, files);
      expect(states(drop)).to.eql(['active']);
      await fire('drop', drop.firstChild, files);
      expect(drop.files).to.eql([]);
    });
  }

  it('is taken though the page cancels every drop on its way in', async () => {
    const drop = await mount('<dnd-file-drop><b>One</b></dnd-file-drop>');
    drop.parentElement.addEventListener('drop', (event) => event.preventDefault(), { capture: true });
    await fire('drop', drop.firstChild, files);
    await until(() => drop.files.length);
  });
});

describe('a file that misses', () => {
  it('is refused for as long as an element is on the page', async () => {
    const drop = await mount('<dnd-file-drop></dnd-file-drop><dnd-file-drop></dnd-file-drop>');
    drop.nextElementSibling.remove();
    expect((await fire('dragover', document.body, files)).dataTransfer.dropEffect).to.equal('none');
    expect((await fire('drop', document.body, files)).defaultPrevented).to.equal(true);
    drop.remove();
    expect((await fire('drop', document.body, files)).defaultPrevented).to.equal(false);
  });

  it("still reaches the page's own listener, though that was added later", async () => {
    await mount('<dnd-file-drop></dnd-file-drop>');
    await fire('dragover', document.body, files);
    addEventListener('dragover', (event) => event.preventDefault(), { once: true });
    expect((await fire('dragover', document.body, files)).dataTransfer.dropEffect).to.equal('copy');
  });

  it("still reaches an editor, as does a page's image", async () => {
    const editor = (await mount('<dnd-file-drop></dnd-file-drop><p contenteditable></p>')).nextElementSibling;
    expect((await fire('dragover', editor, files)).dataTransfer.dropEffect).to.equal('copy');
    expect((await fire('drop', editor, files, ['text/html', 'Files'])).defaultPrevented).to.equal(false);
  });
});
