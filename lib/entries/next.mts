import withPhantom from './next.cjs';

export default withPhantom;
