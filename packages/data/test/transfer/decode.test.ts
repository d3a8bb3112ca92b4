import iconv from 'iconv-lite';
import { decodeText, FileDecoder } from '../../src/transfer/decode';

const byteByByte = (bytes, encoding?) => {
  const decoder = new FileDecoder(encoding);
  const pieces = [...bytes].map((byte) => decoder.write(Uint8Array.of(byte), false));
  return pieces.join('') + decoder.write(new Uint8Array(), true);
};

describe.each([decodeText, byteByByte])('%p', (decode) => {
  test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
    'reads %s, marked or not',
    (encoding) => {
      const text = 'id,name\n1,Zoë 🐈 猫';
      for (const addBOM of [true, false])
        expect(decode(iconv.encode(text, encoding, { addBOM }))).toBe(text);
    },
  );

  test('reads Windows-1252, with the signs that Latin-1 lacks', () => {
    const text = 'name\n“Œuf” – 5 €, ação, café';
    expect(decode(iconv.encode(text, 'windows-1252'))).toBe(text);
  });

  test.each(['', 'a', 'é'])('reads the tiny file %j', (text) => {
    expect(decode(Buffer.from(text))).toBe(text);
  });

  test.each([
    [
      Buffer.concat([Buffer.from('café\n'), Buffer.from('café\n', 'latin1')]),
      'line 2 is not valid UTF-8',
    ],
    [Buffer.concat([Buffer.from('café\n', 'latin1'), Buffer.from('café\n')]), /^line \d is/],
    [iconv.encode('name\nМосква', 'windows-1251'), 'line 2 is in an encoding that cannot be told'],
    [Buffer.from('\ufeffname\ncafé').subarray(0, -1), 'line 2 is not valid UTF-8'],
    [Buffer.from('name\n🐈\n猫').subarray(0, -1), 'line 3 is not valid UTF-8'],
    [Buffer.from('\ufeffname\ncafé', 'utf16le').subarray(0, -1), 'line 2 is not valid utf-16le'],
    [Buffer.from('PK\x03\x04...'), 'Excel workbook'],
  ])('refuses what it would have to guess (%#)', (bytes, message) => {
    expect(() => decode(bytes)).toThrow(message);
  });
});

test('takes the encoding that it is told', () => {
  expect(byteByByte(iconv.encode('Łódź', 'windows-1250'), 'windows-1250')).toBe('Łódź');
  expect(byteByByte(iconv.encode('a,猫', 'shift_jis'), 'shift_jis')).toBe('a,猫');
  expect(() => new FileDecoder('klingon')).toThrow('"klingon" is not an encoding');
});
