// The least that lands a card: no feedback, and one DOM move on release.
export function enable() {
  let card;
  addEventListener('pointerdown', ({ target }) => (card = target.closest('.card')));
  addEventListener('pointermove', () => {});
  addEventListener('pointerup', ({ target }) => card && target.closest('.card')?.after(card));
}
