/** Options for a test or suite that plain `npm test` leaves to `--all`: `it('…', slow, async () => {})`. */
export const slow = { skip: !!process.env.SKIP_SLOW && 'slow' };
