import { useId } from 'react'

interface FieldProps<Value> {
  label: string
  value: Value
  onChange: (value: Value) => void
}

export function Slider({
  label,
  value,
  onChange,
  unit = '',
  ...limits
}: FieldProps<number> & { min: number; max: number; step?: number; unit?: string }) {
  return (
    <label className="lab-field">
      <span>{label}</span>
      <input
        type="range"
        aria-label={label}
        {...limits}
        value={value}
        onChange={(event) => onChange(event.target.valueAsNumber)}
      />
      <span className="lab-value">
        {value}
        {unit}
      </span>
    </label>
  )
}

export function Select<Value extends string>({
  label,
  value,
  onChange,
  options,
}: FieldProps<Value> & { options: readonly Value[] }) {
  return (
    <label className="lab-field">
      <span>{label}</span>
      <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value as Value)}>
        {options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </label>
  )
}

/** A row of radio buttons, so the arrow keys move through it. */
export function Segments<Value extends string>({
  label,
  value,
  onChange,
  options,
}: FieldProps<Value> & { options: readonly Value[] }) {
  const name = useId()
  return (
    <div className="lab-segments" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {option}
        </label>
      ))}
    </div>
  )
}

export function Toggle({ label, value, onChange }: FieldProps<boolean>) {
  return (
    <label className="lab-toggle">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  )
}

/** Steps through numbered pages. It shows nothing for a single page. */
export function Pager({ label, value, onChange, count }: FieldProps<number> & { count: number }) {
  return (
    count > 1 && (
      <Slider
        label={label}
        min={1}
        max={count}
        unit={` / ${count}`}
        value={value + 1}
        onChange={(page) => onChange(page - 1)}
      />
    )
  )
}
