export default { appDirectory: 'src', buildDirectory: process.env.OUT_DIR, future: { v8_splitRouteModules: true } };
