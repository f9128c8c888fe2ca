import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { announced } from '../support/demo-checks.mjs';
import { sectionsOf } from '../support/markdown.mjs';
import {
  drag,
  item,
  moveTo,
  orderOf,
  pickUp,
  pointIn,
  press,
  pressAndSettle,
  settled,
  styleOf,
  usePages,
  zone,
} from '../support/pages.mjs';
import { recordLogs, useScratchSite } from '../support/scratch-site.mjs';
import { slow } from '../support/slow.mjs';

/** Loads the classic script, and lets an example import from it by the package's name. */
const head = `<!doctype html><meta charset="utf-8"><script src="dnd-elements.min.js"></script>
  <script type="importmap">
    { "imports": { "dnd-elements": "data:text/javascript,export const { applyDrop } = DndElements" } }
  </script>`;

const assertOrder = async (page, expected) => assert.deepEqual(await orderOf(page), expected);
const above = (page, selector) => pointIn(page, selector, 0.5, 0.2);
const boxOf = async (page, selector) => (await page.$(selector)).boundingBox();

/** For each file, what the example under each heading must do. */
const checks = {
  'README.md': {
    async 'dnd-elements'(page, logs) {
      await drag(page, item('t1'), zone('done'));
      await assertOrder(page, { todo: [], done: ['t1'] });
      assert.deepEqual(await logs(), [[{ dropzoneId: 'done', index: 0 }]]);
    },
  },

  'docs/events.md': {
    async 'The order of events'(page, logs) {
      await drag(page, item('docs'), zone('done'));
      assert.deepEqual(
        (await logs()).map((values) => values.join(' ')),
        ['start todo', 'enter todo', 'leave todo', 'enter done', 'dropped done', 'stop done'],
      );
    },
    async Cancelling(page) {
      page.once('dialog', (dialog) => dialog.dismiss());
      await drag(page, item('invoice'), '#archive');
      await assertOrder(page, { inbox: ['invoice'], archive: [] });
      page.once('dialog', (dialog) => dialog.accept());
      await drag(page, item('invoice'), '#archive');
      await assertOrder(page, { inbox: [], archive: [] });
    },
  },

  'docs/rules.md': {
    async 'The five checks'(page) {
      async function zonesThatAccept(id) {
        await pickUp(page, item(id));
        const ids = await page.$$eval(':state(active)', (zones) => zones.map((each) => each.dropzoneId));
        await page.mouse.up();
        await settled(page);
        return ids.join(' ');
      }
      assert.equal(await zonesThatAccept('milk'), 'shop fridge bag');
      assert.equal(await zonesThatAccept('soap'), 'shop bag');
      assert.equal(await zonesThatAccept('plum'), 'shop bowl fridge bag');
      await drag(page, item('pear'), zone('bowl'));
      assert.equal(await zonesThatAccept('plum'), 'shop fridge bag');
    },
    async 'Your own rule'(page) {
      for (const id of ['#piano', '#books']) await drag(page, id, '#bike');
      await assertOrder(page, { dock: ['piano'], bike: ['books'] });
    },
    async 'A rule for each place'(page) {
      await drag(page, '#plants', '#outage');
      await assertOrder(page, { queue: ['outage', 'plants', 'invoice'] });
    },
    async 'Limiting movement'(page) {
      const [before, steps] = [await boxOf(page, item('mix')), await boxOf(page, zone('steps'))];
      await pickUp(page, item('mix'));
      await moveTo(page, { x: 20, y: 700 });
      const held = await boxOf(page, item('mix'));
      assert.deepEqual([held.x, held.y + held.height], [before.x, steps.y + steps.height]);
      await page.mouse.up();
      await settled(page);
      await assertOrder(page, { steps: ['bake', 'mix'] });
    },
  },

  'docs/aiming.md': {
    async 'Another rule'(page) {
      await drag(page, '#ball', { x: 600, y: 700 });
      await assertOrder(page, { left: [], right: ['ball'] });
    },
  },

  'docs/folders.md': {
    async 'Dropping onto an item'(page) {
      await drag(page, item('map'), 'summary');
      await assertOrder(page, { files: ['trips'], 'in-trips': ['tickets', 'map'] });
    },
    async 'Springing open'(page) {
      await pickUp(page, item('map'));
      await moveTo(page, item('trips'));
      await page.waitForSelector(zone('in-trips'), { visible: true });
      await pressAndSettle(page, 'Escape');
      assert.equal(await styleOf(page, zone('in-trips'), 'display'), 'none');
    },
    async Previews(page) {
      await pickUp(page, item('map'));
      assert.equal(await page.$eval('.count', ({ textContent }) => textContent), '2 files');
    },
  },

  'docs/styling.md': {
    async Layout(page) {
      await pressAndSettle(page, 'Tab', 'Space', 'ArrowDown', 'Space');
      await assertOrder(page, { seasons: ['summer', 'autumn', 'spring', 'winter'] });
    },
    async 'States and parts'(page) {
      await pickUp(page, item('docs'));
      await moveTo(page, zone('done'));
      const placeholder = `${zone('done')} >>> [part=placeholder]`;
      assert.deepEqual(
        [
          await styleOf(page, item('docs'), 'rotate'),
          await styleOf(page, item('docs'), 'borderRadius'),
          await styleOf(page, zone('done'), 'outlineStyle'),
          await styleOf(page, zone('todo'), 'outlineStyle'),
          await styleOf(page, `${zone('todo')} >>> [part~=zone]`, 'backgroundColor'),
          await styleOf(page, `${zone('done')} >>> [part~=zone]`, 'borderColor'),
          await styleOf(page, placeholder, 'borderStyle'),
        ],
        ['2deg', '2px', 'solid', 'none', 'rgb(240, 255, 240)', 'rgb(0, 128, 128)', 'dotted'],
      );
    },
    async 'Plain elements and classes'(page) {
      await pickUp(page, 'li');
      assert.deepEqual(
        [
          await styleOf(page, 'li', 'fontWeight'),
          await styleOf(page, 'ul', 'backgroundColor'),
          await styleOf(page, 'dnd-context >>> [part=placeholder]', 'borderColor'),
        ],
        ['700', 'rgb(240, 255, 240)', 'rgb(0, 128, 128)'],
      );
    },
  },

  'docs/markup.md': {
    async 'Handles and controls'(page) {
      await page.click('input');
      assert.ok(await page.$('input:checked'));
      await drag(page, item('cook'), await above(page, item('shop')));
      await assertOrder(page, { chores: ['shop', 'cook'] });
      await drag(page, `${item('cook')} dnd-handle`, await above(page, item('shop')));
      await assertOrder(page, { chores: ['cook', 'shop'] });
    },
    async 'Plain elements'(page) {
      await drag(page, 'tr + tr button', await above(page, 'tr'));
      await assertOrder(page, { songs: ['finale', 'intro'] });
      assert.equal(await announced(page), 'Dropped Finale in Songs, 1 of 2.');
    },
    async 'Markup that you cannot change'(page) {
      await drag(page, '#typo h3', await above(page, '#bug'));
      await assertOrder(page, { open: ['typo', 'bug'], closed: [] });
    },
    async Forms(page) {
      await drag(page, item('coffee'), await above(page, item('tea')));
      await page.click('[type=reset]');
      await assertOrder(page, { ranking: ['tea', 'coffee'] });
      await drag(page, item('coffee'), await above(page, item('tea')));
      await Promise.all([page.waitForNavigation(), page.click('[type=submit]')]);
      assert.equal(new URL(page.url()).search, '?rank=coffee&rank=tea');
    },
    async 'Nested zones'(page) {
      await drag(page, item('map'), zone('in-trips'));
      await assertOrder(page, { root: ['trips'], 'in-trips': ['map'] });
    },
    async 'Wrappers and shadow roots'(page) {
      await drag(page, item('docs'), `board-column >>> ${zone('done')}`);
      await assertOrder(page, { todo: [], done: ['docs'] });
      assert.ok(await page.$('board-column + board-column > dnd-draggable'));
    },
  },

  'docs/data.md': {
    async 'Controlled lists'(page) {
      await pressAndSettle(page, 'Tab', 'Space', 'ArrowDown', 'Space');
      await assertOrder(page, { todo: [], done: ['1'] });
      assert.ok(await page.$(`${item('1')}:focus`));
    },
    async 'Saving a drop'(page) {
      await page.evaluate(() => {
        window.fetch = (_address, { body }) => new Promise((answer) => (window.request = { body, answer }));
      });
      async function dropAndAnswer(status) {
        await pickUp(page, item('docs'));
        await moveTo(page, zone('done'));
        await page.mouse.up();
        await page.waitForSelector(`${zone('done')} > :state(pending)`);
        await page.evaluate((status) => window.request.answer(new Response(null, { status })), status);
        await settled(page);
      }
      await dropAndAnswer(500);
      await assertOrder(page, { todo: ['docs'], done: [] });
      await dropAndAnswer(204);
      await assertOrder(page, { todo: [], done: ['docs'] });
      assert.deepEqual(await page.evaluate(() => JSON.parse(window.request.body)), [
        { id: 'docs', from: { dropzoneId: 'todo', index: 0 }, to: { dropzoneId: 'done', index: 0 } },
      ]);
    },
    async 'Saving the order'(page) {
      await drag(page, item('docs'), zone('done'));
      await page.reload();
      await assertOrder(page, { todo: ['icons'], done: ['docs'] });
      assert.equal(await page.evaluate(() => localStorage.order), '{"todo":["icons"],"done":["docs"]}');
    },
    async 'Moving from script, and undo'(page) {
      await page.click('#finish');
      await settled(page);
      await assertOrder(page, { todo: [], done: ['docs'] });
      await page.click('#undo');
      await settled(page);
      await assertOrder(page, { todo: ['docs'], done: [] });
    },
    async Selection(page, logs) {
      await page.click(item('receipt'));
      await page.keyboard.down('Control');
      await page.click(item('bill'));
      await page.keyboard.up('Control');
      assert.deepEqual(await logs(), [[['receipt']], [['bill', 'receipt']]]);
      await drag(page, item('receipt'), zone('paid'));
      await assertOrder(page, { inbox: ['letter'], paid: ['bill', 'receipt'] });
    },
    async 'Copy and swap'(page) {
      await drag(page, item('chart'), zone('page'));
      const [copy] = (await orderOf(page)).page;
      assert.match(copy, /^chart-\w+$/);
      await drag(page, item(copy), zone('palette'));
      await assertOrder(page, { palette: ['chart'], page: [copy], banner: ['logo'] });
      await drag(page, item(copy), item('logo'));
      await assertOrder(page, { palette: ['chart'], page: ['logo'], banner: [copy] });
    },
    async 'Free layouts'(page) {
      const corner = async () => {
        const [note, wall] = [await boxOf(page, item('note')), await boxOf(page, zone('wall'))];
        return [note.x - wall.x, note.y - wall.y].map(Math.round);
      };
      const { x, y } = await pointIn(page, item('note'));
      await drag(page, { x, y }, { x: x + 100, y: y + 50 });
      assert.deepEqual(await corner(), [120, 70]);
      await page.click(item('note'));
      await pressAndSettle(page, 'Space', 'ArrowRight', 'Space');
      assert.deepEqual(await corner(), [130, 70]);
    },
    async 'Filtered and virtual lists'(page, logs) {
      await drag(page, item('plum'), await above(page, item('pear')));
      assert.deepEqual(await logs(), [[['apple', 'plum', 'pear', 'fig']]]);
      await assertOrder(page, { fruit: ['plum', 'pear'] });
    },
  },

  'docs/accessibility.md': {
    async 'Click to move'(page) {
      await page.click(item('docs'));
      await page.waitForSelector('aria/Move to Done');
      await page.click(zone('done'));
      await settled(page);
      await assertOrder(page, { todo: [], done: ['docs'] });
    },
    async Messages(page) {
      await press(page, 'Tab', 'Space');
      assert.equal(await announced(page), 'Einkaufen aufgenommen: Offen, 1 von 2.');
      await pressAndSettle(page, 'ArrowDown', 'Space');
      assert.equal(await announced(page), 'Einkaufen ist jetzt auf Platz 2.');
    },
  },
};

describe("the manual's examples", () => {
  const open = usePages();
  const save = useScratchSite();

  for (const [file, checksByHeading] of Object.entries(checks)) {
    const examples = sectionsOf(file).flatMap(({ heading, blocks }) =>
      blocks.filter(({ language }) => language !== 'sh').map(({ code }) => ({ heading, code })),
    );

    it(`${file}: each has a check`, () => {
      assert.deepEqual(
        examples.map(({ heading }) => heading),
        Object.keys(checksByHeading),
      );
    });

    for (const { heading, code } of examples) {
      it(`${file}: ${heading}`, file === 'README.md' ? {} : slow, async () => {
        // The README's page loads the kit itself, and some guides need the full script.
        const page = await open(
          save(
            'index.html',
            file === 'README.md'
              ? code
              : (/aiming|folders/.test(file) || /canDropAt/.test(code)
                  ? head.replace('.min', '.all.min')
                  : head) + code,
          ),
        );
        await checksByHeading[heading](page, await recordLogs(page));
      });
    }
  }
});
