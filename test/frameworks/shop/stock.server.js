globalThis.connection = { password: 'server secret' };

export const readStock = (name = 'tea') => `${globalThis.connection.password.length} of ${name}`;
