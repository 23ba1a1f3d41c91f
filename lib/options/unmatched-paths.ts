import fs from 'node:fs';
import path from 'node:path';
import { matchesFile, placesOf, type Options } from '.';

function isInstalled(name: string, folder: string): boolean {
  const parent = path.dirname(folder);
  return fs.existsSync(path.join(folder, 'node_modules', name)) || (parent !== folder && isInstalled(name, parent));
}

/** A warning for each string in `exclude` and `assumePure` that names nothing, since a slip there undoes an opt-out. */
export function unmatchedPaths(options: Options, root: string, files: string[]): string[] {
  const namesSomething = (given: string): boolean =>
    placesOf(given, root).some((place) => fs.existsSync(place)) ||
    isInstalled(given, root) ||
    files.some((file) => matchesFile(given, file, root));
  return (['exclude', 'assumePure'] as const).flatMap((option) =>
    [options[option]]
      .flat()
      .filter((given) => typeof given === 'string' && !namesSomething(given))
      .map(
        (given) =>
          `Phantom found no file, folder or package for '${given}' in \`${option}\`. ` +
          'A file needs its extension, and a pattern must be a regular expression.',
      ),
  );
}
