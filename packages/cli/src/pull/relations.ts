import { literal, type PulledField, type PulledModel } from '@mosspole/data';
import { camelCase, capitalized } from '../generate/names.js';
import { claim, listName } from './names.js';

type Reference = PulledField & Required<Pick<PulledField, 'ref'>>;

function referencesOf(model: PulledModel): Reference[] {
  return model.fields.filter((field): field is Reference => field.ref !== undefined);
}

function isUnique(model: PulledModel, fields: readonly PulledField[]): boolean {
  return [model.key, ...model.unique].some(
    (names) => names.length === fields.length && fields.every(({ name }) => names.includes(name)),
  );
}

/** A link table pairs the rows of its two references, each pair once. */
function otherEnd(child: PulledModel, via: Reference): Reference | undefined {
  return referencesOf(child).find((other) => other !== via && isUnique(child, [via, other]));
}

/** The source of each relation field of a model's type, such as `albums: t.many(Album, 'artistId')`. */
export function relationsOf(model: PulledModel, models: readonly PulledModel[]): string[] {
  const own = referencesOf(model);
  const taken = new Set([
    'and',
    'or',
    'not',
    ...model.fields.map(({ name }) => name),
    ...own.map(({ ref }) => ref.relation),
  ]);
  const direct = own.map(({ name, ref }) => `${ref.relation}: t.one(${literal(name)})`);
  const links: (() => string)[] = [];

  for (const child of models) {
    const toHere = referencesOf(child).filter(({ ref }) => ref.model === model.name);
    for (const via of toHere) {
      const one = isUnique(child, [via]);
      const plain = one ? camelCase(child.name) : listName(child.name);
      const exact = `${plain}By${capitalized(via.ref.relation)}`;
      const name =
        toHere.length > 1 || child === model ? claim(taken, exact) : claim(taken, plain, exact);
      const args = `${child.name}, ${literal(via.name)}`;
      direct.push(`${name}: t.${one ? 'one' : 'many'}(${args})`);

      const to = otherEnd(child, via);
      if (!to) continue;
      const far = listName(to.ref.model === model.name ? to.ref.relation : to.ref.model);
      // Named last, so that a direct relation keeps the plain name.
      links.push(
        () =>
          `${claim(taken, far, `${far}Via${child.name}`)}: t.many(${args}, { to: ${literal(to.name)} })`,
      );
    }
  }
  return [...direct, ...links.map((link) => link())];
}
