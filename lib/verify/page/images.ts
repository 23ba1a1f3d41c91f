export interface Images {
  /** Whether an image that was arriving took its size in the frame at this time, or in the next. */
  resizedAt(time: number): boolean;
}

declare global {
  interface Window {
    __phantomImages: Images;
  }
}

/**
 * An image with no room kept for it moves the page as it arrives, by as much as the order of images and frames has it.
 * This tells which frames those were. It runs in the page, before its scripts.
 */
export function installImages(): void {
  /** The page's clock is coarse. */
  const SLACK_MS = 1;
  const nextFrame = requestAnimationFrame.bind(window);
  const frames: { start: number; end: number }[] = [];
  /** The last frame that had an image with no size of its own. A hit test may find its shift at any time after that. */
  const emptyAt = new WeakMap<Element, number>();
  const isEmpty = (image: HTMLImageElement): boolean => !image.complete && !image.naturalWidth;

  function nextTask(run: () => void): void {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = run;
    port2.postMessage(0);
  }
  const afterFrame = (run: () => void): unknown => nextFrame(() => nextTask(run));

  function follow(images: HTMLImageElement[]): void {
    const empty = images.filter((image) => image.isConnected && isEmpty(image));
    for (const image of empty) emptyAt.set(image, performance.now());
    if (empty.length) nextFrame(() => follow(empty));
  }

  const sizes = new ResizeObserver((entries) => {
    const starts = entries
      .map(({ target }) => target as HTMLImageElement)
      .flatMap((image) => (image.isConnected && !isEmpty(image) && emptyAt.get(image)) || []);
    if (!starts.length) return;
    const frame = { start: Math.min(...starts), end: Infinity };
    frames.push(frame);
    nextTask(() => (frame.end = performance.now() + SLACK_MS));
  });

  const watched = new WeakSet<Element>();
  new MutationObserver(() => {
    const arriving = [...document.images].filter((image) => !image.complete && !watched.has(image));
    for (const image of arriving) {
      watched.add(image);
      sizes.observe(image);
    }
    if (arriving.length) nextFrame(() => follow(arriving));
  }).observe(document, { subtree: true, childList: true });

  function onEnd({ target }: Event): void {
    if (target instanceof HTMLImageElement) afterFrame(() => sizes.unobserve(target));
  }
  for (const type of ['load', 'error']) document.addEventListener(type, onEnd, true);

  window.__phantomImages = { resizedAt: (time) => frames.some(({ start, end }) => start <= time && time <= end) };
}
