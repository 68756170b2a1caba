import { ATTRIBUTES, identifierOf, idOf, keyOf, LINKS, linksOf, listOf, namedBy, typeOf } from './world'

const PAGE_SIZE = 2
const RELATED = { POST: 'addRelated', DELETE: 'removeRelated', PATCH: 'replaceRelated' }
const METHODS = { add: 'POST', remove: 'DELETE', update: 'PATCH' }

/** The reference server. It shares no code with the library. A new resource's id is its first `text`. */
export class Server {
  records = new Map()

  /** A lazy server sends the linkage of a to-many only where it is included. */
  constructor(isLazy) {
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
      if (!LINKS[name]) resource.attributes[name] = record[name]
      else {
        const data = record[name].map(identifierOf)
        resource.relationships[name] = { data: LINKS[name].many ? data : (data[0] ?? null) }
      }
    }
    return resource
  }

  /** Answers a GET. Pages follow a cursor, so that a deletion cannot shift a row out of sight. */
  read(url) {
    const [type, id, name] = url.pathname.split('/').slice(1)
    const query = url.searchParams
    const all = this.select({ type, id, name, onlyOpen: query.has('filter[open]') })
    if (!all) return undefined
    const rest = all.filter((key) => key > (query.get('page[after]') ?? ''))
    const keys = rest.slice(0, PAGE_SIZE)

    const reached = new Map()
    const parents = new Map()
    const visit = (key, [step, ...steps]) => {
      reached.set(key, [...(reached.get(key) ?? []), step])
      for (const target of this.records.get(key)[step] ?? []) {
        parents.set(target, [...(parents.get(target) ?? []), key])
        visit(target, steps)
      }
    }
    for (const key of keys) visit(key, query.get('include')?.split('.') ?? [])
    const render = (key) =>
      this.render(key, this.fieldsOf(key, reached.get(key), query.get(`fields[${typeOf(key)}]`)?.split(',')))

    const next = new URL(url)
    next.searchParams.set('page[after]', keys.at(-1))
    const isList = name ? LINKS[name].many : !id
    return {
      data: isList ? keys.map(render) : keys[0] ? render(keys[0]) : null,
      included: [...reached.keys()].filter((key) => !keys.includes(key)).map(render),
      links: { next: rest.length > keys.length ? next.href : null },
      meta: {
        last: keys.at(-1),
        waysBack: [...reached].flatMap(([key, steps]) => this.#waysBack(key, steps, parents)),
      },
    }
  }

  /** The to-manys of a resource that hold only what led to it. They are whole here, but a client cannot know. */
  #waysBack(key, included, parents) {
    const through = new Set(parents.get(key))
    for (const one of through) for (const parent of parents.get(one) ?? []) through.add(parent)
    const record = this.records.get(key)
    return linksOf(typeOf(key))
      .filter((name) => LINKS[name].many && !included.includes(name) && record[name].length > 0)
      .filter((name) => record[name].every((target) => through.has(target)))
      .map((name) => `${key}.${name}`)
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

/** The operations that a request asks for. */
export function parseWrite(method, url, body) {
  const lids = new Map()
  const nameOf = ({ type, id, lid }) => (id ? keyOf({ type, id }) : lids.get(lid))
  const parse = (method, ref, data) => {
    if (ref?.relationship) {
      const links = { [ref.relationship]: listOf(data).map(nameOf) }
      return { action: RELATED[method], subject: nameOf(ref), attributes: {}, links }
    }
    if (method === 'DELETE') return { action: 'delete', subject: nameOf(ref), attributes: {}, links: {} }
    const { type, lid, attributes = {}, relationships = {} } = data
    if (method === 'POST') lids.set(lid, `${type}:${attributes.text}`)
    const links = Object.entries(relationships).map(([name, { data }]) => [name, listOf(data).map(nameOf)])
    const action = method === 'POST' ? 'create' : 'update'
    return { action, subject: nameOf(data), attributes, links: Object.fromEntries(links) }
  }
  if (url.pathname === '/operations')
    return body['atomic:operations'].map(({ op, ref, data }) => parse(METHODS[op], ref, data))
  const [type, id, , relationship] = url.pathname.split('/').slice(1)
  const operation = parse(method, { type, id, relationship }, body?.data)
  if (id && idOf(operation.subject) !== id) throw new Error(`${url} has the body of ${operation.subject}`)
  return [operation]
}
