/** The most gzipped first-view JavaScript, in bytes, for one URL or for every URL. */
export interface Budget {
  url?: string;
  js: number;
}

const UNITS: Record<string, number> = { b: 1, k: 1e3, m: 1e6, ki: 1024, mi: 1024 ** 2 };
export const UNIT = /^(?:b|bytes?|(ki|mi|k|m)(?:b|ilobytes?|egabytes?)?)$/i;
const EXAMPLE = 'Write a size such as 170kB or 0.2MB.';
/** No app is this small, so a bare number below it has lost its unit. */
const MIN_BARE_BYTES = 2000;

/** `170kB`, `170 KB`, `0,2 MB`, `170,000`. A kB is 1,000 bytes however it is spelt, and a KiB is 1,024. */
export function parseSize(text: string): number {
  const [, digits, word] = /^(\d[\d.,_\s]*?|[.,]\d+)\s*([a-z]*)$/i.exec(text.trim()) ?? [];
  const unit = word ? UNIT.exec(word) : [];
  if (!digits || !unit) throw new Error(EXAMPLE);
  const factor = UNITS[unit[1]?.toLowerCase() ?? 'b'];
  const isGrouped = /^[1-9]\d{0,2}([.,_\s]\d{3})+$/.test(digits);
  if (isGrouped && factor > 1 && digits.includes(','))
    throw new Error(
      `Its comma may mark thousands or decimals. Write ${digits.replaceAll(',', '')}${word} or ${digits.replace(',', '.')}${word}.`,
    );
  const isDecimal = !isGrouped || (factor > 1 && digits.includes('.'));
  const js = Math.round(Number(isDecimal ? digits.replace(',', '.') : digits.replace(/\D/g, '')) * factor);
  if (!(js > 0 && Number.isFinite(js))) throw new Error(EXAMPLE);
  if (!word && js < MIN_BARE_BYTES) throw new Error(`It needs a unit, as in ${digits}kB.`);
  return js;
}

/** A path, with its query and fragment, from that or from a whole URL. */
export function parseUrl(text: string): string {
  const url = text.trim().replace(/^https?:\/\/[^/?#]*/i, '');
  if (!text.trim() || /^[a-z]:[\\/]/i.test(url)) throw new Error('Give a path such as /editor.');
  return url.startsWith('/') ? url : `/${url}`;
}

export function parseBudget(text: string): Budget {
  const at = text.lastIndexOf('=');
  return { url: at < 0 ? undefined : parseUrl(text.slice(0, at)), js: parseSize(text.slice(at + 1)) };
}
