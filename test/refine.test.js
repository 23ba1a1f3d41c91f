// Refinement with the real client and pipeline, and no bundler. refine-builds.test.js has the bundlers.
const fs = require('node:fs');
const path = require('node:path');
const { inspect } = require('node:util');
const { Build } = require('../dist/lib/pipeline/build');
const { createHooks } = require('../dist/lib/pipeline/hooks');
const { createFileHost } = require('../dist/lib/hosts/file-host');
const { resolveOptions } = require('../dist/lib/options');
const { Project } = require('../dist/lib/pipeline/project');
const { createProject } = require('./support');
const { KEY, answer, completion, failure, startService } = require('./support/model-service');
const { heavy } = require('./support/stock');
const { PRODUCT_PAGE, storePage, storeWithRoutes } = require('./support/store-app');

const CACHE = 'phantom.manifest.lazy-cache.json';
const HEURISTICS = { Reviews: 'viewport group_0', Faq: 'viewport group_0', Promo: 'interaction' };
const REFINED = { ...HEURISTICS, Reviews: 'immediate group_1' };
const decision = (name, strategy, group = null) => ({ id: `/src/ProductPage.jsx#${name}`, strategy, group });
const REVIEWS = decision('Reviews', 'immediate', 'group_1');

const projects = [];
let service;
let project;

const create = async (...args) => projects[projects.push(await createProject(...args)) - 1];
const cacheFile = () => path.join(project.root, CACHE);

beforeEach(async () => {
  service = await startService(answer(REVIEWS));
  project = await create(storePage);
});
afterEach(() => Promise.all([service.close(), ...projects.splice(0).map(({ remove }) => remove())]));

function start(given, { root, entry } = project, { previous, hooks = createHooks() } = {}) {
  const options = resolveOptions({ ...service.options, ...given });
  const planning = new Project(createFileHost(root), options).plan([path.join(root, entry)]);
  return new Build(planning, options, hooks, { root, previous });
}

async function finish(build) {
  const { files, summary } = await build.outputs(
    { importsOf: () => [{ files: ['chunk.js'], entries: [] }], hasSegment: () => true, scripts: () => [], scriptGroups: () => [] },
    { folder: 'dist', assets: [] },
  );
  const lazy = JSON.parse(files[0].content).entries.filter(({ kind }) => kind === 'lazy');
  const strategies = Object.fromEntries(
    lazy.map(({ segmentId, strategy, group }) => [segmentId.slice(5), [strategy, group].join(' ').trim()]),
  );
  return { build, files, strategies, line: summary.split('\n').slice(1).join('\n'), warnings: await build.warnings() };
}

const run = (...args) => finish(start(...args));

describe('the request', () => {
  test.each([undefined, '', ' '])('is not sent with the key %j', async (cerebrasApiKey) => {
    expect(await run({ cerebrasApiKey })).toMatchObject({ strategies: HEURISTICS, line: '' });
    expect(service.requests).toEqual([]);
    expect(fs.existsSync(cacheFile())).toBe(false);
  });

  test('is not sent when only routes and handlers are split', async () => {
    const routed = await create({ ...storeWithRoutes, 'src/ProductPage.jsx': heavy('P')['P.jsx'] }, { router: 7 });
    const { line, strategies } = await run({}, routed);
    expect(strategies.Orders).toBe('route');
    expect(line).toBe('Refinement was skipped: no component is deferred within a page.');
    expect(service.requests).toEqual([]);
  });

  test('describes the deferred components, with no source text and no absolute path', async () => {
    await run();
    const [{ raw, body, components }] = service.requests;
    expect(body.model).toBe('gpt-oss-120b');
    expect(components.map(({ id }) => id)).toEqual(['Faq', 'Promo', 'Reviews'].map((name) => decision(name).id));
    expect(components[1]).toEqual({
      id: '/src/ProductPage.jsx#Promo',
      position: 4,
      condition: expect.any(String),
      bytes: fs.statSync(path.join(project.root, 'src/Promo.jsx')).size,
      profile: { state: true, effects: false, handlers: true },
      strategy: 'interaction',
      allowed: ['interaction', 'idle', 'immediate'],
    });
    for (const secret of [path.basename(project.root), 'secret-source-text', 'useState', KEY])
      expect(raw).not.toContain(secret);
  });

  test('is one for all modules, and holds the heaviest components of a large app', async () => {
    const names = Array.from({ length: 70 }, (_, index) => `Panel${index}`);
    const files = Object.fromEntries(
      names.flatMap((name, index) => [
        [`src/${name}.jsx`, heavy(name)[`${name}.jsx`].replace('12KB', `${12 + index}KB`)],
        [`src/${name}Box.jsx`, `import P from './${name}';\nexport default ({ on }) => <p>{on && <P />}</p>;`],
      ]),
    );
    const imports = names.map((name) => `import ${name} from './${name}Box';`).join('\n');
    const app = `${imports}\nexport default () => <div>${names.map((name) => `<${name} />`).join('')}</div>;`;
    await run({}, await create({ ...files, 'src/App.jsx': app }));
    expect(service.requests).toHaveLength(1);
    const sent = service.requests[0].components.map(({ id }) => /\d+/.exec(id)[0]).map(Number);
    expect(sent.sort((a, b) => a - b)).toEqual([...names.keys()].slice(10));
  });

  test.each(['/', '/v1', '/v1/'])('takes a base URL that ends in %s, and any model', async (end) => {
    const given = { cerebrasBaseUrl: service.options.cerebrasBaseUrl + end, cerebrasModel: 'next-model' };
    expect((await run(given)).strategies).toEqual(REFINED);
    expect(service.requests[0].body.model).toBe('next-model');
    expect(service.requests[0].body).not.toHaveProperty('reasoning_effort');
  });

  test('runs beside the build: only a module with splits waits for it', async () => {
    const asked = new Promise((resolve) => (service.reply = () => new Promise((reply) => resolve(reply))));
    const build = start();
    const reply = await asked;
    expect(await build.editsOf(path.join(project.root, 'src/Hero.jsx'))).toBeUndefined();
    reply(answer(REVIEWS));
    const { chunks } = await build.editsOf(path.join(project.root, 'src/ProductPage.jsx'));
    expect(chunks.map(({ strategy }) => strategy)).toEqual(['immediate', 'viewport', 'interaction']);
  });

  test('is not given up for time in which the bundler blocked the process', async () => {
    service.reply = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2000) && answer(REVIEWS);
    expect((await run({ llmTimeout: 1800 })).strategies).toEqual(REFINED);
  });
});

describe('the answer', () => {
  const json = JSON.stringify({ decisions: [REVIEWS] });

  test.each([json, `<think>Is it {"decisions": []}?</think>\n${json}`, `\`\`\`json\n${json}\n\`\`\``])(
    'applies to the same build: %j',
    async (content) => {
      service.reply = completion(content);
      const line = 'Refinement by gpt-oss-120b changed 1 of 3 components.';
      expect(await run()).toMatchObject({ strategies: REFINED, line, warnings: [] });
    },
  );

  test('loses its invalid decisions, and makes no split that the analysis refused', async () => {
    service.reply = answer(
      decision('Editor', 'idle'),
      decision('Nothing', 'idle'),
      decision('Promo', 'viewport'),
      decision('Faq', 'static'),
      decision('Faq', 'route'),
      decision('Faq', 'idle', '*/ alert(1)'),
      decision('Faq', 'idle', 7),
      null,
      REVIEWS,
      decision('Reviews', 'idle'),
    );
    const { strategies, line } = await run();
    expect(strategies).toEqual(REFINED);
    expect(line).toContain('changed 1 of 3 components (9 invalid decisions dropped)');
  });

  test("comes before the user's own taps", async () => {
    const hooks = createHooks();
    hooks.decisions.tap('Test', (all) =>
      all.map((one) => (one.strategy === 'immediate' ? { ...one, strategy: 'idle' } : one)),
    );
    expect((await run({}, project, { hooks })).strategies.Reviews).toBe('idle group_1');
  });
});

describe('a failure leaves the heuristics, with one line and no warning', () => {
  const notFound = failure(404, 'Model does not exist or you do not have access to it.', 'model_not_found');
  const stall = (response) => void response.writeHead(200).write('{"choices":');
  const breakOff = (response) => void response.writeHead(200).write('{"choices":', () => response.destroy());

  test.each(
    [
      ['401', answer(REVIEWS), /refused the key \(401\)/, { cerebrasApiKey: `${KEY}x` }],
      ['404', notFound, /the model old-model is retired or unknown/, { cerebrasModel: 'old-model' }],
      ['a retired model', notFound, /qwen-3-32b was retired on 2026-02-16/, { cerebrasModel: 'qwen-3-32b' }],
      ['429', failure(429, 'Too many requests', 'request_quota_exceeded'), /rate of requests \(429\)/],
      ['500', failure(500, 'Out of\nwafers.', 'server_error'), /answered 500: Out of wafers\.$/],
      ['a nested error', { status: 400, body: '{"error":{"message":"No credit"}}' }, /answered 400: No credit\.$/],
      ['an error page', { status: 502, body: '<h1>Bad gateway</h1>' }, /answered 502\.$/],
      ['an error that quotes the key', failure(400, `Bad header: Bearer ${KEY}`), /answered 400\.$/],
      ['a redirect', { status: 307, headers: { location: '/v1/chat/completions' }, body: '' }, /answered 307/],
      ['a hang', () => undefined, /no answer came within 200 ms/, { llmTimeout: 200 }],
      ['a body that stalls', stall, /no answer came within 200 ms/, { llmTimeout: 200 }],
      ['a body that breaks off', breakOff, /connection to the service failed/],
      ['a cut-off answer', completion(JSON.stringify({ decisions: [REVIEWS] }), 'length'), /cut off/],
      ['prose', completion('Defer them all!'), /not the JSON/],
      ['no content', completion(null), /not the JSON/],
      ['another shape', completion('{"decisions": 3}'), /not the JSON/],
      ['no completion', { body: 'null' }, /not the JSON/],
      ['only invalid decisions', answer(decision('Editor', 'idle')), /none of the decisions/],
      ['a key with a line break', answer(REVIEWS), /holds characters/, { cerebrasApiKey: `${KEY}\nx` }],
      ['a base that is no URL', answer(REVIEWS), /not an HTTP address/, { cerebrasBaseUrl: 'nonsense' }],
    ].map(([name, reply, why, options]) => ({ name, reply, why, options })),
  )('$name', async ({ reply, why, options }) => {
    service.reply = reply;
    const { strategies, warnings, line, files } = await run({ reportPath: 'report.html', ...options });
    expect({ strategies, warnings }).toEqual({ strategies: HEURISTICS, warnings: [] });
    expect(line).toMatch(/^Refinement was skipped: .+$/);
    expect(line).toMatch(why);
    expect(JSON.stringify([line, files])).not.toContain(KEY);
    expect(service.requests.length).toBeLessThan(2);
    expect(fs.existsSync(cacheFile())).toBe(false);
  });
});

describe('the cache', () => {
  test('answers for an unchanged project, in another folder, with CRLF and another key', async () => {
    await run();
    const cache = fs.readFileSync(cacheFile(), 'utf8');
    expect(JSON.parse(cache)).toEqual({
      version: 1,
      answers: [{ key: expect.any(String), model: 'gpt-oss-120b', decisions: [REVIEWS] }],
    });
    const crlf = Object.entries(storePage).map(([name, text]) => [name, text.replaceAll('\n', '\r\n')]);
    const clone = await create({ ...Object.fromEntries(crlf), [CACHE]: cache });
    const { strategies, line } = await run({ cerebrasApiKey: 'another' }, clone);
    expect(strategies).toEqual(REFINED);
    expect(line).toContain('(from the cache)');
    expect(service.requests).toHaveLength(1);
  });

  test('is keyed by model and input', async () => {
    await run();
    await run({ cerebrasModel: 'other' });
    await run();
    expect(service.requests).toHaveLength(2);
    project.write({ 'src/Faq.jsx': `${storePage['src/Faq.jsx']}// Longer.` });
    await run();
    expect(service.requests).toHaveLength(3);
  });

  test.each(['{"version": 1, "answ', 'null', '{"version": 1, "answers": [null, 4]}'])('ignores %s', async (text) => {
    project.write({ [CACHE]: text });
    expect((await run()).strategies).toEqual(REFINED);
    expect((await run()).line).toContain('from the cache');
  });

  test('is ignored in another version, and checked like an answer', async () => {
    await run();
    const text = fs.readFileSync(cacheFile(), 'utf8');
    project.write({ [CACHE]: text.replace('immediate', 'static') });
    expect((await run()).strategies).toEqual(HEURISTICS);
    project.write({ [CACHE]: text.replace('"version": 1', '"version": 2') });
    await run();
    expect(service.requests).toHaveLength(2);
  });

  test("takes the manifest's name, in the root", async () => {
    await run({ manifestPath: 'meta/admin.json' });
    expect(fs.readdirSync(project.root).filter((name) => /cache/.test(name))).toEqual(['admin.lazy-cache.json']);
  });

  test('that cannot be written costs nothing, and leaves no file behind', async () => {
    fs.mkdirSync(cacheFile());
    const { strategies, line, warnings } = await run();
    expect({ strategies, warnings }).toEqual({ strategies: REFINED, warnings: [] });
    expect(line).toContain('the cache file cannot be written');
    expect(fs.readdirSync(project.root).filter((name) => /cache/.test(name))).toEqual([CACHE]);
  });
});

test('a rebuild asks nothing, and keeps a decision while its component has only changed in size', async () => {
  const { build } = await run();
  project.write({ 'src/Reviews.jsx': `${storePage['src/Reviews.jsx']}// Longer.` });
  const grown = await run({}, project, { previous: build });
  expect(grown.strategies).toEqual(REFINED);
  expect(grown.line).toContain('from the last answer');
  project.write({ 'src/ProductPage.jsx': PRODUCT_PAGE.replace('<Reviews />', '{show && <Reviews />}') });
  expect((await run({}, project, { previous: grown.build })).strategies.Reviews).toBe('interaction');
  expect(service.requests).toHaveLength(1);
});

test.each([{ cerebrasApiKey: KEY, typo: 1 }, { cerebrasAPIKey: KEY }, { cerebrasApiKey: [KEY] }])(
  'an error in the options does not hold the key (%#)',
  (options) => {
    let thrown;
    try {
      resolveOptions({ cerebrasBaseUrl: service.options.cerebrasBaseUrl, ...options });
    } catch (error) {
      thrown = error;
    }
    expect(thrown.message).toMatch(/typo|cerebrasAPIKey|cerebrasApiKey should be a string/);
    expect(inspect(thrown, { depth: null, showHidden: true })).not.toContain(KEY);
  },
);
