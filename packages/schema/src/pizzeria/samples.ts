import type { Session } from 'mosspole/data';
import { Pizza } from './models.js';

export const example = {
  title: 'Pizzeria',
  query: `# Pizzas are kept in a JSON file, which you may edit while the server runs.
query Menu {
  getAll(where: { ingredients: { has: "mozzarella" } }) { id pizza_name price ingredients }
}
`,
};

export async function addSampleRows({ repo }: Session): Promise<void> {
  const pizzas = repo(Pizza).dangerouslySkipRules();
  // The file may be older than the database.
  if ((await pizzas.count()) > 0) return;
  await pizzas.createMany([
    { pizza_name: 'Margherita', price: '10$', ingredients: ['tomato', 'mozzarella', 'basil'] },
    { pizza_name: 'Marinara', price: '9$', ingredients: ['tomato', 'garlic', 'oregano'] },
    { pizza_name: 'Funghi', price: '12$', ingredients: ['tomato', 'mozzarella', 'mushrooms'] },
  ]);
}
