const path = require('node:path');
const { analyzeOnce } = require('../../dist/lib/analysis/facts/cache');
const { cutOf } = require('../../dist/lib/analysis/facts/functions/captures');
const { keyOfTail } = require('../../dist/lib/analysis/facts/functions/tail-keys');
const { blocksOf, shapeObstacle } = require('../../dist/lib/analysis/facts/functions/tails');
const { tailsFrom } = require('../../dist/lib/analysis/late/tails');
const { virtualIdOf } = require('../../dist/lib/common/ids');
const { transform } = require('../../dist/lib/pipeline/transform');
const { compile, interfaceOf, syntaxErrorOf } = require('./compile');

/** The ids of the file's own virtual modules that some code asks for. */
function virtualIdsIn(file, code) {
  return Array.from(code.matchAll(/"([^"\n]+)\?phantom=(\w+)"/g))
    .filter(([, request]) => request === `./${path.basename(file)}`)
    .map(([, , id]) => id);
}

/** A module's output and that of each virtual module that it leads to, by id. The module's own id is empty. */
function outputsOf(file, text, edits) {
  const outputs = new Map();
  const ids = new Set(['', ...Object.keys(edits.setups)]);
  for (const id of ids) {
    const code = transform({ file, text, edits, virtualId: id || undefined, sourceMap: true })?.code ?? text;
    outputs.set(id, code);
    for (const next of virtualIdsIn(file, code)) ids.add(next);
  }
  return outputs;
}

function problemsOf(file, original, outputs) {
  const allowed = interfaceOf(original).unbound;
  const problems = [];
  const interfaces = new Map();
  for (const [id, code] of outputs) {
    try {
      const error = syntaxErrorOf(file, code);
      if (error) throw new Error(error);
      interfaces.set(id, interfaceOf(compile(file, code)));
    } catch (error) {
      problems.push(`${id || 'the module'} does not compile: ${error.message}`);
    }
  }
  for (const [id, { unbound, imports, exports }] of interfaces) {
    const report = (problem) => problems.push(`${id || 'the module'} ${problem}`);
    for (const name of unbound) if (!allowed.has(name)) report(`has the unbound name ${name}`);
    if (id && !exports.length) report('exports nothing');
    for (const { request, names } of imports) {
      const offered = request.startsWith(`./${path.basename(file)}?`) && interfaces.get(virtualIdOf(request))?.exports;
      for (const name of offered ? names : []) if (!offered.includes(name)) report(`imports the missing ${name}`);
    }
  }
  return problems;
}

/** A handler's longest tail that can be cut, whether or not it may be late. */
function longestCut(unit, fn) {
  const [block] = blocksOf(fn);
  const tails = block.flatMap((_, from) => tailsFrom(unit, fn, block, from, block.length - 1));
  const whole = tails.filter((tail) => !shapeObstacle(unit, tail));
  return whole.map((tail) => cutOf(unit, tail)).find((cut) => !('code' in cut));
}

/** Edits that take each handler's longest tail, worth it or not, so that the rewriting meets far more real code. */
function withEveryTail(file, text, edits) {
  const { functions = [], unit } = analyzeOnce(file, text).facts ?? {};
  const handlers = functions.flatMap(({ handler, node }, index) => {
    const cut = handler && longestCut(unit, node);
    if (!cut) return [];
    const tail = keyOfTail(unit, cut);
    return { key: handler.key, segmentId: `seg_${index}`, allowed: cut.imports, heavy: true, tail, runs: [] };
  });
  const none = { sourceFile: file, preload: 'idle', chunks: [], imports: {}, setups: {}, runs: [], waits: [], clients: [] };
  return handlers.length ? { ...none, ...edits, handlers, waits: [] } : undefined;
}

/** Rewrites one module as a loader before the compiler would, and as one after it would, and checks every output. */
function checkModule({ file, failure, edits }, text) {
  if (failure) {
    const isValid = !syntaxErrorOf(file, text);
    return { outputs: 0, problems: isValid ? [`${failure.message} (line ${failure.line ?? '?'})`] : [] };
  }
  const result = { outputs: 0, problems: [] };
  for (const variant of [edits, withEveryTail(file, text, edits)].filter(Boolean)) {
    try {
      const compiled = compile(file, text);
      for (const input of [text, compiled]) {
        const failed = analyzeOnce(file, input).failure;
        if (failed) result.problems.push(`once compiled: ${failed.message}`);
        const outputs = outputsOf(file, input, variant);
        result.outputs += outputs.size;
        result.problems.push(...problemsOf(file, compiled, outputs));
      }
    } catch (error) {
      result.problems.push(`crashed: ${error.stack}`);
    }
  }
  return result;
}

module.exports = { checkModule };
