import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** Bytes that are not text in any encoding that can be told for sure. */
export class EncodingError extends Error {
  override readonly name = 'EncodingError';
}

/** Tried on a file's first four bytes, where a character from 1 to 255 shows its width. */
const MARKS: [string, RegExp][] = [
  ['utf-8', /^efbbbf/],
  ['utf-32le', /^(fffe0000|(?!00)..000000)/],
  ['utf-32be', /^(0000feff|000000(?!00))/],
  ['utf-16le', /^(fffe|(?!00)..00..00)/],
  ['utf-16be', /^(feff|00(?!00)..00)/],
];

const NOT_TEXT: [string, RegExp][] = [
  ['a ZIP archive, such as an Excel workbook', /^504b0304/],
  ['an Excel workbook', /^d0cf11e0/],
  ['compressed with gzip', /^1f8b/],
];

/** Bytes, read as Latin-1, that spell a common letter or sign in UTF-8. */
const LIKE_UTF8 = /[\xc2-\xc5\xce-\xd1][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}/;
/** Bytes that Windows-1252 lacks, or more accents in a row than its languages have. */
const OTHER_CODE_PAGE = /[\x81\x8d\x8f\x90\x9d]|[\x80-\xff]{4}/;

/**
 * Decodes a file piece by piece. Unless it is told the encoding, it goes by a byte-order mark, and
 * otherwise by the first bytes beyond ASCII: UTF-8 if they are valid as that, or else Windows-1252.
 */
export class FileDecoder {
  /** Unknown while the text has been ASCII. */
  encoding: string | undefined;
  /** The file did not mark its encoding and is not UTF-8, so Windows-1252 was assumed. */
  guessed = false;
  private held: Buffer = Buffer.alloc(0);
  private stream: iconv.DecoderStream | undefined;
  private started = false;
  private line = 1;
  private length = 0;

  constructor(private readonly given?: string) {
    if (given !== undefined && !iconv.encodingExists(given)) {
      throw new EncodingError(`"${String(given)}" is not an encoding. Try utf-8 or windows-1250`);
    }
  }

  write(piece: Uint8Array, last: boolean): string {
    this.length += piece.length;
    let bytes: Buffer = Buffer.concat([this.held, piece]);
    const ready = last || this.started || bytes.length >= 4;
    if (ready && !this.started) bytes = this.start(bytes);
    // What follows the last ASCII byte may be half a character.
    const whole = last || this.stream ? bytes.length : bytes.findLastIndex((one) => one < 128) + 1;
    this.held = bytes.subarray(ready ? whole : 0);
    if (!ready) return '';
    const text = this.stream
      ? this.stream.write(bytes) + ((last && this.stream.end()) || '')
      : this.decodeNarrow(bytes.subarray(0, whole));
    if (this.stream && !this.encoding?.startsWith('utf') && text.includes('\ufffd')) {
      throw this.fault(text, text.indexOf('\ufffd'), `is not valid ${this.encoding}`);
    }
    if (last && /^utf-(16|32)/.test(this.encoding ?? '') && this.length % 2 !== 0) {
      throw this.fault(
        text,
        text.length,
        `is not valid ${this.encoding}: it ends in half a character`,
      );
    }
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.line++;
    return text;
  }

  private start(bytes: Buffer): Buffer {
    this.started = true;
    const first = bytes.toString('hex', 0, 4);
    const [kind] = NOT_TEXT.find(([, mark]) => mark.test(first)) ?? [];
    if (kind) throw new EncodingError(`it is not text, but ${kind}`);
    const given = this.given?.toLowerCase().replace('utf8', 'utf-8');
    this.encoding = MARKS.find(([, mark]) => mark.test(first))?.[0] ?? given;
    if (this.encoding && this.encoding !== 'utf-8') this.stream = iconv.getDecoder(this.encoding);
    return first.startsWith('efbbbf') ? bytes.subarray(3) : bytes;
  }

  private decodeNarrow(bytes: Buffer): string {
    if (isAscii(bytes)) return bytes.toString('latin1');
    if (!this.guessed && isUtf8(bytes)) {
      this.encoding = 'utf-8';
      return bytes.toString();
    }
    const raw = bytes.toString('latin1');
    if (this.encoding === 'utf-8' || (!this.guessed && LIKE_UTF8.test(raw))) {
      const text = bytes.toString();
      throw this.fault(text, text.indexOf('\ufffd'), 'is not valid UTF-8, as other lines are');
    }
    const odd = Math.max(raw.search(LIKE_UTF8), raw.search(OTHER_CODE_PAGE));
    if (odd >= 0) throw this.fault(raw, odd, 'is in an encoding that cannot be told');
    [this.encoding, this.guessed] = ['windows-1252', true];
    // Some releases of Node 20 decode this label as Latin-1, which has no euro sign.
    return iconv.decode(bytes, 'windows-1252');
  }

  private fault(text: string, at: number, what: string): EncodingError {
    const line = this.line + text.slice(0, at).split('\n').length - 1;
    return new EncodingError(`line ${line} ${what}. Save the file as UTF-8`);
  }
}

/** A whole file's text, without its byte-order mark. Throws an `EncodingError`. */
export function decodeText(bytes: Uint8Array): string {
  return new FileDecoder().write(bytes, true);
}
