import { User } from './models.js';
import './schema.js';

export const models = [User];
