import { builder } from '../builder.js';
import { Cat, Location } from './models.js';

builder.modelObject(Location, {
  expose: ['id', 'name'],
  fields: (t) => ({
    cats: t.many(Cat, 'locationId'),
    catsConnection: t.manyConnection(Cat, 'locationId'),
    catsAggregate: t.manyAggregate(Cat, 'locationId'),
  }),
});

builder.modelObject(Cat, {
  expose: ['id', 'name', 'age', 'weight', 'breed'],
  fields: (t) => ({ location: t.one('locationId') }),
});

builder.queryFields((t) => ({
  cat: t.byId(Cat, { nullable: false }),
  catsConnection: t.listConnection(Cat),
  catsAggregate: t.listAggregate(Cat),
  location: t.byId(Location, { nullable: false }),
  getLocations: t.list(Location),
  locationsConnection: t.listConnection(Location),
}));

builder.mutationFields((t) => ({
  addLocation: t.create(Location, { required: false }),
  addCat: t.create(Cat, {
    fields: ['name', 'age', 'weight', 'breed'],
    required: false,
    args: { locationId: t.arg.id({ required: true, description: 'Where it lives.' }) },
    set: ({ locationId }) => ({ locationId }),
  }),
  updateCat: t.update(Cat),
  deleteCat: t.delete(Cat),
}));

builder.subscriptionFields((t) => ({ catChanged: t.changes(Cat) }));
