import { Cat, Location } from './models.js';
import './schema.js';

export { addSampleRows, example } from './samples.js';
export const models = [Cat, Location];
