export { decodeText, EncodingError } from './decode.js';
