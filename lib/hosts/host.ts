/** All that the pipeline knows of a bundler. */
export interface Host {
  /** The project's root. Paths in the manifest are relative to it. */
  root: string;
  /** The file that a request leads to, with its `?query`; nothing if the bundler finds no file. */
  resolve(request: string, importer: string): Promise<Resolved | undefined>;
  /** A file's text, without a byte-order mark; nothing if it cannot be read. */
  read(file: string): string | undefined;
  /** The files below a folder. */
  list(folder: string): string[];
  /** The bundler serves each package as one file, so a path into one would give a second copy. */
  prebundles?: boolean;
  /** The folder that a glob's aliased start, such as `@/pages/`, stands for. */
  aliasedFolder?(request: string): string | undefined;
}

export interface Resolved {
  file: string;
  /** Empty, or starts with `?`. */
  query: string;
}
