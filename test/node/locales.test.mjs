import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { runInThisContext } from 'node:vm';
import { defaultMessages } from '../../dist/board/messages.js';
import { messagesFor } from '../../dist/files/messages.js';
import { englishTexts } from '../../dist/files/texts.js';
import { localeOf, REGISTRY } from '../../dist/language/lookup.js';
import { root } from '../../scripts/run.mjs';

const tags =
  `ar bg cs da de el en es et fi fr he hr hu it ja ko lt lv nb nl pl pt pt-BR ro ru sk sl sr sv tr uk
  zh-Hans zh-Hant`.split(/\s+/);
const folder = join(root, 'dist/locales');
const load = (tag) => runInThisContext(readFileSync(join(folder, `${tag}.js`), 'utf8'));

/** What a locale's file registers. */
function translationOf(tag) {
  let registered;
  globalThis[REGISTRY] = { add: (...entry) => (registered = entry) };
  load(tag);
  delete globalThis[REGISTRY];
  assert.equal(registered[0], tag);
  return registered[1];
}

/** All that the registry asks of an element. */
const elementIn = (lang) => ({ getRootNode() {}, closest: () => ({ getAttribute: () => lang }) });

function inLanguage(lang, ...loaded) {
  delete globalThis[REGISTRY];
  loaded.forEach(load);
  return elementIn(lang);
}

/** `items` is the count with its noun. */
const factsIn = (form) =>
  [...form.replace('{items}', '{count}').matchAll(/{(\w*)}/g)].map(([, fact]) => fact).sort();

/** These forms are for one number only, so a language may spell it out. */
const spelledOut = { ar: ['zero', 'one', 'two'], he: ['one', 'two'] };

describe('the locales', () => {
  it('are those that are promised, in the package and in the demo', () => {
    const built = readdirSync(folder).filter((file) => file.endsWith('.js'));
    assert.deepEqual(built.sort(), tags.map((tag) => `${tag}.js`).sort());
    const [, offered] = readFileSync(join(root, 'demo/languages.html'), 'utf8').match(/tags =\s+`([^`]+)`/);
    assert.deepEqual(offered.split(/\s+/).sort(), tags.toSorted());
  });

  for (const tag of tags) {
    it(`have every key, fact and plural form in ${tag}`, () => {
      const translation = translationOf(tag);
      const rules = new Intl.PluralRules(tag);
      const usual = new Set(Array.from({ length: 200 }, (_, count) => rules.select(count)));
      for (const [part, english] of Object.entries({ context: defaultMessages, files: englishTexts })) {
        assert.deepEqual(Object.keys(translation[part]).sort(), Object.keys(english).sort());
        for (const [key, text] of Object.entries(translation[part])) {
          const forms = typeof text === 'string' ? { other: text } : text;
          const wanted = factsIn(english[key].other ?? english[key]);
          for (const [category, form] of Object.entries(forms)) {
            const facts = spelledOut[tag]?.includes(category) ? [] : wanted;
            assert.deepEqual(factsIn(form), facts, `${key}: ${form}`);
            assert.ok(form.trim(), key);
          }
          if (forms.one)
            assert.deepEqual(
              [...usual].filter((category) => !forms[category]),
              [],
              key,
            );
        }
      }
    });
  }

  const plurals = {
    ru: {
      1: ['1 элемент', '1 файл'],
      2: ['2 элемента', '2 файла'],
      5: ['5 элементов', '5 файлов'],
      11: ['11 элементов', '11 файлов'],
      21: ['21 элемент', '21 файл'],
      22: ['22 элемента', '22 файла'],
    },
    pl: {
      1: ['1 element', '1 plik'],
      2: ['2 elementy', '2 pliki'],
      5: ['5 elementów', '5 plików'],
      12: ['12 elementów', '12 plików'],
      21: ['21 elementów', '21 plików'],
      22: ['22 elementy', '22 pliki'],
    },
    'ar-u-nu-latn': {
      1: ['عنصر واحد', 'ملف واحد'],
      2: ['عنصران', 'ملفان'],
      3: ['3 عناصر', '3 ملفات'],
      11: ['11 عنصرًا', '11 ملفًا'],
      100: ['100 عنصر', '100 ملف'],
      103: ['103 عناصر', '103 ملفات'],
    },
  };
  for (const [lang, cases] of Object.entries(plurals)) {
    it(`count in ${lang}`, () => {
      const element = inLanguage(lang, lang.slice(0, 2));
      const { several, selection } = localeOf(element).context;
      for (const [key, [items, files]] of Object.entries(cases)) {
        const count = Number(key);
        assert.equal(several({ count }), items);
        assert.ok(selection({ count }).endsWith(` ${items}.`), selection({ count }));
        assert.ok(messagesFor(element).reading(count).endsWith(` ${files}…`));
      }
    });
  }

  it('serve the languages that fall back to them', () => {
    const expected = {
      'de-AT': 'Abbrechen',
      DE_ch: 'Abbrechen',
      no: 'Avbryt',
      iw: 'ביטול',
      th: 'Cancel',
      '': 'Cancel',
      'not a tag': 'Cancel',
    };
    for (const [lang, cancel] of Object.entries(expected)) {
      assert.equal(messagesFor(inLanguage(lang, 'de', 'nb', 'he')).cancel, cancel, lang);
    }
  });

  it('tell scripts and regions apart', () => {
    const expected = {
      zh: '选择文件',
      'zh-CN': '选择文件',
      'zh-TW': '選擇檔案',
      'zh-Hans-HK': '选择文件',
      pt: 'Escolher ficheiros',
      'pt-AO': 'Escolher ficheiros',
      'pt-br': 'Escolher arquivos',
    };
    for (const [lang, choose] of Object.entries(expected)) {
      assert.equal(
        messagesFor(inLanguage(lang, 'pt-BR', 'pt', 'zh-Hans', 'zh-Hant')).choose(true),
        choose,
        lang,
      );
    }
  });

  it("write numbers, sizes and lists as the region does, and leave users' text alone", () => {
    const place = (lang) => localeOf(inLanguage(lang, 'de', 'ar')).context.place;
    assert.equal(
      place('de')({ zone: '{total} $& 1000', position: 2, total: 12_000 }),
      '{total} $& 1000, 2 von 12.000',
    );
    assert.equal(place('ar-EG')({ zone: 'أ', position: 2, total: 10 }), 'أ، ٢ من ١٠');
    const { size, invalidType } = messagesFor(inLanguage('de', 'de'));
    assert.match(size(1_500_000), /^1,5\sMB$/);
    assert.match(invalidType('a.exe', ['image', 'PDF']), /: Bild und PDF\.$/);
  });

  it('fall back to English for a string that is missing', () => {
    const element = inLanguage('eo', 'de');
    globalThis[REGISTRY].add('eo', { context: {}, files: { cancel: 'Nuligi' } });
    const { cancel, clear } = messagesFor(element);
    assert.deepEqual([cancel, clear], ['Nuligi', 'Clear']);
  });

  it('are in no script of the kit', () => {
    assert.doesNotMatch(readFileSync(join(root, 'dist/dnd-elements.all.min.js'), 'utf8'), /Abbrechen/);
  });
});
