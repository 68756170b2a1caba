import { useTags } from '../api'
import { Fallback } from '../ui/fallback'

interface Props {
  chosen: readonly string[]
  onToggle: (id: string, isChosen: boolean) => void
}

export function TagPicker({ chosen, onToggle }: Props) {
  const tags = useTags()
  if (!tags.data) return <Fallback what="tags" query={tags} />

  return (
    <fieldset className="field">
      <legend>Tags</legend>
      <div className="chips">
        {tags.data.map(({ id, name }) => (
          <label key={id} className="chip">
            <input
              type="checkbox"
              checked={chosen.includes(id)}
              onChange={(event) => onToggle(id, event.target.checked)}
            />
            {name}
          </label>
        ))}
      </div>
    </fieldset>
  )
}
