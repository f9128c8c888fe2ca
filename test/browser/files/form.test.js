import { expect, fixture } from '@open-wc/testing';
import { DndFileDrop } from '../../../src/files.ts';
import { frame, itIn, mouse, pointIn, press, until } from '../../support/input.js';
import { dropOn, file, fire, folder, mount, names, part, record, states, texts } from './support.js';

/** Counts the times that the picker would have opened. */
function watchPicker(drop) {
  const input = drop.shadowRoot.querySelector('input');
  input.addEventListener('click', (event) => event.preventDefault());
  return record(input, 'click');
}

const submitted = (form) => [...new FormData(form)].map(([key, { name }]) => `${key}=${name}`);

describe('in a form', () => {
  it('submits its files with their paths, by the time change fires', async () => {
    const drop = await mount('<form><dnd-file-drop name="f" multiple></dnd-file-drop></form>');
    let seen;
    drop.form.addEventListener('change', () => (seen = submitted(drop.form)));
    await dropOn(drop, file('a'), folder('top', ['b']));
    expect(seen).to.eql(['f=a', 'f=top/b']);
  });

  it('follows its properties at once', async () => {
    const drop = await mount('<form><dnd-file-drop></dnd-file-drop></form>');
    drop.required = true;
    expect(drop.validity.valueMissing).to.equal(true);
    drop.files = [file('a')];
    expect([drop.checkValidity(), submitted(drop.form)]).to.eql([true, []]);
    drop.name = 'f';
    expect(submitted(drop.form)).to.eql(['f=a']);
    drop.setCustomValidity('No');
    expect([drop.form.checkValidity(), drop.validationMessage]).to.eql([false, 'No']);
    drop.disabled = true;
    expect([drop.form.checkValidity(), submitted(drop.form)]).to.eql([true, []]);
  });

  it('stops a submit while required and empty, and takes the focus', async () => {
    const drop = await mount('<form><dnd-file-drop required></dnd-file-drop><button>Send</button></form>');
    drop.form.addEventListener('submit', (event) => event.preventDefault());
    const submits = record(drop.form, 'submit');
    await mouse.click(drop.nextElementSibling);
    expect(submits).to.have.length(0);
    expect(document.activeElement === drop).to.equal(true);
  });

  it('forgets its files and errors on reset, without an event', async () => {
    const drop = await mount('<form><dnd-file-drop name="f"></dnd-file-drop></form>');
    await dropOn(drop, file('a'), file('b'));
    const changes = record(drop, 'change');
    drop.form.reset();
    await drop.updateComplete;
    expect([submitted(drop.form), texts(drop, 'error'), states(drop), changes]).to.eql([[], [], [], []]);
  });

  it('takes nothing inside a disabled fieldset, and works again after', async () => {
    const drop = await mount('<fieldset disabled><dnd-file-drop></dnd-file-drop></fieldset>');
    const opened = watchPicker(drop);
    await mouse.click(drop);
    await fire('dragover', drop, [file('a')]);
    expect(states(drop)).to.eql([]);
    await dropOn(drop, file('a'));
    expect([drop.files, opened, part(drop, 'button').disabled]).to.eql([[], [], true]);
    drop.parentElement.disabled = false;
    await frame();
    await mouse.click(part(drop, 'button'));
    expect(opened).to.have.length(1);
  });

  it('keeps properties that were set before it upgraded', async () => {
    const form = await fixture('<form><late-file-drop></late-file-drop></form>');
    const drop = Object.assign(form.firstChild, { name: 'f', files: [file('a')] });
    customElements.define('late-file-drop', class extends DndFileDrop {});
    await drop.updateComplete;
    expect(submitted(form)).to.eql(['f=a']);
  });

  it('hides', async () => {
    const drop = await mount('<dnd-file-drop hidden></dnd-file-drop>');
    expect(drop.offsetHeight).to.equal(0);
  });
});

describe('the picker', () => {
  it('opens by a click anywhere on the zone, by Enter and by Space', async () => {
    const drop = await mount('<input><dnd-file-drop></dnd-file-drop>');
    const opened = watchPicker(drop);
    await mouse.click(drop.previousElementSibling);
    await press('Tab', 'Enter', 'Space');
    await mouse.click(pointIn(drop, 0.1));
    expect(opened).to.have.length(3);
  });

  it('opens with settings made on the line before, even before the first render', async () => {
    const drop = (await fixture('<div></div>')).appendChild(document.createElement('dnd-file-drop'));
    const opened = [];
    function note(event) {
      event.preventDefault();
      opened.push([event.target.accept, event.target.multiple]);
    }
    drop.shadowRoot.addEventListener('click', note, { capture: true });
    drop.showPicker();
    await drop.updateComplete;
    Object.assign(drop, { accept: '.pdf', multiple: true }).showPicker();
    expect(opened).to.eql([
      ['', false],
      ['.pdf', true],
    ]);
  });

  it('opens from its label', async () => {
    const drop = await mount('<label for="f">Photo</label><dnd-file-drop id="f"></dnd-file-drop>');
    const opened = watchPicker(drop);
    await mouse.click(drop.labels[0]);
    expect(opened).to.have.length(1);
  });

  it('opens once inside a label, and not when a file is removed', async () => {
    const drop = await mount('<label>Photo <dnd-file-drop previews></dnd-file-drop></label>');
    const opened = watchPicker(drop);
    await mouse.click(pointIn(drop, 0.1));
    await dropOn(drop, file('a'));
    await mouse.click(part(drop, 'remove'));
    expect([opened.length, drop.files]).to.eql([1, []]);
  });

  it('leaves the controls in its prompt alone', async () => {
    const drop = await mount('<dnd-file-drop><input type="checkbox"></dnd-file-drop>');
    const opened = watchPicker(drop);
    await mouse.click(drop.firstChild);
    expect([drop.firstChild.checked, opened]).to.eql([true, []]);
  });
});

describe('events', () => {
  const all = ['files:dropped', 'files-dropped', 'input', 'change'];

  it('fire in order, and cross a closed shadow root', async () => {
    const outer = await fixture('<div></div>');
    const drop = outer.attachShadow({ mode: 'closed' }).appendChild(document.createElement('dnd-file-drop'));
    const events = record(outer.parentElement, ...all);
    await fire('dragover', drop, [file('a')]);
    expect(states(drop)).to.include('over');
    await dropOn(drop, file('a'));
    expect(events.map(({ type }) => type)).to.eql(all);
    expect(events[0].detail).to.equal(events[1].detail);
  });

  for (const type of all.slice(0, 2)) {
    it(`keep no file when ${type} is cancelled`, async () => {
      const drop = await mount('<dnd-file-drop></dnd-file-drop>');
      const changes = record(drop, 'change');
      drop.addEventListener(type, (event) => event.cancel());
      await dropOn(drop, file('a'));
      expect([drop.files, changes]).to.eql([[], []]);
    });
  }
});

describe('paste', () => {
  // Under test, the other engines paste an empty clipboard in place of an image.
  const itInChromium = itIn('chromium');

  it('is taken even when the browser sends it to the body', async () => {
    const drop = await mount('<dnd-file-drop></dnd-file-drop>');
    const value = new DataTransfer();
    value.items.add(file('a'));
    drop.focus();
    const event = new ClipboardEvent('paste', { bubbles: true });
    document.body.dispatchEvent(Object.defineProperty(event, 'clipboardData', { value }));
    await until(() => drop.files.length);
    expect(names(drop.files)).to.eql(['a']);
  });

  for (const [what, types, isTaken] of [
    ['cells of a sheet, which come with a picture of them,', ['text/plain', 'text/html', 'Files'], false],
    ["a page's image", ['text/html', 'Files'], true],
  ]) {
    it(`of ${what} into a field in its prompt ${isTaken ? 'is taken' : 'is left to the field'}`, async () => {
      const drop = await mount('<dnd-file-drop><textarea></textarea></dnd-file-drop>');
      drop.firstChild.focus();
      const event = new ClipboardEvent('paste', { bubbles: true, cancelable: true });
      const value = { types, items: [] };
      drop.firstChild.dispatchEvent(Object.defineProperty(event, 'clipboardData', { value }));
      expect(event.defaultPrevented).to.equal(isTaken);
    });
  }

  async function copyImage() {
    const button = await fixture('<button>Copy</button>');
    const canvas = document.createElement('canvas');
    canvas.getContext('2d');
    const blob = await new Promise((resolve) => canvas.toBlob(resolve));
    const copied = new Promise((resolve) => {
      button.onclick = () => resolve(navigator.clipboard.write([new ClipboardItem({ 'image/png': blob })]));
    });
    await mouse.click(button);
    await copied;
    button.remove();
  }

  itInChromium('goes to the element with the focus, not the one under the pointer', async () => {
    await copyImage();
    const drop = await mount('<dnd-file-drop></dnd-file-drop><dnd-file-drop></dnd-file-drop>');
    await mouse.move(drop.nextElementSibling);
    drop.focus();
    await press('Control+v');
    await until(() => drop.files.length);
    expect([drop.files[0].type, drop.nextElementSibling.files]).to.eql(['image/png', []]);
  });

  itInChromium('goes to the element under the pointer when nothing has the focus', async () => {
    await copyImage();
    const drop = await mount('<dnd-file-drop></dnd-file-drop>');
    await mouse.move(drop);
    await press('Control+v');
    await until(() => drop.files.length);
    expect(drop.files[0].type).to.equal('image/png');
  });
});
