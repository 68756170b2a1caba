import { ATTRIBUTES, deletionOf, identifierOf, LINKS, linksOf, namedBy, typeOf } from './world'

/** The reference server. It shares no code with the library. A new resource's id is its first `text`. */
export class Server {
  records = new Map()

  /** A lazy server sends the linkage of a to-many only where it is included. */
  constructor(isLazy, kinds) {
    this.kinds = kinds
    this.isLazy = isLazy
  }

  /** Applies all of the operations, or none when one names a resource that is not there. */
  apply(operations) {
    const present = new Set(this.records.keys())
    for (const operation of operations) {
      if (operation.action === 'create') present.add(operation.subject)
      if (!namedBy(operation).every((key) => present.has(key))) return false
      if (operation.action === 'delete') present.delete(operation.subject)
    }
    for (const operation of operations) this.#applyOne(operation)
    return true
  }

  /** The operations, and before each delete those of the notes that go with it. Each of these has its `cause`. */
  withCascades(operations) {
    return operations.flatMap((operation) => {
      const { action, subject: cause } = operation
      const notes = (action === 'delete' && this.records.get(cause)?.notes) || []
      // A note that the request itself names is left to it.
      const others = notes.filter((key) => !operations.flatMap(namedBy).includes(key))
      if (others.length === 0 || !this.kinds.plays('cascades')) return operation
      const deletes = others.map((subject) => ({ ...deletionOf(subject), cause }))
      return [...deletes, operation]
    })
  }

  #applyOne({ action, subject, attributes, links }) {
    if (action === 'create')
      this.records.set(subject, Object.fromEntries(linksOf(typeOf(subject)).map((name) => [name, []])))
    if (action === 'delete') {
      this.records.delete(subject)
      for (const key of this.records.keys())
        for (const name of linksOf(typeOf(key))) this.#remove(key, name, subject)
      return
    }
    const record = Object.assign(this.records.get(subject), attributes)
    for (const [name, targets] of Object.entries(links)) {
      const dropped = action === 'addRelated' ? [] : action === 'removeRelated' ? targets : record[name]
      for (const target of dropped) this.#unlink(subject, name, target)
      if (action !== 'removeRelated') for (const target of targets) this.#link(subject, name, target)
    }
  }

  #link(from, name, to) {
    const { inverse } = LINKS[name]
    const ends = [[from, name, to], ...(inverse ? [[to, inverse, from]] : [])]
    for (const [key, field] of ends)
      if (!LINKS[field].many) for (const old of this.records.get(key)[field]) this.#unlink(key, field, old)
    for (const [key, field, target] of ends) {
      const record = this.records.get(key)
      if (!record[field].includes(target)) record[field] = [...record[field], target]
    }
  }

  #unlink(from, name, to) {
    this.#remove(from, name, to)
    if (LINKS[name].inverse) this.#remove(to, LINKS[name].inverse, from)
  }

  #remove(key, name, target) {
    const record = this.records.get(key)
    record[name] = record[name].filter((other) => other !== target)
  }

  /** All the names that a route lists, in order, or `undefined` when its resource is not there. */
  select({ type, id, name, onlyOpen }) {
    const record = this.records.get(`${type}:${id}`)
    if (id && !record) return undefined
    const keys = name ? record[name] : id ? [`${type}:${id}`] : [...this.records.keys()]
    return keys
      .filter((key) => (id || typeOf(key) === type) && (!onlyOpen || this.records.get(key).open))
      .sort()
  }

  /** The targets that are left of an included to-many when a request narrows it. */
  narrow(targets, narrowing) {
    if (narrowing === 'pagedIncludes') return targets.slice(0, 1)
    return targets.filter((key) => this.records.get(key).open)
  }

  /** The fields that an answer has for a resource. */
  fieldsOf(key, included = [], sparse = undefined) {
    const isSent = (name) => !this.isLazy || !LINKS[name]?.many
    return [...ATTRIBUTES, ...linksOf(typeOf(key))].filter(
      (name) => included.includes(name) || (isSent(name) && (sparse?.includes(name) ?? true)),
    )
  }

  render(key, fields = this.fieldsOf(key)) {
    const record = this.records.get(key)
    const resource = { ...identifierOf(key), attributes: {}, relationships: {} }
    for (const name of fields) {
      if (LINKS[name]) {
        const data = record[name].map(identifierOf)
        resource.relationships[name] = { data: LINKS[name].many ? data : (data[0] ?? null) }
      } else if (record[name] !== null || !this.kinds.plays('omittedNulls')) {
        resource.attributes[name] = record[name]
      }
    }
    return resource
  }

  /** The answer to a write that was just applied. A terse server says only what it must: the new ids. */
  echo(operations, isAtomic, isTerse) {
    const results = operations.map(({ action, subject, links }) => {
      if (action === 'create' && (isTerse || !this.records.has(subject)))
        return { data: identifierOf(subject) }
      if (isTerse || !this.records.has(subject)) return {}
      if (!action.endsWith('Related')) return { data: this.render(subject) }
      const [name] = Object.keys(links)
      return isAtomic ? {} : this.render(subject, [name]).relationships[name]
    })
    return isAtomic ? { 'atomic:results': results } : 'data' in results[0] ? results[0] : undefined
  }
}
