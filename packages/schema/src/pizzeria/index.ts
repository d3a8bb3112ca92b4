import { Pizza } from './models.js';
import './schema.js';

export { addSampleRows, example } from './samples.js';
export const models = [Pizza];
export const fileModels = [{ model: Pizza, file: 'pizzas.json', variable: 'PIZZA_FILE' }];
