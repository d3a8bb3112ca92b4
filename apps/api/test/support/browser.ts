import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** `TEST_CHROMIUM`, or the first Chromium on the PATH. In CI there must be one. */
export function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env.TEST_CHROMIUM || candidates.find((candidate) => existsSync(candidate));
  if (!path && process.env.CI)
    throw new Error('CI needs Chromium, on the PATH or in TEST_CHROMIUM.');
  return path;
}

export function launchChromium(executablePath: string) {
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  return chromium.launch({ executablePath, args });
}
