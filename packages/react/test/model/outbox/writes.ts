const marked = (mark) => ({ params: { _mark: mark } })

/** Updates merge only if their parameters are alike, so a create has its mark in an attribute, and they in the title. */
export const markOf = (parameter, resource) =>
  Number(parameter ?? resource.attributes.mark ?? resource.attributes.title)

/**
 * The writes that a history can make, each with its hook and input. `subject` is the id of the article that it is
 * ordered by, and `isOnce` says that a second sending would do it twice.
 */
export const WRITES = {
  create: ({ useMutation }, _, mark) => ({
    useWrite: () => useMutation('articles', 'create'),
    input: { title: String(mark), mark },
    isOnce: true,
  }),
  comment: ({ useMutation }, { id }, mark) => ({
    useWrite: () => useMutation('comments', 'create', marked(mark)),
    input: { body: String(mark), article: id },
    isOnce: true,
  }),
  update: ({ useMutation }, { id }, mark, { coalesces }) => ({
    useWrite: () => useMutation('articles', 'update', coalesces ? { coalesce: true } : marked(mark)),
    input: { id, title: String(mark) },
    subject: id,
    coalesces,
  }),
  lockedUpdate: ({ useMutation }, { id, lock = 0 }, mark) => ({
    useWrite: () => useMutation('articles', 'update', marked(mark)),
    input: { id, title: String(mark), lock },
    subject: id,
    isOnce: true,
  }),
  delete: ({ useMutation }, { id }, mark) => ({
    useWrite: () => useMutation('articles', 'delete', marked(mark)),
    input: { id },
    subject: id,
    deletes: true,
  }),
  action: ({ useAction }, { id }, mark) => ({
    useWrite: () => useAction('articles', { path: 'articles/{id}/publish', ...marked(mark) }),
    input: { id },
    subject: id,
    isOnce: true,
  }),
  /** Deletes the tag "sweep" if it shows, or else creates it. The server takes no second tag of that name. */
  tag: ({ useMutation }, _, mark, __, [tag] = []) => ({
    useWrite: () => useMutation('tags', tag ? 'delete' : 'create', marked(mark)),
    input: tag ? { id: tag.id } : { name: 'sweep' },
    isOnce: !tag,
    deletes: Boolean(tag),
  }),
  atomic: ({ useAtomicMutation }, { id }, mark) => ({
    useWrite: () => useAtomicMutation(marked(mark)),
    input(tx) {
      tx.update('articles', { id, title: String(mark) })
      tx.create('comments', { body: String(mark), article: id })
    },
    subject: id,
    isOnce: true,
  }),
}
