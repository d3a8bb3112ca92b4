import { builder } from '../builder.js';
import { Pizza } from './models.js';

builder.modelObject(Pizza, {
  expose: ['id', 'pizza_name', 'price', 'ingredients'],
  scalars: { id: 'Int' },
});

builder.queryFields((t) => ({ getAll: t.list(Pizza), pizzasConnection: t.listConnection(Pizza) }));

builder.mutationFields((t) => ({ createNewPizza: t.create(Pizza, { arg: false }) }));
