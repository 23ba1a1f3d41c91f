import fs from 'node:fs';
import path from 'node:path';
import { listFiles } from '../hosts/files';
import type { Problem } from '../hosts/tsconfig';
import { isPackageFile, SCRIPT_FILE, toPosix } from '../common/paths';

export interface Inputs {
  /** Real paths, as a bundler would see them. */
  files: string[];
  problems: Problem[];
  isOneFile: boolean;
}

/** What no app ships. */
const NOT_SHIPPED = /\.(d|test|spec|stories|config|min)\.\w+$|\/__(tests|mocks)__\//;
const OUTPUT_FOLDER = /\/(dist|build|out|coverage|public)(?=\/)/g;

function sourcesIn(folder: string): string[] {
  return listFiles(folder).filter((file) => {
    const below = `/${toPosix(path.relative(folder, file))}`;
    // `src/pages/build/` is source. An output folder stands beside a package.json.
    const isOutput = [...below.matchAll(OUTPUT_FOLDER)].some(({ index }) =>
      fs.existsSync(path.join(folder, below.slice(0, index), 'package.json')),
    );
    return SCRIPT_FILE.test(file) && !NOT_SHIPPED.test(below) && !isOutput;
  });
}

/** The source files that a path stands for, or why there are none. */
function expand(given: string): string[] | string {
  try {
    const place = fs.realpathSync(given);
    if (isPackageFile(place + path.sep)) return 'it is part of a package, and Phantom splits only an app';
    if (!fs.statSync(place).isDirectory())
      return SCRIPT_FILE.test(place) ? [place] : 'it is not a JavaScript or TypeScript file';
    const files = sourcesIn(place);
    return files.length ? files : 'the folder holds no JavaScript or TypeScript source';
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === 'ENOENT' || code === 'ENOTDIR' ? 'file or folder not found' : `it cannot be read (${code})`;
  }
}

const isFolder = (given: string): boolean => fs.existsSync(given) && fs.statSync(given).isDirectory();

export function findInputs(paths: string[]): Inputs {
  const files = new Set<string>();
  const problems: Problem[] = [];
  for (const given of paths) {
    const found = expand(given);
    if (typeof found === 'string') problems.push({ file: path.resolve(given), message: found });
    else for (const file of found) files.add(file);
  }
  return { files: [...files], problems, isOneFile: paths.length === 1 && !isFolder(paths[0]) };
}

/** The real path of `--entry`. */
export function findFile(given: string): string {
  const found = isFolder(given) ? 'it is a folder, not a file' : expand(given);
  if (typeof found === 'string') throw new Error(`--entry ${given}: ${found}`);
  return found[0];
}
