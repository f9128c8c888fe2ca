import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { focus } from '../support/demo-checks.mjs';
import { item, orderOf, press, pressAndSettle, textOf, usePages } from '../support/pages.mjs';

describe('the languages demo', () => {
  const open = usePages();

  async function choose(page, tag, button) {
    await page.select('select', tag);
    await page.waitForSelector(`aria/${button}`);
  }

  it('switches to German, then to Arabic, which runs from right to left', async () => {
    const page = await open('/demo/languages.html');
    await choose(page, 'de', 'Dateien auswählen');
    await focus(page, item('KE'));
    await press(page, 'Space');
    assert.equal(await textOf(page, '#caption'), 'Kenia aufgenommen: dieses Jahr, 2 von 3.');
    await pressAndSettle(page, 'Escape');

    await choose(page, 'ar', 'اختيار ملفات');
    await pressAndSettle(page, 'Space', 'ArrowLeft', 'Space');
    assert.deepEqual(await orderOf(page), { first: ['JP', 'PE'], second: ['NO', 'KE'] });
    assert.match(await textOf(page, '#caption'), /^تم الإفلات: كينيا\./);
  });
});
