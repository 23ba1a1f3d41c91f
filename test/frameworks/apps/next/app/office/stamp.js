const TABLE = 'stamp code __FILLER_21KB__';

export const stamp = (text) => `${TABLE.slice(0, TABLE.indexOf(' '))} ${text}`;
