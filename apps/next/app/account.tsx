'use client'

import { useMutation, useResource } from '@/lib/hooks'
import { meOptions } from '@/lib/options'

export function Account() {
  const { data: me } = useResource('people', meOptions)
  const update = useMutation('people', 'update')
  if (me === undefined) return null
  if (me === null) return <a href="/api/sign-in">Sign in</a>
  return (
    <form action={(form) => update.mutate({ id: me.id, name: String(form.get('name')) })}>
      <span>Signed in as {me.name}</span>
      <input name="name" aria-label="New name" placeholder="New name" required />
      <button>Rename</button>
      {update.error && <p role="alert">{update.error.message}</p>}
    </form>
  )
}
