import { inputOf } from './planner'
import { whatShows } from './views'
import { describe, typeOf } from './world'
import { begin, namesLeft } from './writing'

// An action is a write whose `operations` are only the app's guess. What the server is asked to do is in `asked`.

/** A wrong guess has no targets for a link, and names attributes that the server may leave alone. */
const GUESSES = {
  right: (operation) => operation,
  wrong: ({ attributes, links, ...operation }, text) => ({
    ...operation,
    attributes: { ...attributes, text, open: !attributes.open },
    links: Object.fromEntries(Object.keys(links).map((name) => [name, []])),
  }),
  no: (operation) => ({ ...operation, attributes: {}, links: {} }),
}

export function act(history, { operation: pick, guess }) {
  const { tab, planner, kinds } = history
  const names = namesLeft(history)
  if (names.length === 0 || !kinds.plays('actions')) return
  const asked = planner.plan(pick, names, whatShows(history.views))
  const guessed = GUESSES[guess](asked, `guess${history.writes.length}`)
  const { write, options } = begin(history, true)
  Object.assign(write, { asked, operations: [guessed] })
  history.say(
    `act: ${describe(asked)}, with ${guess} guess${guess === 'wrong' ? `: ${describe(guessed)}` : ''}`,
  )

  const type = typeOf(asked.subject)
  const { id, ...fields } = inputOf(guessed, {})
  const { attributes, links } = asked
  const input = inputOf(asked, {})
  const relationships = Object.fromEntries(Object.keys(links).map((name) => [name, { data: input[name] }]))
  const { useAction } = tab.hooks
  const useWrite = () =>
    useAction(type, {
      ...options,
      path: `${type}/{id}/act`,
      body: () => ({ meta: { attributes, relationships } }),
      optimistic: guess === 'no' ? undefined : () => fields,
    })
  tab.write(useWrite, { id })
}

/**
 * To be called once the server has applied an action, with the resource in its answer, if any.
 * Gives what the client is to take as confirmed: its guess, under the answer's own values.
 */
export function noteAction(history, write, echo) {
  const [done] = write.sent
  const [guessed] = write.operations
  const record = history.server.records.get(done.subject)
  const names = Object.keys({ ...guessed.attributes, ...done.attributes })
  const truth = { ...done, attributes: Object.fromEntries(names.map((name) => [name, record[name]])) }
  // The truth comes after the guess, so that any later read has to put a wrong one right.
  write.truth = history.note([truth], 'untold')

  const echoed = Object.entries(echo?.attributes ?? {}).filter(([name]) => names.includes(name))
  const attributes = { ...guessed.attributes, ...Object.fromEntries(echoed) }
  const links = { ...guessed.links }
  for (const name of Object.keys(links)) if (echo?.relationships[name]) links[name] = done.links[name]
  return [{ ...done, attributes, links }]
}
