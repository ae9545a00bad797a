import { Segments, Select, Slider } from './fields.tsx'
import type { OutlineSource } from './open-files.ts'
import { CHARSETS, FIELD_TYPES, type Settings } from './recipe.ts'

interface Props {
  source: OutlineSource
  settings: Settings
  onChange: (settings: Settings) => void
}

/** The controls of a bake. */
export function SettingsPanel({ source, settings, onChange }: Props) {
  const field = <Name extends keyof Settings>(name: Name) => ({
    value: settings[name],
    onChange: (value: Settings[Name]) => onChange({ ...settings, [name]: value }),
  })
  const axes = Object.entries(source.description.axes)
  return (
    <>
      <h2>Bake</h2>
      <Segments label="Field type" options={FIELD_TYPES} {...field('fieldType')} />
      <Slider label="Size" min={12} max={128} unit=" px" {...field('fontSize')} />
      <Slider label="Range" min={2} max={32} unit=" px" {...field('distanceRange')} />
      <Select label="Charset" options={CHARSETS} {...field('charset')} />
      {axes.length > 0 && <h2>Axes</h2>}
      {axes.map(([tag, { min, max }]) => (
        <Slider
          key={tag}
          label={tag}
          min={min}
          max={max}
          step={max - min > 20 ? 1 : 0.01}
          value={settings.axes[tag]}
          onChange={(value) => onChange({ ...settings, axes: { ...settings.axes, [tag]: value } })}
        />
      ))}
    </>
  )
}
