/** Milliseconds for each slice of work that is too long for one task. */
export const SLICE_TIME = 6
