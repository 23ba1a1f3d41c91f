const { lex } = require('../../dist/lib/analysis/graph/lexed');
const { init } = require('es-module-lexer');

test("a package's imports are the calls that a bundler follows", async () => {
  await init;
  const { imports } = lex("require('a'); module.require('b'); freeModule.require('c'); self.module.require('d');");
  expect(imports.map(([request]) => request)).toEqual(['a', 'b']);
});

test.each([
  ['the members that it names', '// core\ncore.a(other.core, ...core.b);', ['a', 'b']],
  ['all, where it is handed on', 'core.a(core);', ['*']],
  ['all, where a member is computed', 'core[name]();', ['*']],
])('of a namespace, a package takes %s', async (_, code, names) => {
  await init;
  expect(lex(`import * as core from './core.js';\n${code}`).imports.map(([, name]) => name)).toEqual(names);
});
