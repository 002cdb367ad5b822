import { expect, test } from 'vitest';
import { Batches } from '#tasks';

/** Doubles numbers. A batch waits for `gate`, and fails if it holds a 13. */
function doubler({ gate = () => undefined, mayBlameOne = () => true } = {}) {
  const runs = [];
  const batches = new Batches({
    async run(key, items) {
      runs.push([key, ...items]);
      await gate(items);
      if (items.includes(13)) throw new Error('Unlucky');
      return items.map((item) => item * 2);
    },
    mayBlameOne,
  });
  const add = (key, item) => batches.add(key, item).catch(({ message }) => message);
  return { runs, add };
}

test('items of one key go together, at most 100 at a time, and each gets its own result', async () => {
  const { runs, add } = doubler();
  const items = Array.from({ length: 150 }, (_, index) => 100 + index);
  const results = await Promise.all([add(2, 7), ...items.map((item) => add(1, item))]);
  expect(results).toEqual([14, ...items.map((item) => item * 2)]);
  expect(runs).toEqual([
    [2, 7],
    [1, ...items.slice(0, 100)],
    [1, ...items.slice(100)],
  ]);
});

test('what arrives during a batch is the next one, which starts even if the first never ends', async () => {
  let later;
  const { runs, add } = doubler({
    gate: (items) => items[0] === 1 && new Promise(() => (later = Promise.all([add(1, 2), add(1, 3)]))),
  });
  void add(1, 1);
  await expect.poll(() => later).toEqual([4, 6]);
  expect(runs).toEqual([
    [1, 1],
    [1, 2, 3],
  ]);
});

test.for([
  [true, [2, 'Unlucky', 6]],
  [false, ['Unlucky', 'Unlucky', 'Unlucky']],
])('if a failure may be one item’s fault (%s), the results are %j', async ([isBlamed, results]) => {
  const { add } = doubler({ mayBlameOne: () => isBlamed });
  expect(await Promise.all([1, 13, 3].map((item) => add(1, item)))).toEqual(results);
  expect(await add(1, 5)).toBe(10);
});
