import { expect } from 'vitest'
import { attribute, exists, link, Oracle } from './oracle'
import { ATTRIBUTES, identifierOf, keyOf, LINKS, linksOf, listOf, typeOf } from './world'

// A view is one mounted hook: `{ type, id?, name?, path, onlyOpen, isSparse }`, and in `shown` what it last rendered.

function insist(condition, view, problem) {
  if (!condition) throw new Error(`${view.label}: ${problem()}`)
}

const isOf = ({ path }, url) => url.searchParams.get('include') === path.join('.')

/** Holds what every hook has rendered against the oracle. Once all is `settled`, no target may be missing. */
export function checkScreen(history, isSettled = false) {
  const { views, writes, resolve } = history
  const { requests } = history.network
  const oracle = new Oracle(writes, resolve)
  const everyone = [...history.names]
  const memo =
    (compute, known = new Map()) =>
    (key) =>
      (known.has(key) ? known : known.set(key, compute(key))).get(key)
  const existence = memo((key) => oracle.allowed(exists(key)))
  const mayBeGone = (key) => existence(key).includes(false)
  const isCached = memo((key) => history.peek(key) !== undefined)

  const readAt = new Map()
  for (const { shown } of views) {
    const { sentAt, document } = requests[shown.meta?.request] ?? {}
    for (const resource of document ? [...listOf(document.data), ...document.included] : []) {
      for (const name of Object.keys({ ...resource.attributes, ...resource.relationships })) {
        const field = `${keyOf(resource)}.${name}`
        // What may be a part tells other queries nothing.
        if (document.meta.waysBack.includes(field)) continue
        readAt.set(field, Math.max(sentAt, readAt.get(field) ?? -1))
      }
    }
  }

  function checkTargets(view, from, name, targets, mayLack, since) {
    const keys = targets.map(keyOf)
    insist(new Set(keys).size === keys.length, view, () => `${from}.${name} has a target twice: ${keys}`)
    for (const to of new Set([...keys, ...everyone])) {
      if (!LINKS[name].to.includes(typeOf(to))) continue
      const cell = link(from, name, to)
      const isLinked = keys.includes(to)
      const allowed = oracle.allowed(cell, since)
      if (allowed.includes(isLinked)) continue
      // A pending link to what is gone is about to be refused.
      const isExcused = !isLinked && (mayLack(to) || (oracle.pendingValue(cell) && mayBeGone(to)))
      insist(isExcused, view, () => `${cell.name} is ${isLinked}, and should be ${allowed}`)
    }
  }

  const mayBeMissing = (view) => (key) =>
    mayBeGone(key) || (!isCached(key) && (!isSettled || view.hasFailed || history.hasHiddenChanges))

  const checked = new Set()
  function checkResource(view, resource, [step, ...steps]) {
    if (checked.has(resource)) return
    checked.add(resource)
    const key = keyOf(resource)
    insist(existence(key).includes(true), view, () => `${key} shows, and does not exist`)
    const isPending = oracle.pending.some(({ subject }) => subject === key)
    insist(resource.$pending === isPending, view, () => `${key}.$pending should be ${isPending}`)

    for (const name of ATTRIBUTES) {
      const cell = attribute(key, name)
      const since = readAt.get(cell.name)
      // A sparse read, or a write to a resource that was never read, leaves the other fields unknown.
      if (resource[name] === undefined && since === undefined && oracle.pendingValue(cell) === undefined)
        continue
      const allowed = oracle.allowed(cell, since)
      insist(
        allowed.includes(resource[name]),
        view,
        () => `${cell.name} is ${resource[name]}, not ${allowed}`,
      )
    }
    for (const name of linksOf(resource.type)) {
      // Nor do other queries tell it anything.
      const isPart = view.parts.has(`${key}.${name}`)
      const since = isPart ? undefined : readAt.get(`${key}.${name}`)
      const isWritten = oracle.pending.some(
        ({ action, subject, links }) => subject === key && links[name] && !/^(add|remove)/.test(action),
      )
      const isLoaded =
        since !== undefined || isWritten || resource.$raw.relationships?.[name]?.data !== undefined
      if (!isLoaded) continue
      const targets = listOf(resource[name])
      checkTargets(view, key, name, targets, name === step ? mayBeMissing(view) : () => false, since)
      if (name === step) for (const target of targets) checkResource(view, target, steps)
    }
  }

  function checkRows(view, rows) {
    const { meta, hasNext } = view.shown
    const keys = rows.map(keyOf)
    const isLoaded = (key) => !hasNext || key <= meta.last
    if (view.name) {
      const owner = resolve(`${view.type}:${view.id}`)
      const mayLack = (key) =>
        mayBeMissing(view)(key) || (!isLoaded(key) && !oracle.pendingValue(link(owner, view.name, key)))
      if (!mayBeGone(owner)) checkTargets(view, owner, view.name, rows, mayLack)
      return
    }
    insist(new Set(keys).size === keys.length, view, () => `a row shows twice: ${keys}`)
    for (const key of everyone) {
      if (typeOf(key) !== view.type || keys.includes(key) || mayBeGone(key) || view.onlyOpen) continue
      const creator = oracle.applied.find(({ sent }) => sent.some(exists(key).assignedBy))
      // A push puts no row in a list. A row that was created here stays until a later read says where it belongs.
      const mayLack =
        !oracle.pendingValue(exists(key)) &&
        (creator.status !== 'confirmed' ||
          (!isLoaded(key) && oracle.knownAt(key) < requests[meta.request].sentAt))
      insist(mayLack, view, () => `${key} is missing from ${keys}`)
    }
  }

  function checkKeys(view, rows) {
    for (const { key, $key } of view.rows ?? []) {
      const row = rows.find((row) => keyOf(row) === resolve(key))
      // A row that a read brought before its create was answered gives way to the one that was created here.
      const wasTwin =
        history.temporaryNames.has(key) && row?.$key !== $key && !view.rows.wasResolved?.has(key)
      insist(!row || wasTwin || row.$key === $key, view, () => `the $key of ${key} changed`)
    }
    view.rows = rows.map((row) => ({ key: keyOf(row), $key: row.$key }))
    view.rows.wasResolved = new Set(history.realNames.values())
  }

  for (const view of views) {
    const { data, error } = view.shown
    view.parts = new Set(
      requests.flatMap(({ url, document }) => (isOf(view, url) && document?.meta.waysBack) || []),
    )
    view.hasFailed ||= Boolean(error)
    const own = view.id && resolve(`${view.type}:${view.id}`)
    if (data === undefined) {
      insist(!own || !oracle.pendingValue(exists(own)), view, () => 'a pending create does not show')
      insist(!isSettled || error, view, () => 'it never loaded')
      view.rows = []
      continue
    }
    const rows = listOf(data)
    if (view.id && !view.name)
      insist(data ? keyOf(data) === own : mayBeGone(own), view, () => `it shows ${data && keyOf(data)}`)
    else checkRows(view, rows)
    checkKeys(view, rows)
    for (const row of rows) checkResource(view, row, view.path)
  }
}

/** With no refetch but those that the writes caused, a filtered list has the rows that the server's has. */
export function checkFilteredLists({ views, server, hasOutsideChanges }) {
  for (const view of views) {
    if (!view.onlyOpen || view.hasFailed || hasOutsideChanges) continue
    const { data, meta, hasNext } = view.shown
    const expected = server.select(view).filter((key) => !hasNext || key <= meta.last)
    expect(data.map(keyOf), view.label).toEqual(expected)
  }
}

/** After a refetch, each hook has exactly what the server would send, in the server's order. */
export function checkEqualsServer({ views, server, resolve }) {
  for (const view of views) {
    const { data, error } = view.shown
    const own = view.id && identifierOf(resolve(`${view.type}:${view.id}`))
    const keys = server.select({ ...view, ...own })
    if (!keys) {
      const isGone = data === null || error?.status === 404 || /temporary id/.test(error?.message)
      insist(isGone, view, () => `it is gone, but shows ${JSON.stringify(data)}`)
      continue
    }
    const tree = (key, [step, ...steps]) => {
      const record = server.records.get(key)
      const sparse = view.isSparse && typeOf(key) === view.type ? ['text'] : undefined
      const fields = server.fieldsOf(key, [step], sparse).map((name) => {
        if (!LINKS[name]) return [name, record[name]]
        const targets = record[name].map((target) =>
          name === step ? tree(target, steps) : identifierOf(target),
        )
        return [name, LINKS[name].many ? targets : (targets[0] ?? null)]
      })
      return { ...identifierOf(key), ...Object.fromEntries(fields) }
    }
    expect({ error, rows: listOf(data) }, view.label).toMatchObject({
      error: null,
      rows: keys.map((key) => tree(key, view.path)),
    })
  }
}
