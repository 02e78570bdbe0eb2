// Finds a browser for the playground's tests. Run by itself, it prints the path, or fails.
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

/** They keep Chromium off the network and the graphics card. */
export const BROWSER_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** CHROME_PATH, or else Chromium or Chrome on PATH. A wrong CHROME_PATH fails the tests, and does not skip them. */
export function findBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return (
    // biome-ignore lint/suspicious/noUndeclaredEnvVars: no Turborepo task reads it
    process.env.CHROME_PATH ||
    NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(isProgram)
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const browser = findBrowser();
  if (browser) console.log(browser);
  else process.exitCode = 1;
}
