const FONT = 'sheet code __FILLER_90KB__';

export const toSheet = (count) => `${FONT.slice(count, 10)} for ${count}`;
