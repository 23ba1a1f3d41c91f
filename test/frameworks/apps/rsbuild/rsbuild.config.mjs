import { pluginReact } from '@rsbuild/plugin-react';
import { PhantomPlugin } from 'phantom-loader';

export default {
  plugins: [pluginReact()],
  source: { entry: { index: './src/shop/main.jsx' } },
  output: { distPath: { root: process.env.OUT_DIR }, inlineScripts: !!process.env.INLINE },
  tools: { rspack: { plugins: process.env.UNSPLIT ? [] : [new PhantomPlugin({ dev: true })] } },
};
