import { Color, type Material, MeshPhysicalMaterial, MeshStandardMaterial } from 'three'

/** A colour and an opacity. With no colour, it is the material's. */
export interface Paint {
  readonly color: Color | undefined
  readonly opacity: number
}

const LIT = ['isMeshLambertMaterial', 'isMeshPhongMaterial', 'isMeshToonMaterial', 'isMeshStandardMaterial']

/** Shows a colour whatever the light. `USDZExporter` takes no unlit material, so this one glows and reflects nothing. */
function glowing(color: Color, { map = null }: Partial<MeshStandardMaterial>): MeshStandardMaterial {
  // In glTF, no channel of a colour is above 1.
  const emissiveIntensity = Math.max(color.r, color.g, color.b, 1)
  const emissive = color.clone().multiplyScalar(1 / emissiveIntensity)
  return new MeshPhysicalMaterial({
    color: 0,
    specularIntensity: 0,
    emissive,
    emissiveIntensity,
    emissiveMap: map,
    map,
  })
}

function lit(color: Color, base: Partial<MeshStandardMaterial>): MeshStandardMaterial {
  const isStandard = base.isMeshStandardMaterial && !('isNodeMaterial' in base)
  const material = isStandard
    ? (base as MeshStandardMaterial).clone()
    : new MeshStandardMaterial({ map: base.map ?? null })
  material.color.setRGB(Math.min(color.r, 1), Math.min(color.g, 1), Math.min(color.b, 1))
  if (base.emissive) material.emissive.copy(base.emissive)
  return material
}

/** A material that every exporter writes, as near as it can be to `base` in some paint. */
export function exportMaterial(base: Material, paint: Paint): MeshStandardMaterial {
  const settings = base as Partial<MeshStandardMaterial>
  const color = paint.color ?? settings.color ?? new Color()
  const material = LIT.some((flag) => flag in base) ? lit(color, settings) : glowing(color, settings)
  material.name = base.name
  material.side = base.side
  material.opacity = base.opacity * paint.opacity
  // Text is transparent for its soft edges, which triangles do not have.
  material.transparent = material.opacity < 1 || (base.transparent && Boolean(material.map ?? material.alphaMap))
  return material
}
