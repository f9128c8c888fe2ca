/** Lets the page handle input and draw. A timer would do, but in a hidden tab it takes a second or more. */
export function giveTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

const sortedAtOnce = 2000;

/** Sorts a long list by halves, with turns for the page between them. */
export async function sortInTurns<T>(list: T[], compare: (a: T, b: T) => number): Promise<T[]> {
  if (list.length <= sortedAtOnce) return [...list].sort(compare);
  const middle = list.length >> 1;
  const first = await sortInTurns(list.slice(0, middle), compare);
  await giveTurn();
  const second = await sortInTurns(list.slice(middle), compare);
  await giveTurn();
  // Engines notice the two sorted runs, and only merge them.
  return first.concat(second).sort(compare);
}
