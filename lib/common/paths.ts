import path from 'node:path';

export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/i;

/** Phantom's own build output, which is no app's source even when the package is linked. */
const OWN_FILES = path.resolve(__dirname, '../..') + path.sep;

export const RUNTIME_FILE = path.join(OWN_FILES, 'runtime', 'index.mjs');

export function toPosix(file: string): string {
  return file.replaceAll('\\', '/');
}

export function isPackageFile(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file) || file.startsWith(OWN_FILES);
}

/** `/src/App.tsx`: the same on every machine. */
export function projectPath(root: string, file: string): string {
  return `/${toPosix(path.relative(root, file))}`;
}

/** The request by which one file imports another. */
export function relativeRequest(from: string, to: string): string {
  const relative = path.relative(path.dirname(from), to);
  // On Windows, a file on another drive has no relative path.
  if (path.isAbsolute(relative)) return to;
  const request = path.sep === '\\' ? toPosix(relative) : relative;
  return request.startsWith('../') ? request : `./${request}`;
}

/** A bundler's public path, if it is a path on the page's own origin. */
export function localPath(publicPath: unknown): string | undefined {
  return typeof publicPath === 'string' && /^\/(?!\/)/.test(publicPath) ? publicPath : undefined;
}

/** From the working folder if it is below that, so that a terminal can open it. */
export function displayPath(file: string): string {
  const relative = path.relative(process.cwd(), file);
  return toPosix(relative.split(path.sep)[0] === '..' ? file : relative || '.');
}
