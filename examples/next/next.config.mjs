import withPhantom from 'phantom-loader/next';

export default withPhantom({ reactStrictMode: true }, { reportPath: 'phantom-report.html' });
