import { reactRouter } from '@react-router/dev/vite';
import phantom from 'phantom-loader/vite';

export default { plugins: [!process.env.UNSPLIT && phantom({ dev: true, reportPath: 'report.html' }), reactRouter()] };
