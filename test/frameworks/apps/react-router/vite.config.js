import { reactRouter } from '@react-router/dev/vite';
import phantom from 'phantom-loader/vite';

export default { plugins: [!process.env.UNSPLIT && phantom({ reportPath: 'report.html' }), reactRouter()] };
