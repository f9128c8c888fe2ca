import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { isValid } from '../../demo/tracker/data/format.js';
import { fromLines, toLines } from '../../demo/tracker/data/formatting.js';
import { findWords, search, wordsOf } from '../../demo/tracker/data/search.js';
import { seed } from '../../demo/tracker/data/seed.js';
import { formatDuration, parseDuration } from '../../demo/tracker/data/time.js';

describe('the tracker’s data', () => {
  it('reads a length of time as people write it', () => {
    for (const typed of ['1h 30m', '1H30M', ' 1h30 ', '1:30', '1.5', '1,5 h', '90 min', '1 hour, 30 minutes'])
      assert.equal(parseDuration(typed), 90, typed);
    assert.equal(parseDuration('1w 2d'), 7 * 8 * 60);
    for (const typed of [
      '',
      '0',
      '-2h',
      'soon',
      '2 months',
      '1:75',
      '1.2.3',
      '2h and a bit',
      '1e9',
      '1,000h',
      '99999h',
    ])
      assert.equal(parseDuration(typed), undefined, typed);
    for (const minutes of [1, 60, 61, 6000]) assert.equal(parseDuration(formatDuration(minutes)), minutes);
  });

  it('keeps each character of a description with its styles', () => {
    const run = fc.record({
      text: fc.string({ minLength: 1, maxLength: 4 }),
      styles: fc.subarray(['bold', 'italic']),
    });
    const line = fc.record({ list: fc.constantFrom(undefined, 'bullets', 'numbers'), runs: fc.array(run) });
    const letters = (lines) =>
      lines.map(({ list, runs }) => [
        list,
        runs.flatMap(({ text, styles }) => [...text].map((each) => [each, styles])),
      ]);
    fc.assert(
      fc.property(fc.array(line, { minLength: 1 }), (lines) => {
        const { text, formatting } = fromLines(lines);
        assert.deepEqual(letters(toLines(text, formatting)), letters(lines));
      }),
      { seed: 19 },
    );
  });

  it('finds words whatever their case and accents, and takes none for a pattern', () => {
    const text = 'İyi 🙂 Café (a.*b) cafe';
    const found = (query) => findWords(text, wordsOf(query)).map(({ start, end }) => text.slice(start, end));
    assert.deepEqual(found('CAFE iyi'), ['İyi', 'Café', 'cafe']);
    assert.deepEqual(found('(a.* [ \\'), ['(a.*']);
  });

  it('puts the card that is named first, and titles before comments', () => {
    const ids = (query) => search(seed(), wordsOf(query)).map(({ card }) => card.id);
    assert.deepEqual(ids('2'), ['DND-2', 'DND-12', 'DND-20']);
    assert.deepEqual(ids('task'), ['DND-14', 'DND-2', 'DND-6']);
  });

  it('takes a card with a broken part for damage', () => {
    assert.ok(isValid(seed()));
    for (const fields of [
      { assignees: ['constructor'] },
      { estimate: 0 },
      { formatting: [{ style: 'script', start: 0, end: 1 }] },
      { comments: [{ id: 'a', team: null, text: 'b', time: 'never' }] },
      { timeLog: undefined },
    ]) {
      const data = seed();
      Object.assign(data.cards['DND-1'], fields);
      assert.ok(!isValid(data), JSON.stringify(fields));
    }
  });
});
