import type { ElementHandle } from 'playwright-core';

const MAX_FIELDS = 30;
const REFUSED = ':is(input, select, textarea):invalid';
const WRITABLE = ':is(input, textarea):read-write:visible';
const SAMPLES: Record<string, string> = {
  email: 'test@example.com',
  number: '12',
  tel: '5550100',
  url: 'https://example.com',
  password: 'Tea-12-tea-34',
  date: '2030-01-15',
  'datetime-local': '2030-01-15T10:30',
  month: '2030-01',
  week: '2030-W03',
  time: '10:30',
};

export const FILE = { name: 'sample.csv', mimeType: 'text/csv', buffer: Buffer.from('name,amount\ntea,2\n') };

const typeOf = (field: ElementHandle<Element>): Promise<string> =>
  field.evaluate((node) => (node as HTMLInputElement).type);

export async function sampleFor(field: ElementHandle<Element>): Promise<string> {
  return SAMPLES[await typeOf(field)] ?? 'Tea 12';
}

async function fill(field: ElementHandle<Element>): Promise<unknown> {
  const type = await typeOf(field);
  if (type === 'file') return field.setInputFiles(FILE);
  if (/checkbox|radio/.test(type)) return field.evaluate((node) => (node as HTMLElement).click());
  if (!type.startsWith('select')) return field.fill(await sampleFor(field), { force: true });
  const index = await field.evaluate((node) => (node as HTMLSelectElement).length - 1);
  return field.selectOption({ index }, { force: true });
}

/**
 * If working this control sends a form, fills the fields for which the browser would refuse to. If it resets one, gives
 * it some text to lose.
 */
export async function completeForm(control: ElementHandle<Element>, isEnter: boolean): Promise<void> {
  const found = await control.evaluateHandle((node, byKey) => {
    const { form, type } = node as HTMLInputElement;
    return byKey || type === 'submit' || type === 'reset' ? form : null;
  }, isEnter);
  const form = found.asElement();
  if (!form) return;
  const fields = await form.$$((await typeOf(control)) === 'reset' ? WRITABLE : REFUSED);
  // A field that takes no sample leaves the form unsent, in both builds.
  for (const field of fields.slice(0, MAX_FIELDS)) await fill(field).catch(() => {});
}
