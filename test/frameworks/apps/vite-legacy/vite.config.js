import legacy from '@vitejs/plugin-legacy';
import react from '@vitejs/plugin-react';
import phantom from 'phantom-loader/vite';

export default { plugins: [phantom(), react(), legacy({ targets: 'chrome 90', renderModernChunks: false })] };
