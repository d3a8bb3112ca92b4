import type { ModelInfo } from '@mosspole/data';
import type { Catalog } from '../catalog/catalog.js';
import { sourceField, type TypeRef } from '../catalog/pothos.js';
import type { Connection } from '../execution/connection.js';

/** Descriptions for the types that the Relay plugin makes. */
export const RELAY_DESCRIPTIONS = {
  pageInfoTypeOptions: { description: 'Where a page lies in its list.' },
  pageInfoFieldOptions: { description: 'Where this page lies in the list.' },
  hasNextPageFieldOptions: { description: 'Whether rows follow this page.' },
  hasPreviousPageFieldOptions: { description: 'Whether rows precede this page.' },
  startCursorFieldOptions: { description: 'The cursor of the first row, for `before`.' },
  endCursorFieldOptions: { description: 'The cursor of the last row, for `after`.' },
  cursorFieldOptions: { description: 'Marks this place in the list, under the same order.' },
};

/** `CatConnection`, with its `CatEdge`. */
export function connectionType(catalog: Catalog, model: ModelInfo): TypeRef {
  const { name, ref } = catalog.declaredFace(model);
  return catalog.once(`connection ${name}`, () =>
    catalog.builder.connectionObject(
      {
        name: `${name}Connection`,
        description: `A page of ${name} rows.`,
        type: ref,
        edgesNullable: { list: false, items: false },
        nodeNullable: false,
        edgesField: { description: 'The rows, each with its cursor.' },
        fields: (t) => ({
          ...(!catalog.builder.options.relay?.nodesOnConnection && {
            nodes: sourceField<Connection>(t, {
              type: [ref],
              description: 'The rows.',
              resolve: (connection) => connection.nodes(),
            }),
          }),
          totalCount: sourceField<Connection>(t, {
            type: 'Int',
            description: 'How many rows match, on all pages together.',
            resolve: (connection) => connection.totalCount(),
          }),
        }),
      },
      {
        name: `${name}Edge`,
        description: `A ${name} with its place in a list.`,
        nodeField: { description: 'The row.' },
      },
    ),
  );
}
