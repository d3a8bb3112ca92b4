import { anyone, model, signedIn } from 'mosspole/data';
import { z } from 'zod';

export const Pizza = model('Pizza', {
  description: 'A pizza on the menu.',
  fields: {
    pizza_name: z.string().max(200).nullable().describe('Its name on the menu.'),
    price: z.string().max(50).nullable().describe('As the menu prints it, such as "12$".'),
    ingredients: z
      .array(z.string().max(200).nullable())
      .max(100)
      .nullable()
      .describe('What is on it.'),
  },
  access: { read: anyone, write: signedIn },
});
