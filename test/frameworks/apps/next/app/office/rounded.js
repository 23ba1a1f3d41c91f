if (typeof window !== 'undefined') window.Chart.defaults.global.corners = 'round';

export const corners = () => window.Chart.defaults.global.corners;
