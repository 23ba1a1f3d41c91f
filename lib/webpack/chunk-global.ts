import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Compiler } from 'webpack';
import { projectPath, SCRIPT_FILE, isPackageFile } from '../common/paths';
import { createFileHost } from '../hosts/file-host';
import { listFiles, readText } from '../hosts/files';
import { entriesOf } from './entries';

const NAMELESS = /^(webpack|rspack)Chunk$/;

const named = new WeakMap<Compiler, Promise<void>>();

async function rename(compiler: Compiler): Promise<void> {
  const { context, options, outputPath } = compiler;
  const { output } = options;
  if (!NAMELESS.test(output.chunkLoadingGlobal ?? '')) return;
  const entries = (await entriesOf(compiler, createFileHost(context))).flat().filter((file) => !isPackageFile(file));
  const beside = [...new Set(entries.map((file) => path.dirname(file)))].flatMap(listFiles);
  const sources = beside.filter((file) => SCRIPT_FILE.test(file) && !file.startsWith(outputPath + path.sep));
  const hash = createHash('sha256').update(`${output.publicPath} ${output.filename}`);
  for (const file of [...entries, ...sources])
    hash.update(`${projectPath(context, file)}\n${readText(file)?.replaceAll('\r\n', '\n')}\n`);
  output.chunkLoadingGlobal += hash.digest('hex').slice(0, 8);
}

/**
 * Chunks arrive through a global that is named after the package. All builds with no name share one, and on one page
 * each would take the other's chunks for its own. Only its source tells such an app apart and is the same on any machine.
 */
export function nameChunkGlobal(compiler: Compiler): Promise<void> {
  // The bundler reports a bad entry itself.
  const naming = named.get(compiler) ?? rename(compiler).catch(() => {});
  named.set(compiler, naming);
  return naming;
}
