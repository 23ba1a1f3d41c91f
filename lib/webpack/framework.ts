import type { Compilation } from 'webpack';
import type { Host } from '../hosts/host';
import type { ManifestPage } from '../output/pages';

/** What a framework that makes its own entries, and hydrates, tells the plugin. */
export interface Framework {
  entries(host: Host): Promise<string[][]>;
  pages(compilation: Compilation): ManifestPage[];
}
