import type { Host } from '../hosts/host';
import type { ManifestPage } from '../output/pages';

/** A framework makes its own entries, loads its own routes, and hydrates. `Output` is its bundler's account of a build. */
export interface Framework<Output = never> {
  entries(host: Host): Promise<string[][]>;
  pages(output: Output): ManifestPage[];
  /** The framework must see this file as it was saved. */
  needsSource?(file: string): boolean;
}
