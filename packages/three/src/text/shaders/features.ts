/** What a program can do, as bits. A mesh's program has those that it has needed so far, and no code for the rest. */
export const FEATURE = {
  /** Letters or a path move its instances. */
  transforms: 1 << 0,
  /** It lies on a cylinder. */
  curve: 1 << 1,
  /** It faces the camera, or is sized in pixels. */
  screenSpace: 1 << 2,
  /** Some glyphs may be pictures and not fields. */
  pictures: 1 << 3,
  /** It has decorations. */
  solids: 1 << 4,
  stroke: 1 << 5,
  /** Two of its fills touch, and have to be drawn as one. */
  contact: 1 << 6,
  /** Overlaps would show in it: it is translucent, or decorations cross its letters. */
  translucency: 1 << 7,
  /** It has a background or highlights, which its letters must stay in front of. */
  boxes: 1 << 12,
  /** It is decluttered or occluded by its anchor, and so may be moved, faded, or drawn over the scene. */
  placement: 1 << 13,
  /** It is drawn in the opaque pass. Unlike the others, this goes when it is turned off. */
  cutout: 1 << 8,
  /** The passes that the program draws. Only a silhouette's may draw several. */
  fillPass: 1 << 9,
  outlinePass: 1 << 10,
  boxPass: 1 << 11,
} as const

export type FeatureName = keyof typeof FEATURE

/** The bits as names, with those that follow from them. */
export interface Features extends Readonly<Record<FeatureName, boolean>> {
  /** Some fragments look at other instances. */
  readonly overlaps: boolean
  /** Some fragments read records, and so must know their instance. */
  readonly fragmentRecords: boolean
}

export function nameFeatures(bits: number): Features {
  const entries = Object.entries(FEATURE).map(([name, bit]) => [name, (bits & bit) !== 0])
  const named = Object.fromEntries(entries) as Record<FeatureName, boolean>
  const overlaps = named.contact || (named.outlinePass && named.translucency)
  return { ...named, overlaps, fragmentRecords: overlaps || named.stroke }
}

/** A macro for each feature, which is 1 or 0: `LF_FILL_PASS` for `fillPass`. */
export function defineFeatures(bits: number): string {
  const macroOf = (name: string): string => `LF_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`
  const lines = Object.entries(nameFeatures(bits)).map(([name, isOn]) => `#define ${macroOf(name)} ${Number(isOn)}\n`)
  return lines.join('')
}

/** Those that bear on where a quad goes, or on its edges. */
const OF_BOXES =
  FEATURE.transforms | FEATURE.curve | FEATURE.screenSpace | FEATURE.boxes | FEATURE.placement | FEATURE.cutout

/** Of a mesh's features, those that bear on one of its programs. So a new outline leaves the fill's as it is. */
export function featuresFor(program: 'fill' | 'outline' | 'box' | 'silhouette', features: number): number {
  if (program === 'silhouette') {
    return (features & ~FEATURE.cutout) | FEATURE.fillPass | (features & FEATURE.boxes ? FEATURE.boxPass : 0)
  }
  if (program === 'box') return (features & OF_BOXES) | FEATURE.boxes | FEATURE.boxPass
  if (program === 'outline') return (features & ~(FEATURE.contact | FEATURE.stroke)) | FEATURE.outlinePass
  // Fills that are apart fade with no help.
  const needless = FEATURE.outlinePass | (features & FEATURE.contact ? 0 : FEATURE.translucency)
  return (features & ~needless) | FEATURE.fillPass
}
