import path from 'node:path';
import { toPosix } from '../common/paths';

export interface OutputFile {
  /** The option that names it. */
  option: 'manifestPath' | 'reportPath';
  /** Relative to the output folder, or absolute. */
  name: string;
  content: string;
}

/** A bundler's output folder. */
export interface Destination {
  folder: string;
  /** The files that the build already has, from that folder. */
  assets: string[];
  emit(asset: string, content: string): void;
  warn(message: string): void;
}

/** Writes the files that lie outside a bundler's folder. */
export type WriteRest = (writer: Writer) => Promise<void>;

export interface Writer {
  mkdir(folder: string, options: { recursive: true }): Promise<unknown>;
  writeFile(file: string, content: string): Promise<unknown>;
}

/**
 * Emits Phantom's own files, with a warning for each that cannot go where its option says. A bundler writes only inside
 * its own folder, so the function that is returned writes the rest, once the build has been written.
 */
export function emitFiles(files: OutputFile[], destination: Destination): WriteRest {
  const { folder, assets } = destination;
  const refuse = ({ name, option }: OutputFile, cause: string): void =>
    destination.warn(`Phantom did not write ${name}, which \`${option}\` asks for: ${cause}`);
  const outside = new Map<string, OutputFile>();
  for (const file of files) {
    const place = path.resolve(folder, file.name);
    const asset = toPosix(path.relative(folder, place));
    if (!asset || /[\\/]$/.test(file.name) || assets.some((other) => other.startsWith(`${asset}/`)))
      refuse(file, 'it is a folder');
    else if (assets.includes(asset)) refuse(file, 'the build has a file of that name');
    else if (/^\.\.(\/|$)/.test(asset) || path.isAbsolute(asset)) outside.set(place, file);
    else destination.emit(asset, file.content);
  }
  return async (writer) => {
    for (const [place, file] of outside) {
      await writer
        .mkdir(path.dirname(place), { recursive: true })
        .then(() => writer.writeFile(place, file.content))
        .catch((error: Error) => refuse(file, error.message));
    }
  };
}
