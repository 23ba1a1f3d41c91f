import withPhantom from 'phantom-loader/next';

const config = async () => ({
  distDir: process.env.OUT_DIR,
  turbopack: { resolveAlias: { 'shop-help': './src/shop/Help.jsx' } },
  webpack(own) {
    own.resolve.alias['shop-help'] = `${own.context}/src/shop/Help.jsx`;
    return own;
  },
});

export default process.env.UNSPLIT ? config : withPhantom(config, { dev: true, reportPath: 'report.html' });
