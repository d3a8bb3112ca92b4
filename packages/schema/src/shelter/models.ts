import { anyone, model, ref, signedIn } from 'mosspole/data';
import { z } from 'zod';

export const Location = model('Location', {
  description: 'A place that shelters cats.',
  fields: { name: z.string().min(1).max(100).describe('What the place is called.') },
  access: { read: anyone, write: signedIn },
});

export const Cat = model('Cat', {
  description: 'A cat in care.',
  fields: {
    name: z.string().min(1).max(100).describe('What the cat answers to.'),
    age: z.int32().min(0).nullable().describe('In years.'),
    weight: z.number().min(0).nullable().describe('In kilograms.'),
    breed: z.string().max(100).nullable().describe('Its breed, if that is known.'),
    locationId: ref(Location, { onDelete: 'setNull' }).nullable().describe('Where it lives.'),
  },
  access: { read: anyone, write: signedIn },
});
