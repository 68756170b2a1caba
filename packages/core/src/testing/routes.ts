import { getMember } from '../document/members'
import type { Model } from '../schema/model'
import type { RelationshipField } from '../schema/shapes'
import { familyRelationship } from '../server/fields'
import { routeOf } from '../server/options'
import type { MockRequest } from './mock-types'

type Action = NonNullable<MockRequest['action']>

type Methods = Readonly<Record<string, Action>>

/** What a path and a method stand for. */
export interface Route {
  /** `undefined` when the path exists, but not for this method. */
  readonly action: Action | undefined
  readonly allowed: readonly string[]
  readonly type?: string
  readonly id?: string
  readonly field?: RelationshipField
}

const COLLECTION: Methods = { GET: 'list', POST: 'create' }
const RESOURCE: Methods = { GET: 'get', PATCH: 'update', DELETE: 'delete' }
const TO_ONE: Methods = { GET: 'linkage', PATCH: 'replaceRelated' }
const TO_MANY: Methods = { ...TO_ONE, POST: 'addRelated', DELETE: 'removeRelated' }

/** Gives a function that finds the route for a path below `baseUrl`. */
export function createRouter(
  model: Model,
  atomicPath = 'operations',
): (method: string, path: string) => Route | undefined {
  // The longest first, as one type's path may lie below another's. A base goes before a subtype that has its path.
  const roots = [...model.shapes]
    .map(([type, { lineage }]) => ({ type, depth: lineage.length, root: segmentsOf(routeOf(model, type)) }))
    .sort((a, b) => b.root.length - a.root.length || a.depth - b.depth)

  return (method, path) => {
    const segments = segmentsOf(path)
    const route = (methods: Methods, target?: Partial<Route>): Route => ({
      ...target,
      action: getMember(methods, method === 'HEAD' ? 'GET' : method),
      allowed: Object.keys(methods),
    })
    if (segments.join('/') === segmentsOf(atomicPath).join('/')) return route({ POST: 'atomic' })

    const match = roots.find(({ root }) => root.every((segment, index) => segment === segments[index]))
    if (!match) return undefined
    const { type } = match
    const [id, ...rest] = segments.slice(match.root.length)
    if (id === undefined) return route(COLLECTION, { type })
    if (rest.length === 0) return route(RESOURCE, { type, id })
    const field = familyRelationship(model, type, rest.at(-1)!)
    if (!field) return undefined
    if (rest.length === 1) return route({ GET: 'related' }, { type, id, field })
    if (rest.length > 2 || rest[0] !== 'relationships') return undefined
    return route(field.many ? TO_MANY : TO_ONE, { type, id, field })
  }
}

export function segmentsOf(path: string): string[] {
  return path
    .split('/')
    .filter(Boolean)
    .map((segment) => {
      try {
        return decodeURIComponent(segment)
      } catch {
        return segment // A stray percent sign stands for itself.
      }
    })
}
