import { expect } from '@open-wc/testing';
import { AcceptRules } from '../../../src/files/accept.ts';
import { dropOn, file, fire, mount, names, part, warningsOf } from '../files/support.js';

describe('accept', () => {
  it('knows the common wrong names of types', () => {
    for (const [wrong, name, type] of [
      ['image/jpg', 'photo.jpg', 'image/jpeg'],
      ['image/pjpeg', 'photo.jpeg', 'image/jpeg'],
      ['img/png', 'a.png', 'image/png'],
      ['image/svg', 'a.svg', 'image/svg+xml'],
      ['image/tif', 'a.tif', 'image/tiff'],
      ['image/ico', 'a.ico', 'image/x-icon'],
      ['audio/mp3', 'a.mp3', 'audio/mpeg'],
      ['audio/m4a', 'a.m4a', 'audio/x-m4a'],
      ['audio/x-wav', 'a.wav', 'audio/wav'],
      ['video/mov', 'a.mov', 'video/quicktime'],
      ['video/avi', 'a.avi', 'video/x-msvideo'],
      ['video/mkv', 'a.mkv', 'video/x-matroska'],
      ['text/txt', 'a.txt', 'text/plain'],
      ['text/json', 'a.json', 'application/json'],
      ['application/csv', 'a.csv', 'application/vnd.ms-excel'],
      ['application/x-pdf', 'a.pdf', 'application/pdf'],
      ['application/excel', 'a.xls', 'application/vnd.ms-excel'],
      [
        'application/docx',
        'a.docx',
        'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
      ],
      ['application/x-zip-compressed', 'a.zip', 'application/zip'],
    ]) {
      const rules = new AcceptRules(wrong);
      const files = [file(name, type), file(name), file('a.exe', 'application/x-msdownload')];
      expect(
        files.map((each) => rules.allows(each)),
        wrong,
      ).to.eql([true, true, false]);
      expect(rules.foresee(type), wrong).not.to.equal(false);
      expect(rules.mistakes, wrong).to.eql([]);
    }
  });

  it('tells apart the right names that look alike', () => {
    for (const [rule, name, type] of [
      ['audio/mp4', 'a.mp4', 'video/mp4'],
      ['audio/mpeg', 'a.mpeg', 'video/mpeg'],
      ['audio/webm', 'a.webm', 'video/webm'],
      ['application/msword', 'a.csv', 'text/csv'],
    ])
      expect(new AcceptRules(rule).allows(file(name, type)), rule).to.equal(false);
  });

  it('gives the picker the standard name', async () => {
    const drop = await mount('<dnd-file-drop accept="image/jpg, image/jpeg"></dnd-file-drop>');
    expect(drop.shadowRoot.querySelector('input').accept).to.equal('image/jpeg');
  });

  for (const [accept, taken] of [
    [{ 'image/*': ['.png'] }, 'a.png'],
    [{ 'image/*': [] }, 'a.png b.gif'],
    [{ 'image/gif': [], 'text/plain': ['.log'] }, 'b.gif c.txt d.log'],
    [{ '*/*': ['.log'] }, 'd.log'],
    [{}, 'a.png b.gif c.txt d.log'],
    ['{"image/*": [".png"], "text/plain": []}', 'a.png c.txt'],
    [new Set(['.png', 'text/plain']), 'a.png c.txt'],
  ]) {
    it(`as ${accept instanceof Set ? 'a set' : JSON.stringify(accept)} takes ${taken}`, async () => {
      const drop = await mount('<dnd-file-drop multiple></dnd-file-drop>');
      const files = [
        file('a.png', 'image/png'),
        file('b.gif', 'image/gif'),
        file('c.txt', 'text/plain'),
        file('d.log'),
      ];
      expect(await warningsOf(() => dropOn(Object.assign(drop, { accept }), ...files))).to.eql([]);
      expect(names(drop.files).join(' ')).to.equal(taken);
    });
  }
});

describe('a hovering file', () => {
  it('gets an effect that its source allows, and a copy where it can', async () => {
    const drop = await mount('<dnd-file-drop></dnd-file-drop>');
    const effects = { move: 'move', link: 'link', linkMove: 'link', copyMove: 'copy', uninitialized: 'copy' };
    for (const [allowed, effect] of Object.entries(effects)) {
      const { dataTransfer } = await fire('dragover', drop, [file('a')], ['Files'], allowed);
      expect(dataTransfer.dropEffect, allowed).to.equal(effect);
    }
  });

  it('changes the zone over a --dnd-duration that has no unit', async () => {
    const drop = await mount('<dnd-file-drop style="--dnd-duration: 300"></dnd-file-drop>');
    await fire('dragover', drop, [file('a')]);
    expect(getComputedStyle(part(drop, 'zone')).transitionDuration).to.equal('0.3s');
  });
});
