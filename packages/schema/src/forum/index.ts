import { Like, Reply, Topic } from './models.js';
import './schema.js';

export { addSampleRows, example } from './samples.js';
export const models = [Like, Reply, Topic];
