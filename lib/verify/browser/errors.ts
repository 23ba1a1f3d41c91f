import type { Page } from 'playwright-core';

/** Builds differ in file names and minified names, so only an error's first line is kept, without either. */
function keyOf(text: string): string {
  const line = text.split('\n')[0].replace(/http:\/\/(127\.0\.0\.1|localhost):\d+\S*/g, '<url>');
  return /(Type|Reference)Error/.test(line) ? line.replace(/(?<![\w$])[\w$]{1,2}(?![\w$])(?=[.(')]| is )/g, '_') : line;
}

/** The page's uncaught errors, its console's errors and its own files that failed to load, as they happen. */
export function collectErrors(page: Page, origin: string): Set<string> {
  const errors = new Set<string>();
  page.on('pageerror', (error) => errors.add(keyOf(`${error.name}: ${error.message}`)));
  page.on('console', (message) => {
    if (message.type() !== 'error') return;
    const { url } = message.location();
    if (!message.text().startsWith('Failed to load resource')) errors.add(keyOf(message.text()));
    else if (url.startsWith(origin) && !url.endsWith('/favicon.ico')) errors.add(`Failed: ${url.slice(origin.length)}`);
  });
  return errors;
}
