import { times } from './notebook';

/** Rows for each model of a notebook, in an order in which they can be added. */
export function randomRows({ pick, chance }) {
  const text = () => pick([null, 'a', 'A', 'b', 'ab']);
  const upTo = (count) => pick(times(count, (n) => n + 1));
  const rows = (count, make) => times(count, (n) => ({ id: n + 1, ...make(n) }));
  return {
    Person: rows(5, () => ({
      name: text(),
      salary: pick([null, 0, 1, 2, 3]),
      candid: chance(30),
      hidden: chance(25),
    })),
    Profile: rows(3, (n) => ({ motto: text() ?? '', personId: n + 2 })),
    Note: rows(9, () => ({
      title: text(),
      rank: pick([null, 0, 1, 2]),
      draft: chance(35),
      authorId: upTo(5),
      reviewerId: chance(70) ? upTo(5) : null,
    })),
    Remark: rows(10, () => ({ text: text() ?? 'c', noteId: upTo(9), authorId: upTo(5) })),
    Label: rows(3, (n) => ({ name: 'bAa'[n] })),
    NoteLabel: times(27, (n) => ({ noteId: (n % 9) + 1, labelId: Math.floor(n / 9) + 1 })).filter(
      () => chance(40),
    ),
    Star: rows(6, () => (chance(50) ? { noteId: upTo(9) } : { remarkId: upTo(10) })),
    Ledger: rows(2, () => ({})),
    Entry: rows(3, (n) => ({
      ledgerId: upTo(2),
      serial: BigInt(n),
      amount: pick(['1.5', '10']),
      at: '2026-01-01T00:00:00.000001Z',
      day: '2026-01-01',
      tags: ['a', 'b'].slice(n),
      data: n ? { n: [n] } : null,
    })),
  };
}

export async function addRows(book, rows) {
  for (const [name, values] of Object.entries(rows)) await book.seed(book[name], values);
}
