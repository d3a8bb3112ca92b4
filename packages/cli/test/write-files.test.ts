import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../src/project/write-files.js';
import { filesIn, folderWith } from './support/cli.js';

const before = { 'a.txt': 'old', blocker: 'a file where a folder is needed' };

test('a file that cannot be written takes back those before it, and their folders', () => {
  const folder = folderWith(before);
  const create = { [join(folder, 'new/deep/b.txt')]: 'b' };
  const update = { [join(folder, 'a.txt')]: 'new', [join(folder, 'blocker/c.txt')]: 'c' };
  expect(() => writeFiles({ create, update })).toThrow(/c\.txt cannot be written/);
  expect(filesIn(folder)).toEqual(before);
  expect(existsSync(join(folder, 'new'))).toBe(false);
});

test('a file that is to be created is never overwritten', () => {
  const folder = folderWith(before);
  const create = { [join(folder, 'b.txt')]: 'b', [join(folder, 'a.txt')]: 'new' };
  expect(() => writeFiles({ create })).toThrow(/a\.txt already exists/);
  expect(filesIn(folder)).toEqual(before);
});
