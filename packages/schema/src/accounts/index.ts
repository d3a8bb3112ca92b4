import { Credential, Token, User } from './models.js';
import './schema.js';

export { addSampleRows, example } from './samples.js';
export { ensureAdmin } from './sign-in.js';
export { authenticate } from './tokens.js';
export const models = [User, Credential, Token];
