const { lex } = require('../../dist/lib/analysis/graph/lexed');
const { init } = require('es-module-lexer');

test("a package's imports are the calls that a bundler follows", async () => {
  await init;
  const { imports } = lex("require('a'); module.require('b'); freeModule.require('c'); self.module.require('d');");
  expect(imports.map(([request]) => request)).toEqual(['a', 'b']);
});
