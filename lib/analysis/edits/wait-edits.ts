import type { Wait } from '../flow/waits';
import type { Analysed } from '../graph/vertex';
import type { WaitEdit } from '.';

/** Gathers what each wait point must wait for. A need names its chunk, so any module can wait for any other's. */
export class WaitEdits {
  private readonly byModule = new Map<Analysed, Map<string, WaitEdit>>();

  /** `isCode`: the need is an import, and code that ran without it would throw. */
  add(waits: Wait[], need: string, isCode = false): void {
    for (const { module, anchor, types, isCallback, isPackages } of waits) {
      const edits = this.byModule.get(module) ?? new Map<string, WaitEdit>();
      const key = `${anchor.kind} ${anchor.index}`;
      const edit = edits.get(key) ?? { ...anchor, holds: {}, waitsFor: [] };
      const include = (list: string[] = []): string[] => (list.includes(need) ? list : [...list, need].sort());
      for (const type of types ?? []) edit.holds[type] = include(edit.holds[type]);
      // A callback may also be called in ways that no hold sees, as from a shadow root or by a package's key handler.
      const isChunk = !/^[/*]|^seg_/.test(need);
      if (!types || (isCallback && isChunk && (isCode || isPackages))) edit.waitsFor = include(edit.waitsFor);
      this.byModule.set(module, edits.set(key, edit));
    }
  }

  of(module: Analysed): WaitEdit[] {
    return [...(this.byModule.get(module) ?? [])].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, edit]) => edit);
  }
}
