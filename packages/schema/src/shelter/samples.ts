import type { Session } from 'mosspole/data';
import { Cat, Location } from './models.js';

export const example = {
  title: 'Shelter',
  query: `query GrownCats {
  catsConnection(where: { age: { gte: 2 } }, orderBy: { weight: DESC }, first: 3) {
    totalCount
    nodes { name age location { name } }
    pageInfo { hasNextPage endCursor }
  }
  catsAggregate { count avg { age weight } }
}

# Run this, and then Arrive in another window, signed in.
subscription Watch {
  catChanged { kind node { name } }
}

mutation Arrive {
  addCat(locationId: 1, input: { name: "Sprout", age: 0 }) { id }
}
`,
};

export async function addSampleRows({ repo }: Session): Promise<void> {
  await repo(Location)
    .dangerouslySkipRules()
    .createMany([{ name: 'Harbour Street' }, { name: 'The Old Dairy' }]);
  await repo(Cat)
    .dangerouslySkipRules()
    .createMany([
      { locationId: 1, name: 'Biscuit', age: 3, weight: 4.2, breed: 'British Shorthair' },
      { locationId: 1, name: 'Fig', age: 0, weight: 1.1 },
      { locationId: 1, name: 'Juniper', age: 7, weight: 6.8, breed: 'Maine Coon' },
      { locationId: 2, name: 'Miso', age: 2, weight: 3.4, breed: 'Siamese' },
      { locationId: 2, name: 'Pepper', weight: 3.9 },
    ]);
}
