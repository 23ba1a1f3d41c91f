// Does what frameworks do after Phantom has run: a 'use server' file becomes a reference, and marked lines are removed.
module.exports = (code) =>
  /^["']use server/.test(code)
    ? 'export const order = () => "ordered";'
    : code.replace(/\/\* server \*\/.*?\/\* end \*\//gs, '').replace(/^import (\w+) from '.\/Receipt';/m, '');
