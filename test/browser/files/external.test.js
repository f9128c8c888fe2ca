import { expect } from '@open-wc/testing';
import {
  $,
  above,
  at,
  atRest,
  below,
  expectClean,
  expectSameRect,
  hasState,
  items,
  lifecycle,
  mount,
  mountPage,
  numbered,
  on,
  orderOf,
  part,
  rect,
  zone,
} from '../../support/board.js';
import { frame, itSlow, until } from '../../support/input.js';
import { file, folder, names, nativeDrag, warningsOf } from './support.js';

const text = { 'text/plain': 'Hello' };
const takesText = 'external="text/plain"';
const showing = (state, ids) =>
  ids
    .split(' ')
    .filter((id) => hasState(id, state))
    .join(' ');

describe('a zone with external', () => {
  let received;
  beforeEach(() => {
    received = [];
    on('droppable:received', ({ detail }) => received.push(detail));
  });
  const places = () => received.map(({ destination }) => `${destination.dropzoneId} ${destination.index}`);

  itSlow('offers no place at which a new item would push a pin aside', async () => {
    await mount(zone('list', items('a') + items('p', 'pinned') + items('b c'), takesText));
    for (const id of ['a', 'c']) {
      await nativeDrag(text).dropOn(above(id));
      await atRest();
    }
    expect(places()).to.eql(['list 2', 'list 3']);
  });

  it('shows the states and the gap, and tells what came where, but inserts nothing', async () => {
    const context = await mount(
      zone('list', 'a b c', takesText) + zone('other', '', takesText) + zone('plain'),
    );
    const twins = [];
    on('droppable-received', (event) => twins.push(event));
    const [place, point] = [rect('b'), above('b')];
    const drag = nativeDrag({ ...text, 'text/uri-list': '# Two\r\nhttps://a.test/\r\nhttps://b.test/\r\n' });
    await drag.over({ x: 2, y: 2 });
    expect([showing('active', 'list other plain'), showing('over', 'list other')]).to.eql(['list other', '']);
    await drag.over(point);
    await atRest();
    expect(showing('over', 'list other')).to.equal('list');
    expectSameRect(rect(part('list', 'placeholder')), place);
    expect(rect('b').y).to.be.above(place.bottom);

    await drag.dropOn(point);
    expect(places()).to.eql(['list 1']);
    expect(received[0]).to.deep.include({
      text: 'Hello',
      urls: ['https://a.test/', 'https://b.test/'],
      data: text,
      files: [],
    });
    expect(twins.map(({ detail, dropzone }) => [detail === received[0], dropzone.dropzoneId])).to.eql([
      [true, 'list'],
    ]);
    await atRest();
    expect([orderOf(context).list, lifecycle()]).to.eql(['a b c', []]);
    expectSameRect(rect('b'), place);
    expectClean();
  });

  it('lets an item that the app adds fill the gap, with no jump', async () => {
    await mount(zone('list', 'a b c', takesText));
    on('droppable:received', () => $('b').insertAdjacentHTML('beforebegin', items('new')));
    const [drag, point] = [nativeDrag(text), above('b')];
    await drag.over(point);
    await atRest();
    const { y } = rect('b');
    await drag.dropOn(point);
    expect($('new').nextElementSibling).to.equal($('b'));
    for (let frames = 0; frames < 8; frames++) {
      expect(rect('b').y).to.be.closeTo(y, 1);
      await frame();
    }
  });

  it('cleans up when the drag leaves the window', async () => {
    await mount(zone('list', 'a b', takesText));
    const drag = nativeDrag(text);
    await drag.over(above('a'));
    await drag.leave();
    await until(() => !hasState('list', 'active'));
    await atRest();
    expectClean();
  });

  for (const attributes of [
    '',
    'external="text/html"',
    `${takesText} disabled`,
    `${takesText} capacity="2"`,
    `${takesText} inert`,
  ]) {
    it(`takes no text as <dnd-droppable ${attributes}>`, async () => {
      await mount(zone('list', 'a b', attributes));
      const drag = nativeDrag(text);
      expect((await drag.over(at('a'))).defaultPrevented).to.equal(false);
      expect([showing('active', 'list'), showing('over', 'list')]).to.eql(['', '']);
      await drag.dropOn(at('a'));
      expect(received).to.eql([]);
    });
  }

  it('follows changes under way', async () => {
    await mount(zone('list', 'a b', takesText));
    const [drag, point] = [nativeDrag(text), below('b')];
    await drag.over(point);
    $('list').disabled = true;
    await until(() => !hasState('list', 'active') && !hasState('list', 'over'));
    $('list').disabled = false;
    $('a').remove();
    await atRest();
    await drag.dropOn(point);
    expect(places()).to.eql(['list 1']);
  });

  it('gives the end and the point when it is unordered', async () => {
    await mount(zone('list', 'a b', `${takesText} unordered`));
    const { x, y } = rect('list');
    await nativeDrag(text).dropOn({ x: x + 30, y: y + 12 });
    expect([places(), received[0].position]).to.eql([['list 2'], { x: 30, y: 12 }]);
  });

  it('gives indexes of the data in a list that states them', async () => {
    await mount(zone('list', items('a', 'index="40"') + items('b', 'index="41"'), takesText));
    await nativeDrag(text).dropOn(above('b'));
    expect(places()).to.eql(['list 41']);
  });

  it('opens a gap in an empty zone, and sideways in a row from right to left', async () => {
    await mount(
      zone('empty', '', takesText) + zone('row', 'a b', `${takesText} dir="rtl" style="display: flex"`),
    );
    const drag = nativeDrag(text);
    const point = at('b', 0.9, 0.5);
    await drag.over(at('empty'));
    expect(rect(part('empty', 'placeholder')).height).to.be.above(20);
    await drag.dropOn(point);
    expect(places()).to.eql(['row 1']);
  });

  it('yields to the innermost zone that accepts', async () => {
    const holding = (id, attributes) =>
      `<dnd-draggable>${zone(id, '', `${attributes} style="width: auto"`)}</dnd-draggable>`;
    await mount(zone('outer', holding('inner', takesText) + holding('deaf', 'external="Files"'), takesText));
    await nativeDrag(text).dropOn(at('inner'));
    await atRest();
    await nativeDrag(text).dropOn(at('deaf', 0.5, 0.9));
    expect(places()).to.eql(['inner 0', 'outer 2']);
  });

  it('leaves a drop to a field, a <dnd-file-drop> or a listener inside it', async () => {
    const inside = '<input id="field"><dnd-file-drop id="files"></dnd-file-drop><p id="own">Own</p>';
    await mount(zone('list', inside, 'external="Files text/plain"'));
    for (const type of ['dragenter', 'dragover', 'drop'])
      $('own').addEventListener(type, (event) => event.preventDefault());
    expect((await nativeDrag(text).dropOn(at('field'))).defaultPrevented).to.equal(false);
    await nativeDrag(text).dropOn(at('own'));
    await nativeDrag({}, [file('a.txt')]).dropOn(at('files'));
    await until(() => $('files').files.length);
    expect(received).to.eql([]);
  });

  it('works in a shadow root, on a plain table body whose gap holds no cell', async () => {
    const rows = ['a', 'b', 'c'].map(
      (id) => `<tr data-draggable-id="${id}"><td height="40" width="200">${id}</td></tr>`,
    );
    await mountPage(`<div><template shadowrootmode="open"><dnd-context><table>
      <tbody data-dropzone-id="rows" data-external="text/plain">${rows.join('')}</tbody>
    </table></dnd-context></template></div>`);
    const [drag, point] = [nativeDrag(text), above('b')];
    await drag.over({ x: 700, y: 500 });
    expect(showing('active', 'rows')).to.equal('rows');
    await drag.over(point);
    await atRest();
    await drag.dropOn(point);
    expect(places()).to.eql(['rows 1']);
  });

  it('scrolls near its edge', async () => {
    await mount(zone('list', numbered('n', 30), `${takesText} style="height: 300px; overflow: auto"`));
    const drag = nativeDrag(text);
    const edge = at('list', 0.5, 0.98);
    await drag.over(at('list'));
    await drag.over(edge);
    await until(() => rect('n29').bottom < rect('list').bottom + 60);
    await drag.dropOn(edge);
    expect(received[0].destination.index).to.be.above(26);
  });

  for (const [effectAllowed, effect] of Object.entries({
    all: 'copy',
    copyMove: 'copy',
    linkMove: 'link',
    move: 'move',
  })) {
    it(`asks for ${effect} from a source that allows ${effectAllowed}`, async () => {
      await mount(zone('list', 'a', takesText));
      const drag = nativeDrag(text);
      drag.transfer.effectAllowed = effectAllowed;
      await drag.dropOn(at('list'));
      expect(drag.transfer.dropEffect).to.equal(effect);
    });
  }

  it('takes as many files as it has room for, and says why the rest were left', async () => {
    await mount(zone('list', 'a', 'external="Files" capacity="3"'));
    await nativeDrag({}, [folder('trip', ['1.jpg', 'locked', '2.jpg', '3.jpg'])]).dropOn(at('list'));
    const { files, rejected } = await until(() => received[0]);
    expect(names(files)).to.eql(['trip/1.jpg', 'trip/2.jpg']);
    expect(rejected.map(({ file, errors }) => `${file.path} ${errors[0].code}`)).to.eql([
      'trip/locked file-unreadable',
      'trip/3.jpg too-many-files',
    ]);
  });

  it('reads no files unless it lists them, and has types of its own', async () => {
    await mount(zone('list', 'a', 'external="application/x-Card"'));
    await nativeDrag({ 'application/x-card': '7' }, [file('a.txt')]).dropOn(at('list'));
    expect(received[0]).to.deep.include({ data: { 'application/x-card': '7' }, files: [] });
  });

  it('reads a list with commas, as accept does', async () => {
    await mount(zone('list', 'a', 'external="Files, text/plain,text/html"'));
    await nativeDrag(text, [file('a.txt')]).dropOn(at('list'));
    const { files, data } = await until(() => received[0]);
    expect([names(files), data]).to.eql([['a.txt'], text]);
  });

  it('warns of a rule that only accept understands', async () => {
    await mount(zone('list', 'a', 'external="image/* .pdf text/plain"'));
    const warnings = await warningsOf(() => nativeDrag({}, [file('a.pdf')]).dropOn(at('list')));
    expect(warnings).to.have.length(2);
    expect(warnings.join()).to.match(/"image\/\*".*"Files".*"\.pdf"/);
  });

  it('keeps a file that misses from replacing the page, if it takes files', async () => {
    await mount(zone('list', 'a', 'external="Files"'));
    const miss = async () => (await nativeDrag({}, [file('a.txt')]).dropOn({ x: 2, y: 2 })).defaultPrevented;
    expect(await miss()).to.equal(true);
    $('list').external = 'text/plain';
    expect(await miss()).to.equal(false);
  });
});
