const path = require('node:path');
const { answer } = require('../build/child-process');

answer(async ({ root, variant }) => {
  const [{ build }, { default: react }] = await Promise.all([import('vite'), import('@vitejs/plugin-react')]);
  const own = variant === 'phantom' ? [(await import('phantom-loader/vite')).default({ silent: true })] : [];
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [...own, react()],
    build: { outDir: path.join(root, `dist-${variant}`), reportCompressedSize: false, chunkSizeWarningLimit: Infinity },
  });
  const { user, system } = process.cpuUsage();
  const isSplit = output.some(({ isDynamicEntry }) => isDynamicEntry);
  if (isSplit !== (variant === 'phantom')) throw new Error(`The ${variant} build of ${root} is not what it should be.`);
  return { cpuMs: (user + system) / 1000, peakBytes: process.resourceUsage().maxRSS * 1024 };
});
