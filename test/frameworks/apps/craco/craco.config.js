const { PhantomPlugin } = require('phantom-loader');

module.exports = { webpack: { plugins: { add: process.env.UNSPLIT ? [] : [new PhantomPlugin({ dev: true })] } } };
