import { changes } from '@sideload/core'
import { COALESCED } from './coalescing'
import { DELAY } from './delays'
import { choose, inputOf } from './planner'
import { isDoomed, lacksWhole } from './sending'
import { resourcesIn, whatShows } from './views'
import { describe, identifierOf, idOf, keyOf, LINKS, linksOf, typeOf } from './world'

// The steps in which the app writes.

export function write(history, { operations: picks, isPessimistic = false, isDelayed = false }) {
  const { tab, planner } = history
  // A user mostly acts on what seems to be there, and now and then on what is known to be gone.
  const names = picks[0].fields > 54 ? [...history.names].reverse() : namesLeft(history)
  if (names.length === 0) return
  const plan = (pick) => planner.plan(pick, names, whatShows(history.views))
  if (picks.length === 1) return writeOne(history, plan(picks[0]), { ...picks[0], isDelayed }, !isPessimistic)

  const { options, note } = begin(history, !isPessimistic)
  const { useAtomicMutation } = tab.hooks
  const useWrite = () => useAtomicMutation(options)
  tab.write(useWrite, (tx) => {
    for (const pick of picks) {
      const operation = plan(pick)
      const shownAs = keyOf(tx[operation.action](typeOf(operation.subject), inputOf(operation, pick)))
      note(operation, shownAs)
      if (operation.action === 'create') names.unshift(shownAs)
    }
  })
}

export function writeOne(history, operation, { hasOwnId, isDelayed }, isOptimistic = true) {
  const { tab, clock, kinds } = history
  const { write, options, note } = begin(history, isOptimistic)
  if (isDelayed && kinds.plays('delay')) {
    history.say(`with a delay of ${DELAY} ms:`)
    write.dueAt = clock.elapsed + DELAY
    options.delay = DELAY
  }
  const unseen = hasOwnId ? operation.subject : undefined
  const onMutate = () => note(operation, isOptimistic ? tab.lastWritten : unseen)
  const { useMutation } = tab.hooks
  const useWrite = () => useMutation(typeOf(operation.subject), operation.action, { ...options, onMutate })
  tab.write(useWrite, inputOf(operation, { hasOwnId }))
}

/** An update with `coalesce`. Each has a text of its own. */
export function keystroke(history, { operation: pick }) {
  const { tab, planner, kinds } = history
  const names = namesLeft(history)
  if (names.length === 0 || !kinds.has('coalesce')) return
  const planned = planner.plan(pick, names, whatShows(history.views))
  const attributes = { ...planned.attributes, text: `typed${history.writes.length}` }
  const operation = { ...planned, attributes }
  const { write, options } = begin(history, true)
  Object.assign(write, { coalesces: true, operations: [operation] })
  history.say(`write ${describe(operation)} (coalesce)`)

  const { useMutation } = tab.hooks
  const useWrite = () =>
    useMutation(typeOf(operation.subject), 'update', {
      ...options,
      coalesce: true,
      headers: { write: COALESCED },
    })
  tab.write(useWrite, inputOf(operation, {}))
}

/** A form adds to a to-many that is on screen, or removes from it, and saves through `changes`. */
export function edit(history, { field, add, remove, how }) {
  const { tab, kinds, finalName } = history
  const [before, name] = chooseToMany(history, field) ?? []
  if (!before) return
  const subject = keyOf(before)
  const shown = before[name].map(keyOf)
  // A form cannot offer a resource that a pending delete hides.
  const hidden = history.writes
    .flatMap(({ status, isAccepted, operations }) => (status === 'pending' || isAccepted ? operations : []))
    .flatMap(({ action, subject }) => (action === 'delete' ? subject : []))
  const taken = [...shown, ...hidden].map(finalName)
  const others = namesLeft(history).filter(
    (key) => LINKS[name].to.includes(typeOf(key)) && !taken.includes(finalName(key)),
  )
  const added = how === 'remove' || others.length === 0 ? [] : [choose(others, add)]
  const removed = how === 'add' || shown.length === 0 ? [] : [choose(shown, remove)]
  if (added.length + removed.length === 0 || !kinds.plays('changes')) return

  const { write, options } = begin(history, true)
  write.edit = { subject, name, shown, added, removed }
  write.operations = Object.entries({ removeRelated: removed, addRelated: added })
    .filter(([, targets]) => targets.length > 0)
    .map(([action, targets]) => ({ action, subject, attributes: {}, links: { [name]: targets } }))
  history.say(`write through changes, from [${shown}]: ${write.operations.map(describe).join(', ')}`)

  const kept = before[name].filter((target) => !removed.includes(keyOf(target)))
  const input = changes(before, { ...before, [name]: [...kept, ...added.map(identifierOf)] })
  const { useMutation } = tab.hooks
  const useWrite = () => useMutation(before.type, 'update', options)
  tab.write(useWrite, input)
}

/** Half of the time it is one that shows fewer targets than the server has, if there is such a one. */
function chooseToMany({ views, server }, index) {
  const all = views.flatMap(resourcesIn).flatMap((resource) =>
    linksOf(resource.type)
      .filter((name) => LINKS[name].many && Array.isArray(resource[name]))
      .map((name) => [resource, name]),
  )
  const short = all.filter(([one, name]) => one[name].length < server.records.get(keyOf(one))?.[name].length)
  return index >= 30 && short.length > 0 ? choose(short, index) : choose(all, index)
}

export function namesLeft({ names, writes, resolve }) {
  const isGone = (key) =>
    writes.some(({ status, operations }) =>
      operations.some(
        ({ action, subject }) =>
          resolve(subject) === resolve(key) && action === { confirmed: 'delete', failed: 'create' }[status],
      ),
    )
  return [...names].filter((key) => !isGone(key)).reverse()
}

/** Enters a write in the history. Gives the options for its hook, and a function to tell of each operation. */
export function begin(history, isOptimistic) {
  const { tab } = history
  const write = { operations: [], created: [], status: 'pending', isOptimistic, hook: tab.nextWriteHook() }
  const index = history.writes.push(write) - 1

  const note = (operation, shownAs) => {
    const isCreate = operation.action === 'create'
    const subject = isCreate
      ? (shownAs ?? `${typeOf(operation.subject)}:unseen-${idOf(operation.subject)}`)
      : operation.subject
    if (subject !== operation.subject) {
      history.temporaryNames.set(operation.subject, subject)
      write.created.push(subject)
    }
    if (isCreate && shownAs) history.names.add(subject)
    const verb = write.operations.push({ ...operation, subject }) > 1 ? '  and' : 'write'
    history.say(`${verb} ${describe({ ...operation, subject })}${isOptimistic ? '' : ' (optimistic: false)'}`)
  }
  const onSuccess = () =>
    history.guard(() => {
      if (write.status !== 'confirmed') throw new Error(`A write succeeded that is ${write.status}`)
    })
  const onError = (error) =>
    history.guard(() => {
      if (history.tab !== tab) return
      if (write.isCancelled) throw new Error('onError was called for a cancelled write')
      const isRefusedUnsent =
        (isDoomed(history, write) && /temporary id/.test(error.message)) ||
        (lacksWhole(history, write) && /addRelated and removeRelated/.test(error.message))
      if (write.sent ? write.status !== 'failed' : !isRefusedUnsent) throw error
      write.status = 'failed'
    })
  const options = { optimistic: isOptimistic, headers: { write: String(index) }, onSuccess, onError }
  return { write, options, note }
}
