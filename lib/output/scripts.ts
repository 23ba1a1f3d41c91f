/** A script that the bundler emitted. */
export interface EmittedScript {
  /** Relative to the output folder, as in the manifest. */
  name: string;
  /** As it is written, after minification. */
  content: string | Uint8Array;
  /** An entry, or a chunk that an entry imports statically. */
  initial: boolean;
  /** What it holds. `file` is absolute and may have a query; `size` is in bytes, before minification. */
  modules: { file: string; size: number; text?(): string | undefined }[];
  /** The bundler does not say what it holds, so `modules` is not all of it. */
  isOpaque?: boolean;
}

/** Scripts that load together: an entry's, or those of one `import()`. */
export interface ScriptGroup {
  files: string[];
  /** An entry's name. */
  entry?: string;
  /** Each `import()` that loads it: its file, a line break and its request. */
  origins?: string[];
  /** The module that it was made for. */
  target?: string;
}
