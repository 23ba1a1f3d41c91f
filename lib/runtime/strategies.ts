// The numbers by which generated code tells the runtime how to load.

/** The strategy of a component in a page. */
export const INTERACTION = 0;
export const VIEWPORT = 1;
export const IDLE = 2;
export const IMMEDIATE = 3;

/** A chunk's flags. It is never fetched ahead. */
export const ON_INTENT = 1;
/** Nothing ties its calls to those of another chunk. */
export const INDEPENDENT = 2;
