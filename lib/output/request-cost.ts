/** A request costs about as much as this many bytes of unminified code: headers, a wrapper and poorer compression. */
export const REQUEST_COST = 4000;
/** A chunk of more bytes than this earns its request. */
export const SMALL_CHUNK = 4 * REQUEST_COST;
/** A route is some URL's first view. What loads later counts for less. */
export const LATER_WEIGHT = 0.1;
