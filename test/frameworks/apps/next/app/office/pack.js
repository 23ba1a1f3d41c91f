const TABLE = 'pack code __FILLER_22KB__';

export const pack = (text) => `${TABLE.slice(0, TABLE.indexOf(' '))} ${text}`;
