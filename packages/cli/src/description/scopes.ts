import { isArray, isObject, type Members } from '../core'
import type { Source } from '../input/parse'

// Since OpenAPI 3.1, a schema may have a URI of its own in `$id`, and a name in `$anchor`. A `$ref` inside it is then
// relative to that schema, and not to the file. In 3.2, `$self` gives the whole document such a URI.

/** Under these keys is data, in which `$ref` is a key like any other. */
const DATA = new Set(['example', 'default', 'enum', 'const', 'dataValue'])
/** Under these keys are names, of which `example` is one like any other. */
const NAMES = new Set(['properties', 'responses', 'schemas', 'definitions', '$defs', 'parameters'])

/** A document, or a schema in it that has an `$id`. */
export interface Scope {
  /** What a pointer starts at is its `content`. */
  readonly source: Source
  readonly uri: URL
  readonly anchors: Map<string, Members>
}

export interface ScopedNode {
  readonly node: Members
  /** What it stands under in its parent. */
  readonly key: string
  readonly scope: Scope
}

/** Every object of a document that is not example data, with the nearest scope around it. */
export function scopedNodesOf(source: Source): ScopedNode[] {
  const found: ScopedNode[] = []
  const outermost: Scope = { source, uri: source.url, anchors: new Map() }
  // The loop reaches the values that it adds.
  const places = new Map([[source.content, { key: '', outer: outermost, holdsNames: false }]])
  for (const [value, { key, outer, holdsNames }] of places) {
    const scope = isObject(value) ? scopeOf(value, outer) : outer
    if (isObject(value)) {
      found.push({ node: value, key, scope })
      for (const anchor of [value.$anchor, value.$dynamicAnchor])
        if (typeof anchor === 'string') scope.anchors.set(anchor, value)
    }
    for (const [name, inner] of Object.entries(value ?? {})) {
      const isData = !holdsNames && (DATA.has(name) || (name === 'examples' && isArray(inner)))
      if (typeof inner === 'object' && !isData)
        places.set(inner, { key: name, outer: scope, holdsNames: !holdsNames && NAMES.has(name) })
    }
  }
  return found
}

function scopeOf(node: Members, outer: Scope): Scope {
  const isDocument = node === outer.source.content
  const id = (isDocument ? node.$self : undefined) ?? node.$id
  if (typeof id !== 'string' || /^(#|$)/.test(id) || !URL.canParse(id, outer.uri)) return outer
  return {
    source: isDocument ? outer.source : { ...outer.source, content: node },
    uri: new URL(id.replace(/#$/, ''), outer.uri),
    anchors: new Map(),
  }
}
