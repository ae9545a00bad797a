import { XMLScanner } from '../xml.ts'
import type { Fields } from './fields.ts'
import { FontBuilder } from './font-builder.ts'
import type { BMFont } from './model.ts'

/** Reads AngelCode's XML format: one element a record, with its values as attributes. */
export function readXML(source: string, fields: Fields): BMFont {
  const xml = new XMLScanner(source, (cause, place) => fields.error(cause, place))
  const builder = new FontBuilder(fields)
  fields.values = xml.attributes
  fields.place = () => xml.place()
  while (xml.next()) builder.add(xml.name)
  return builder.finish()
}
