import type { SideloadError } from '@sideload/core'
import { useState } from 'react'
import { Link } from 'react-router'
import { useMutation, type Article } from '../api'
import { Refusal } from '../ui/refusal'
import { TagPicker } from './tag-picker'

/** Each tick is a write of its own to the relationship, so one that fails takes back no other. */
export function TagEditor({ article: { id, tags } }: { article: Article }) {
  const [isOpen, setOpen] = useState(false)
  // A hook's own `error` is only that of its last write.
  const [error, setError] = useState<SideloadError>()
  const add = useMutation('articles', 'addRelated', { onError: setError })
  const remove = useMutation('articles', 'removeRelated', { onError: setError })

  return (
    <footer className="tag-editor">
      <div className="chips">
        {tags.map((tag) => (
          <Link key={tag.id} className="chip" to={`/?tag=${encodeURIComponent(tag.id)}`}>
            {tag.name}
          </Link>
        ))}
        <button className="text-button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Change tags
        </button>
      </div>
      {isOpen && (
        <TagPicker
          chosen={tags.map((tag) => tag.id)}
          onToggle={(tag, isChosen) => {
            setError(undefined)
            const write = isChosen ? add : remove
            write.mutate({ id, tags: [tag] })
          }}
        />
      )}
      <Refusal error={error}>A tag was not changed.</Refusal>
    </footer>
  )
}
