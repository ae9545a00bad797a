// How both shader languages keep a label's layers apart in the depth buffer, and bring a label in front of the scene.

/** In pixels: a rasteriser moves vertices onto a grid, and so may tilt two quads of one plane this much apart. */
export const SNAP_ERROR = 0.25
/** A few steps of a 24-bit depth buffer, which runs from 0 to 1. */
export const DEPTH_STEP = 2 ** -22
/** As a share of a coordinate: what 32-bit floats lose on the way, and a few steps of a logarithmic depth buffer. */
export const ROUNDING_ERROR = 2 ** -19
/** As a share of its distance: the most that a layer is lifted for the sake of a coarse depth buffer. */
export const MOST_LIFT = 0.005
/** The same for the sake of a slant or a curve. */
export const MOST_SLANT_LIFT = 0.125
/** In radians: the widest margin of a curved box. A longer quad would stray too far from the curve. */
export const CURVED_MARGIN = 0.05
/** The cosine below which a text counts as seen edge on. */
export const LEAST_FACING = 0.02
/** A label on top has its depth scaled by this, which keeps it in order among the others. */
export const ON_TOP_SCALE = 1 / 64
/** The same for a perspective camera's depth, which has few steps to spare, and is nearly 1 for all but the nearest things. */
export const ON_TOP_PERSPECTIVE_SCALE = 1 / 8
