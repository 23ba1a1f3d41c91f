export const Hero = () => <h1 style={{ height: 500, margin: 0 }}>Tea</h1>;

export const Price = () => <p style={{ height: 500, margin: 0 }}>Today: {window.offer ?? 'full price'}</p>;
