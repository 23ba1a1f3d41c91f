import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';

export interface PixelDifference {
  count: number;
  /** Differing pixels are red, and all others clear. */
  mask: PNG;
}

function padded(image: PNG, width: number, height: number): PNG {
  if (image.width === width && image.height === height) return image;
  const canvas = new PNG({ width, height });
  canvas.data.fill(Buffer.from([255, 0, 255, 255]));
  PNG.bitblt(image, canvas, 0, 0, image.width, image.height, 0, 0);
  return canvas;
}

/** The pixels in which two PNG files differ, anti-aliasing aside. */
export function comparePixels(first: Buffer, second: Buffer): PixelDifference {
  const images = [first, second].map((file) => PNG.sync.read(file));
  const width = Math.max(...images.map((image) => image.width));
  const height = Math.max(...images.map((image) => image.height));
  const [a, b] = images.map((image) => padded(image, width, height).data);
  const mask = new PNG({ width, height });
  return { count: pixelmatch(a, b, mask.data, width, height, { threshold: 0.05, diffMask: true }), mask };
}
