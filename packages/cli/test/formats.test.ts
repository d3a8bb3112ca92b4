import { buildClientSchema, buildSchema, lexicographicSortSchema, printSchema } from 'graphql';
import { renderSchema } from '../src/sdl/render.js';

const schema = buildSchema(`
  directive @cost(weight: Int = 1) on FIELD_DEFINITION
  type Query {
    "Finds <b>a</b> | \`List<b>\`.\\nSecond line."
    find("Words." text: String = "a|b"): [Hit!]! @cost(weight: 2)
    old: Int @deprecated(reason: "Use \`find\`.")
    ends: EndConnection
  }
  union Hit = end | Post
  type Post { id: ID! }
  type end { post: Post, previous: Post }
  type EndConnection { edges: [EndEdge!]!, pageInfo: PageInfo! }
  type EndEdge { node: end! }
  type PageInfo { hasNextPage: Boolean! }
`);

test('introspection JSON describes the same schema', async () => {
  const read = buildClientSchema(JSON.parse(await renderSchema(schema, 'json')));
  expect(printSchema(read)).toBe(printSchema(lexicographicSortSchema(schema)));
});

test('the Markdown reference has arguments, deprecations and directives, with text kept in its cell', async () => {
  const markdown = await renderSchema(schema, 'markdown');
  expect(markdown).toContain(
    [
      '| `find` | [`[Hit!]!`](#hit) | Finds &lt;b>a&lt;/b> \\| `List<b>`. Second line.<br>@cost(weight: 2) |',
      '| ↳ `text` | `String` = "a\\|b" | Words. |',
      '| `old` | `Int` | **Deprecated.** Use `find`. |',
    ].join('\n'),
  );
  expect(markdown).toContain('### Hit\n\nOne of [`Post`](#post), [`end`](#end).');
  expect(markdown).toContain('### `@cost`');
});

test('the diagram has an arrow for each pair of types, and folds connections away', async () => {
  expect(await renderSchema(schema, 'mermaid')).toBe(`flowchart LR
  t_Hit{{"Hit"}}
  t_Post["Post"]
  t_Query(["Query"])
  t_end["end"]
  t_Hit -.-> t_Post
  t_Hit -.-> t_end
  t_Query -->|"ends"| t_end
  t_Query -->|"find"| t_Hit
  t_end -->|"post<br>previous"| t_Post
`);
});
