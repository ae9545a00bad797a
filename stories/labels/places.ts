import { MathUtils, Vector3 } from 'three'

/** A city. Angles are degrees. */
export interface Place {
  name: string
  /** In its country's script, if that is not Latin. */
  localName?: string
  latitude: number
  longitude: number
  population: number
  isCapital: boolean
}

/** What `data/places.json` holds. */
export interface Places {
  cities: Place[]
  towns: [latitude: number, longitude: number][]
}

let loading: Promise<Places> | undefined

export function loadPlaces(): Promise<Places> {
  loading ??= fetch('data/places.json').then((response) => response.json() as Promise<Places>)
  return loading
}

/** A point of a globe whose north is up, and whose prime meridian faces +z. */
export function onGlobe(latitude: number, longitude: number, radius = 1): Vector3 {
  return new Vector3().setFromSphericalCoords(radius, MathUtils.degToRad(90 - latitude), MathUtils.degToRad(longitude))
}
