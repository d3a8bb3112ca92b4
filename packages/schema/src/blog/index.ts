import { Comment, Post } from './models.js';
import './schema.js';

export { addSampleRows, example } from './samples.js';
export const models = [Comment, Post];
