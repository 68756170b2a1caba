import { identifierOf, idOf, LINKS, linksOf, listOf, typeOf } from './world'

// How the reference server answers a GET. A field is named `type:id.name`, and one of its links `type:id.name type:id`.

export const PAGE_SIZE = 2

/**
 * Gives nothing for a 404. Beside the `document` is what only the oracle is told:
 * - `rows`, and the range of names that they cover: from `after` to `last`, or to the end where that is undefined;
 * - `reached`: all of its resources, `listed`: the types that it is a list of, and `related`: the field that it reads;
 * - `whole`: the fields that it gives in full, `parts`: those that may look partial, and `nulls`: those that it omits;
 * - `omitted`: the links that it leaves out of a part.
 */
export function read(server, url) {
  const { kinds } = server
  const segments = url.pathname.split('/').slice(1)
  const isLink = segments[0] === 'linked'
  const [type, id, name, linkage] = segments.slice(isLink ? 1 : 0)
  if (name && kinds.plays('relatedLinks') && !isLink) return undefined
  if (linkage) return readLinkage(server, `${type}:${id}`, linkage)

  const query = url.searchParams
  const onlyOpen = query.has('filter[open]') || query.has('filter[open][]')
  const ids = query.get('filter[id]')?.split(',')
  if (ids) kinds.plays('batch')
  const all = server.select({ type, id, name, onlyOpen })?.filter((key) => ids?.includes(idOf(key)) ?? true)
  if (!all) return undefined
  // Pages follow a cursor, so that a deletion cannot shift a row out of sight.
  const after = query.get('page[after]') ?? ''
  const rest = all.filter((key) => key > after)
  const rows = rest.slice(0, PAGE_SIZE)
  if (after && rows.length === 0 && kinds.plays('vanishingPages')) return undefined
  const last = rest.length > rows.length ? rows.at(-1) : undefined

  const pageAfter = (key) => {
    const page = new URL(url)
    if (key) page.searchParams.set('page[after]', key)
    else page.searchParams.delete('page[after]')
    return page.href
  }
  const hasPrevious = after && rows.length > 0 && !kinds.plays('cursors')
  const previous = hasPrevious ? pageAfter(all[all.indexOf(rows[0]) - PAGE_SIZE - 1]) : null

  const compound = new Compound(server, query, rows)
  const data = rows.map(compound.render)
  const document = {
    data: (name ? LINKS[name].many : !id) ? data : (data[0] ?? null),
    included: [...compound.reached.keys()].filter((key) => !rows.includes(key)).map(compound.render),
    links: { next: last ? pageAfter(last) : null, prev: previous },
  }
  const about = {
    reached: [...compound.reached.keys()],
    listed: name ? LINKS[name].to : id ? [] : [type],
    related: name && `${type}:${id}.${name}`,
  }
  return { document, rows, after, last, ...about, ...compound.told }
}

function readLinkage(server, key, name) {
  return server.records.has(key) ? { document: server.render(key, [name]).relationships[name] } : undefined
}

/** The resources of one answer. */
class Compound {
  /** For each resource, the relationships that are included from it. */
  reached = new Map()
  told = { whole: [], parts: [], nulls: [], omitted: [] }
  /** For each resource, those that led straight to it, and by which relationship. */
  #parents = new Map()

  constructor(server, query, rows) {
    Object.assign(this, { server, query, rows })
    const path = query.get('include')?.split('.') ?? []
    if (query.has(`filter[${path[0]}.open]`)) this.narrowing = 'filteredIncludes'
    if (query.has(`page[${path[0]}][size]`)) this.narrowing = 'pagedIncludes'
    this.narrowed = this.narrowing && path[0]
    for (const key of rows) this.#visit(key, path)
  }

  #visit(key, [step, ...steps]) {
    this.reached.set(key, [...(this.reached.get(key) ?? []), step])
    for (const target of this.#included(key, step)) {
      this.#parents.set(target, [...(this.#parents.get(target) ?? []), { key, step }])
      this.#visit(target, steps)
    }
  }

  #included(key, name) {
    const targets = this.server.records.get(key)[name] ?? []
    return name && name === this.narrowed ? this.server.narrow(targets, this.narrowing) : targets
  }

  render = (key) => {
    const { server, told } = this
    const record = server.records.get(key)
    const included = this.reached.get(key)
    const sparse = this.query.get(`fields[${typeOf(key)}]`)?.split(',')
    const isAsked = (name) => sparse?.includes(name) ?? true
    // Whole linkage beside narrowed linkage of the same name would make the narrowing meaningless.
    const fields = server
      .fieldsOf(key, included, sparse)
      .filter((name) => name !== this.narrowed || included.includes(name))
    const resource = server.render(key, fields)

    for (const name of fields.filter((name) => !LINKS[name]))
      told[name in resource.attributes ? 'whole' : 'nulls'].push(`${key}.${name}`)
    for (const name of linksOf(typeOf(key))) {
      const field = `${key}.${name}`
      const isIncluded = included.includes(name)
      const part = isIncluded
        ? name === this.narrowed && this.#included(key, name)
        : isAsked(name) && this.#wayBack(key, name)
      if (part) {
        const omitted = record[name].filter((target) => !part.includes(target))
        if (omitted.length > 0) server.kinds.plays(isIncluded ? this.narrowing : 'waysBack')
        told.omitted.push(...omitted.map((target) => `${field} ${target}`))
        resource.relationships[name] = { data: part.map(identifierOf) }
      }
      if (name in resource.relationships)
        told[part || this.#looksPartial(key, name, isIncluded) ? 'parts' : 'whole'].push(field)
      if (server.kinds.has('relatedLinks') && (isIncluded || isAsked(name))) {
        const links = { related: `/linked/${key.replace(':', '/')}/${name}` }
        resource.relationships[name] = { ...resource.relationships[name], links }
      }
    }
    return resource
  }

  /** What jsonapi-resources gives for the inverse of the relationship by which a resource was included. */
  #wayBack(key, name) {
    if (!this.server.kinds.has('waysBack') || !LINKS[name].many || this.rows.includes(key)) return undefined
    const parents = this.#parents.get(key).filter(({ step }) => LINKS[step].inverse === name)
    const targets = this.server.records.get(key)[name].filter((to) => parents.some(({ key }) => key === to))
    return targets.length > 0 ? targets : undefined
  }

  /** Linkage that is whole here, though a client cannot know it. */
  #looksPartial(key, name, isIncluded) {
    const targets = this.server.records.get(key)[name]
    // The request names it or its type, and its targets came along.
    const isNamed = name === this.narrowed || LINKS[name].to.includes(this.narrowed)
    const mayBeCut = LINKS[name].many || targets.length === 0
    if (isNamed && mayBeCut && (isIncluded || targets.some((target) => this.reached.has(target)))) return true

    // It holds only what led to its owner.
    const parentsOf = (one) => listOf(this.#parents.get(one)).map(({ key }) => key)
    const through = new Set(parentsOf(key))
    for (const one of through) for (const parent of parentsOf(one)) through.add(parent)
    return LINKS[name].many && !isIncluded && targets.length > 0 && targets.every((one) => through.has(one))
  }
}
