import type { Heights } from './file';

/** The widths at which heights are measured. */
export const WIDTHS = { desktop: 1280, phone: 390 };

/** A CSS height that is the measured one at each size and beyond it, and goes from one to the other between them. */
export function cssHeightOf({ desktop, phone }: Heights): number | string {
  if (desktop === phone) return desktop;
  const [low, high] = [Math.min(desktop, phone), Math.max(desktop, phone)];
  const share = `(100vw - ${WIDTHS.phone}px) / ${WIDTHS.desktop - WIDTHS.phone}`;
  return `clamp(${low}px, ${phone}px + ${share} * ${desktop - phone}, ${high}px)`;
}
