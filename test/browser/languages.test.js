import { expect } from '@open-wc/testing';
import '../../src/locales/de.ts';
import '../../src/files.ts';
import { register } from '../../src/language/register.ts';
import { devtools, frame, itIn, press, until } from '../support/input.js';
import { $, announced, mount, mountPage, twoColumns, zone } from '../support/board.js';

const button = () => $('drop').shadowRoot.querySelector('[part=button]').textContent.trim();
const instructions = () => $('a').getAttribute('aria-description');
const both = `<dnd-context>${twoColumns}</dnd-context><dnd-file-drop id="drop"></dnd-file-drop>`;

describe('languages', () => {
  it('are those of the nearest lang, across shadow roots', async () => {
    await mountPage(
      `<div lang="fr"><div lang="de-AT"><template shadowrootmode="open">${both}</template></div></div>`,
    );
    await press('Tab', 'Space');
    expect([announced(), button()]).to.eql(['a aufgenommen: To do, 1 von 3.', 'Datei auswählen']);
  });

  it('follow a change of lang, in a shadow root too', async () => {
    await mountPage(`<div><template shadowrootmode="open"><div id="part">${both}</div></template></div>`);
    await press('Tab');
    $('part').lang = 'de';
    await frame();
    expect([instructions().slice(0, 9), button()]).to.eql(['Leertaste', 'Datei auswählen']);
    $('part').lang = '';
    await frame();
    expect([instructions().slice(0, 5), button()]).to.eql(['Press', 'Choose a file']);
  });

  it('follow an element that is moved', async () => {
    await mountPage(`${both}<div id="german" lang="de"></div>`);
    $('german').append($('drop'));
    await until(() => button() === 'Datei auswählen');
  });

  itIn('chromium')('reach elements that were there before the locale', async () => {
    const names = async () =>
      (await devtools('Accessibility.getFullAXTree')).nodes.map(({ name }) => name?.value);
    const item = '<dnd-draggable><dnd-handle></dnd-handle>Mapa</dnd-draggable>';
    await mountPage(
      `<div lang="es"><dnd-context>${zone('todo', item) + zone('Hecho')}</dnd-context>${both}</div>`,
    );
    expect(await names()).to.include.members(['Move Mapa', 'Hecho: empty', 'Choose a file']);
    await import('../../src/locales/es.ts');
    await frame();
    expect(await names()).to.include.members(['Mover Mapa', 'Hecho: sin elementos', 'Elegir un archivo']);
  });

  it('give way to messages, and to English where a string is missing', async () => {
    register('de-LI', { context: { lifted: 'Hoi {item}: {place}' }, files: {} });
    register('eo', { context: { place: '{position} el {total}' }, files: {} });
    const context = await mount(undefined, { attributes: 'lang="de-LI"' });
    context.messages = { moved: 'Nun {place}' };
    await press('Tab', 'Space');
    expect(announced()).to.equal('Hoi a: To do, 1 von 3');
    await press('ArrowDown');
    expect(announced()).to.equal('Nun To do, 2 von 3');
    context.lang = 'eo';
    await press('Escape');
    await until(() => announced() === 'Returned a to 1 el 3.');
  });
});
