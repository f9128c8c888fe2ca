import { expect } from '@open-wc/testing';
import { readFiles } from '../../../src/files/read-files.ts';
import { frame, itSlow, mouse, press, until } from '../../support/input.js';
import {
  dropOn,
  file,
  fire,
  folder,
  mount,
  names,
  part,
  record,
  spoken,
  texts,
  warningsOf,
} from './support.js';

/** Drops files, and returns each one's error codes by its path. */
async function verdicts(drop, ...files) {
  const events = record(drop, 'files:dropped');
  await dropOn(drop, ...files);
  const { accepted, rejected } = events[0].detail;
  return Object.fromEntries([
    ...accepted.map(({ path }) => [path, '']),
    ...rejected.map(({ file, errors }) => [file.path, errors.map(({ code }) => code).join()]),
  ]);
}

describe('accept', () => {
  for (const [accept, name, type, isTaken] of [
    ['text/csv', 'a.csv', '', true],
    ['text/csv', 'a.CSV', 'application/vnd.ms-excel', true],
    ['text/csv', 'a.xls', 'application/vnd.ms-excel', false],
    ['text/csv;charset=utf-8', 'a.csv', 'text/csv', true],
    ['application/zip', 'a.zip', 'application/x-zip-compressed', true],
    ['application/json', 'a.json', '', true],
    ['.pdf', 'SCAN.PDF', '', true],
    ['.PDF', 'scan.pdf', '', true],
    ['.pdf', 'a.pdf.exe', '', false],
    ['.tar.gz', 'a.tar.gz', 'application/gzip', true],
    ['image/*', 'a.heic', '', true],
    ['image/*', 'png', '', false],
    ['image/*', 'a.constructor', '', false],
    ['image/png, .txt', 'a.txt', 'text/plain', true],
    ['image/png .txt', 'a.txt', 'text/plain', true],
    ['*/*', 'Makefile', '', true],
  ]) {
    it(`"${accept}" ${isTaken ? 'takes' : 'refuses'} ${name} of type "${type}"`, async () => {
      const drop = await mount(`<dnd-file-drop accept="${accept}"></dnd-file-drop>`);
      expect(await verdicts(drop, file(name, type))).to.eql({ [name]: isTaken ? '' : 'file-invalid-type' });
    });
  }

  it('takes an array, and tells the picker the extensions too', async () => {
    const drop = await mount('<dnd-file-drop></dnd-file-drop>');
    drop.accept = ['text/csv', '.pdf'];
    await drop.updateComplete;
    expect(drop.shadowRoot.querySelector('input').accept).to.equal('text/csv,.pdf,.csv');
  });
});

describe('limits', () => {
  it('keeps the good files, and shows and announces why the others were refused', async () => {
    const drop = await mount(
      '<dnd-file-drop multiple accept=".a" min-size="2" max-size="1 kB"></dnd-file-drop>',
    );
    const files = [file('1.a', '', 1), file('2.a', '', 2), file('3.a', '', 1000), file('4.b', '', 1001)];
    expect(await verdicts(drop, ...files)).to.eql({
      '1.a': 'file-too-small',
      '2.a': '',
      '3.a': '',
      '4.b': 'file-invalid-type,file-too-large',
    });
    expect(names(drop.files)).to.eql(['2.a', '3.a']);
    expect(texts(drop, 'error')).to.eql([
      '1.a is smaller than 2 bytes.',
      '4.b is not an accepted type of file. Accepted: A.',
      '4.b is larger than 1 kB.',
    ]);
    expect(spoken(drop)).to.equal(['Added 2 files.', ...texts(drop, 'error')].join(' '));
  });

  it('counts the files it holds towards max-files, but neither refused nor repeated ones', async () => {
    const drop = await mount('<dnd-file-drop multiple max-files="2" max-size="5"></dnd-file-drop>');
    await dropOn(drop, file('a'));
    expect(await verdicts(drop, file('big', '', 6), file('b'), file('c'), file('a'))).to.eql({
      big: 'file-too-large',
      b: '',
      c: 'too-many-files',
      a: '',
    });
    expect(names(drop.files)).to.eql(['b', 'a']);
  });

  it('holds one file without multiple, and replaces it only with a good one', async () => {
    const drop = await mount('<dnd-file-drop max-size="1KiB"></dnd-file-drop>');
    expect(await verdicts(drop, file('a'), file('b'))).to.eql({ a: '', b: 'too-many-files' });
    await dropOn(drop, file('c', '', 1024));
    await dropOn(drop, file('d', '', 1025));
    expect(names(drop.files)).to.eql(['c']);
  });

  it('warns once of each mistake in its attributes, and still works', async () => {
    const warnings = await warningsOf(async () => {
      const drop = await mount('<dnd-file-drop accept="*.pdf" max-size="big" max-files="3"></dnd-file-drop>');
      expect(await verdicts(drop, file('a.pdf'))).to.eql({ 'a.pdf': '' });
    });
    expect(warnings).to.have.length(3);
    expect(warnings.join()).to.match(/"\*\.pdf".*multiple.*max-size="big"/);
  });

  it('sums up a long list of errors', async () => {
    const drop = await mount('<dnd-file-drop></dnd-file-drop>');
    await dropOn(drop, ...Array.from({ length: 31 }, (_, index) => file(`${index}`)));
    expect(texts(drop, 'error').slice(10)).to.eql(['And 20 more problems.']);
  });

  it('speaks the language it is given', async () => {
    const drop = await mount('<dnd-file-drop max-size="2" required></dnd-file-drop>');
    drop.messages = {
      size: (n) => `${n} o`,
      tooLarge: (name, max) => `${name} dépasse ${max}.`,
      required: 'Requis',
    };
    await dropOn(drop, file('a'));
    expect(texts(drop, 'error')).to.eql(['a dépasse 2 o.']);
    expect(drop.validationMessage).to.equal('Requis');
  });

  it('takes plain words for any message, and keeps English for one that is missing', async () => {
    const drop = await mount('<dnd-file-drop max-size="2" required></dnd-file-drop>');
    drop.messages = { prompt: 'Ici', tooLarge: 'Trop gros.', choose: undefined, required: null };
    await dropOn(drop, file('a'));
    expect(texts(drop, 'zone')[0]).to.match(/^Ici\s+Choose a file$/);
    expect([texts(drop, 'error'), drop.validationMessage]).to.eql([['Trop gros.'], 'Please choose a file.']);
  });

  it('counts by the limit that holds when the checks end', async () => {
    const drop = await mount('<dnd-file-drop multiple></dnd-file-drop>');
    drop.validator = () => void (drop.multiple = false);
    expect(await verdicts(drop, file('a'), file('b'))).to.eql({ a: '', b: 'too-many-files' });
  });
});

describe('validator', () => {
  it('may answer with a message, errors, a boolean or a promise', async () => {
    const drop = await mount('<dnd-file-drop multiple></dnd-file-drop>');
    const own = { code: 'own', message: 'Mine' };
    const answers = { a: null, b: true, c: [], d: 'No', e: false, f: [own, 'No'], g: Promise.resolve(own) };
    drop.validator = ({ name }) => answers[name];
    expect(await verdicts(drop, ...Object.keys(answers).map((name) => file(name)))).to.eql({
      ...{ a: '', b: '', c: '' },
      ...{ d: 'file-invalid', e: 'file-invalid', f: 'own,file-invalid', g: 'own' },
    });
    expect(texts(drop, 'error')).to.eql(['No', 'e was not accepted.', 'Mine', 'No', 'Mine']);
  });

  it('gets the usual code for an error that has none', async () => {
    const drop = await mount('<dnd-file-drop multiple></dnd-file-drop>');
    drop.validator = ({ name }) => (name === 'a' ? new Error('No') : { message: 'Nor' });
    expect(await verdicts(drop, file('a'), file('b'))).to.eql({ a: 'file-invalid', b: 'file-invalid' });
    expect(texts(drop, 'error')).to.eql(['No', 'Nor']);
  });

  it('refuses the file and reports the error when it throws', async () => {
    const drop = await mount('<dnd-file-drop multiple></dnd-file-drop>');
    const { reportError } = window;
    const reported = [];
    window.reportError = (error) => reported.push(error.name);
    drop.validator = ({ name }) => JSON.parse(name);
    const result = await verdicts(drop, file('bad'), file('true'));
    window.reportError = reportError;
    expect(result).to.eql({ bad: 'file-invalid', true: '' });
    expect(reported).to.eql(['SyntaxError']);
  });

  for (const [how, stop] of [
    ['a reset', (drop) => drop.form.reset()],
    ['the Cancel button', (drop) => mouse.click(part(drop, 'cancel'))],
  ]) {
    it(`holds the form back while it works, until ${how} ends the wait`, async () => {
      const drop = await mount('<form><dnd-file-drop></dnd-file-drop></form>');
      const events = record(drop, 'files:dropped');
      let answer;
      drop.validator = () => new Promise((resolve) => (answer = resolve));
      await fire('drop', drop, [file('a')]);
      expect(drop.form.checkValidity()).to.equal(false);
      await stop(drop);
      expect(drop.form.checkValidity()).to.equal(true);
      answer(true);
      await frame();
      expect([events, drop.files]).to.eql([[], []]);
    });
  }

  it('does not let a slow answer replace a later file', async () => {
    const drop = await mount('<dnd-file-drop></dnd-file-drop>');
    let answer;
    drop.validator = ({ name }) => name !== 'slow' || new Promise((resolve) => (answer = resolve));
    await fire('drop', drop, [file('slow')]);
    await dropOn(drop, file('quick'));
    answer(true);
    await frame();
    expect(names(drop.files)).to.eql(['quick']);
  });
});

describe('folders', () => {
  const numbered = (length) => Array.from({ length }, (_, index) => `${index}.txt`);

  it('names the parts that cannot be read, and keeps the rest', async () => {
    const drop = await mount('<dnd-file-drop multiple></dnd-file-drop>');
    const tree = folder('top', ['a', 'locked', folder('top/sub', ['b', folder('top/sub/locked', ['c'])])]);
    expect(await verdicts(drop, tree)).to.eql({
      'top/a': '',
      'top/sub/b': '',
      'top/locked': 'file-unreadable',
      'top/sub/locked': 'file-unreadable',
    });
    expect(texts(drop, 'error')).to.include('top/locked could not be read.');
  });

  itSlow('shows its progress', async () => {
    const drop = await mount('<dnd-file-drop multiple></dnd-file-drop>');
    await fire('drop', drop, [folder('top', numbered(10_000))]);
    await until(() => /Reading [\d,]+ files/.test(texts(drop, 'progress')));
    await until(() => drop.files.length === 10_000);
    await drop.updateComplete;
    expect(texts(drop, 'progress')).to.eql([]);
  });

  it('no longer says that it is reading once cancelled, and keeps the focus', async () => {
    const drop = await mount('<dnd-file-drop></dnd-file-drop>');
    drop.validator = () => new Promise(() => {});
    await fire('drop', drop, [folder('top', ['a'])]);
    expect(spoken(drop)).to.equal('Reading…');
    part(drop, 'cancel').focus();
    await press('Enter');
    expect([spoken(drop), drop.shadowRoot.activeElement.part.value]).to.eql(['', 'button']);
  });

  itSlow('gives the page turns while it sorts a large folder', async () => {
    const paths = numbered(5000);
    const { Collator } = Intl;
    const { compare } = new Collator('en', { numeric: true });
    const { port1, port2 } = new MessageChannel();
    let comparisons = 0;
    let beforeFirstTurn;
    port1.onmessage = () => (beforeFirstTurn = comparisons);
    Intl.Collator = class {
      compare = (a, b) => {
        if (!comparisons++) port2.postMessage(null);
        return compare(a, b);
      };
    };
    const shuffled = paths.map((_, index) => paths[(index * 37) % paths.length]);
    const items = [{ webkitGetAsEntry: () => folder('top', shuffled) }];
    const { files } = await readFiles({ items }).finally(() => (Intl.Collator = Collator));
    expect(names(files)).to.eql(paths.map((name) => `top/${name}`));
    expect(beforeFirstTurn).to.be.below(comparisons);
  });

  it('says so when a folder is empty', async () => {
    const drop = await mount('<dnd-file-drop></dnd-file-drop>');
    await dropOn(drop, folder('top', ['.DS_Store']));
    expect(texts(drop, 'error')).to.eql(['No files were found.']);
  });

  it('refuses the whole of a folder that is past the limit or loops, and only that', async () => {
    const children = [];
    children.push(folder('loop', children));
    const roots = [folder('fits', numbered(5)), folder('big', numbered(6)), children[0]];
    const items = roots.map((root) => ({ webkitGetAsEntry: () => root }));
    const { files, failures } = await readFiles({ items }, { limit: 5 });
    expect(names(files)).to.eql(numbered(5).map((name) => `fits/${name}`));
    expect(failures.map(({ file, code }) => `${file.path} ${code}`)).to.eql([
      'big folder-too-large',
      'loop folder-too-large',
    ]);
  });
});
