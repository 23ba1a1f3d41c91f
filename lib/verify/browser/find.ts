import fs from 'node:fs';
import path from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const EDGE_COMMANDS = ['microsoft-edge', 'microsoft-edge-stable', 'msedge.exe'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_FILES = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

export const HOW_TO_INSTALL =
  'No Chrome, Edge or Chromium was found. Install one (Debian: `sudo apt-get install chromium`; ' +
  'elsewhere: https://www.google.com/chrome/), or set CHROME_PATH to its executable.';

function usualPlaces(env: NodeJS.ProcessEnv): string[] {
  const within = (folders: (string | undefined)[], names: string[]): string[] =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? path.join(folder, name) : [])));
  return [
    ...within((env.PATH ?? '').split(path.delimiter), [...COMMANDS, ...EDGE_COMMANDS]),
    ...within(
      ['/Applications', env.HOME && path.join(env.HOME, 'Applications')],
      MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`),
    ),
    ...within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], WINDOWS_FILES),
  ];
}

function isExecutable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The path of the machine's Chrome, Edge or Chromium. */
export function findBrowser(env: NodeJS.ProcessEnv = process.env): string | undefined {
  if (!env.CHROME_PATH) return usualPlaces(env).find(isExecutable);
  if (isExecutable(env.CHROME_PATH)) return env.CHROME_PATH;
  throw new Error(`CHROME_PATH is ${env.CHROME_PATH}, which is not an executable file.`);
}
