/** The names of the calls that need a user's gesture, since the last look. */
export interface GestureCalls {
  inEvent: string[];
  /** Made by a split's code, once its event was over. */
  late: string[];
}

declare global {
  interface Window {
    __phantomGestures: { take(): GestureCalls };
  }
}

/**
 * Chromium allows these calls for five seconds after a click, so a chunk that is a little late hides what a slow line or
 * Safari would show. This runs in the page, before any of its scripts.
 */
export function installGestures(): void {
  const calls: GestureCalls = { inEvent: [], late: [] };
  const watched: [owner: object | undefined, names: string[]][] = [
    [window, ['open', 'showOpenFilePicker', 'showSaveFilePicker', 'showDirectoryPicker']],
    [window.Clipboard?.prototype, ['read', 'readText', 'write', 'writeText']],
    [Navigator.prototype, ['share']],
    [Document.prototype, ['execCommand']],
    [Element.prototype, ['requestFullscreen', 'requestPointerLock']],
    [HTMLMediaElement.prototype, ['play']],
    [HTMLInputElement.prototype, ['showPicker', 'click', 'focus']],
    [HTMLTextAreaElement.prototype, ['focus']],
  ];
  for (const [owner, names] of watched) {
    for (const name of names) {
      const original: unknown = owner && Reflect.get(owner, name);
      if (!owner || typeof original !== 'function') continue;
      const apply = (target: typeof original, self: unknown, args: unknown[]): unknown => {
        if (window.event instanceof UIEvent || window.event instanceof SubmitEvent) calls.inEvent.push(`${name}()`);
        else if (window.__phantomWitness.isInSplit()) calls.late.push(`${name}()`);
        return Reflect.apply(target, self, args);
      };
      Reflect.set(owner, name, new Proxy(original, { apply }));
    }
  }
  window.__phantomGestures = { take: () => ({ inEvent: calls.inEvent.splice(0), late: calls.late.splice(0) }) };
}
