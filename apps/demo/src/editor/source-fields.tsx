import { Field } from '../ui/field'
import type { Unsaved } from '../unsaved/use-unsaved'
import type { SourceRow } from './values'

interface Props {
  rows: readonly SourceRow[]
  errors: Unsaved['fieldErrors']
  onChange: (rows: SourceRow[]) => void
}

/** It only edits an array. `useSave` works out which rows to create, update and delete. */
export function SourceFields({ rows, errors, onChange }: Props) {
  const propsOf = (row: SourceRow, index: number, name: 'title' | 'url') => ({
    value: row[name],
    errors: errors?.[`sources.${index}.${name}`],
    required: false,
    onChange: (text: string) =>
      onChange(rows.map((other) => (other === row ? { ...row, [name]: text } : other))),
  })

  return (
    <section className="source-fields" aria-label="Sources">
      {rows.map((row, index) => (
        <div key={row.id ?? row.lid} className="source-row">
          <Field
            {...propsOf(row, index, 'title')}
            label={`Source ${index + 1}`}
            autoFocus={!row.id && !row.title}
          />
          <Field {...propsOf(row, index, 'url')} label={`Link ${index + 1}`} />
          <button
            className="text-button"
            aria-label={`Remove source ${index + 1}`}
            onClick={() => onChange(rows.filter((other) => other !== row))}
          >
            Remove
          </button>
        </div>
      ))}
      <button
        className="text-button"
        onClick={() => onChange([...rows, { lid: crypto.randomUUID(), title: '', url: '' }])}
      >
        Add a source
      </button>
    </section>
  )
}
