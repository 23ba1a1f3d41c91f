const path = require('node:path');

/** Vite finds the entry through the page, which a case leaves without a script tag. */
const addEntry = (entry) => ({
  name: 'add-entry',
  transformIndexHtml: {
    order: 'pre',
    handler: (html) => html.replace('</body>', `<script type="module" src="/${entry}"></script></body>`),
  },
});

function describeOutput(output) {
  const chunks = output.filter((file) => file.type === 'chunk');
  const initial = new Set(chunks.filter((chunk) => chunk.isEntry).map((chunk) => chunk.fileName));
  for (const file of initial) {
    chunks.find((chunk) => chunk.fileName === file)?.imports.forEach((imported) => initial.add(imported));
  }
  const chunkFiles = chunks.map((chunk) => chunk.fileName).filter((file) => !initial.has(file));
  const modules = chunks.flatMap((chunk) => Object.keys(chunk.modules));
  return { entryFiles: [...initial], chunkFiles, modules };
}

async function build({ root, entry }, settings) {
  const vite = await import('vite');
  const { default: reactPlugin } = await import('@vitejs/plugin-react');
  const { outDir, base = '/', alias = {}, minify = false, react = 19 } = settings;
  const { jsx = react === 16 ? 'classic' : 'automatic' } = settings;
  const phantom = settings.phantom && (await import('phantom-loader/vite')).default(settings.phantom);
  const warnings = [];
  // Whether Rolldown remarks on the time spent in plugins depends on the machine's load.
  const warn = (message) => message.includes('PLUGIN_TIMINGS') || warnings.push(message);
  const config = {
    root,
    base,
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...vite.createLogger('silent'), warn, warnOnce: warn },
    plugins: [addEntry(entry), phantom, reactPlugin({ jsxRuntime: jsx })],
    resolve: {
      dedupe: ['react', 'react-dom'],
      alias: Object.fromEntries(Object.entries(alias).map(([name, target]) => [name, path.join(root, target)])),
    },
    build: { outDir, minify, reportCompressedSize: false, chunkSizeWarningLimit: Infinity },
  };
  settings.configure?.vite?.(config);
  const { output } = await vite.build(config);
  return { ...describeOutput(output), warnings };
}

module.exports = { build };
