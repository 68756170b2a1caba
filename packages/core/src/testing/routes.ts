import { getMember } from '../document/members'
import { familyOf, type Model } from '../schema/model'
import type { RelationshipField } from '../schema/shapes'
import { familyRelationship } from '../server/fields'
import { routeOf, shapeOf } from '../server/options'
import type { MockRequest } from './mock-types'
import type { PathOf } from './paths'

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
  /** For a list of some resources, as at `/articles/1,2`. */
  readonly ids?: readonly string[]
}

/** Which routes there are. A dialect has the same members. */
interface RouterOptions {
  readonly atomicPath?: string | undefined
  readonly hasRelatedRoutes?: boolean
  readonly hasRelationshipRoutes?: boolean
  readonly takesIdsInPath?: boolean
}

const COLLECTION: Methods = { GET: 'list', POST: 'create' }
const RESOURCE: Methods = { GET: 'get', PATCH: 'update', DELETE: 'delete' }
const TO_ONE: Methods = { GET: 'linkage', PATCH: 'replaceRelated' }
const TO_MANY: Methods = { ...TO_ONE, POST: 'addRelated', DELETE: 'removeRelated' }

/** Gives a function that finds the route for a path below `baseUrl`. */
export function createRouter(
  model: Model,
  pathOf: PathOf,
  options: RouterOptions,
): (method: string, path: string) => Route | undefined {
  const { atomicPath = 'operations', hasRelatedRoutes = true, hasRelationshipRoutes = true } = options
  // The longest first, as one type's path may lie below another's. A base goes before a subtype that has its path.
  const roots = [...model.shapes]
    .flatMap(([type, { lineage }]) =>
      [pathOf({ action: 'list', type }), routeOf(model, type)].map((path) => ({
        type,
        depth: lineage.length,
        root: segmentsOf(path),
      })),
    )
    .sort((a, b) => b.root.length - a.root.length || a.depth - b.depth)

  /** A relationship's segment is its wire name, or what a preset makes of that: `copy-editor` for `copyEditor`. */
  function relationshipAt(type: string, segment: string): RelationshipField | undefined {
    const isAt = ({ key }: RelationshipField): boolean =>
      segmentsOf(pathOf({ action: 'related', type, id: '1', relationship: key })).at(-1) === segment
    const fields = familyOf(model, type).flatMap((member) => shapeOf(model, member).relationships)
    return familyRelationship(model, type, segment) ?? fields.find(isAt)
  }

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
    if (rest.length === 0) {
      // A comma that is part of an id comes encoded.
      const ids = path.split('/').filter(Boolean).at(-1)!.split(',').flatMap(segmentsOf)
      const isSeveral = options.takesIdsInPath && ids.length > 1
      return isSeveral ? route({ GET: 'list' }, { type, ids }) : route(RESOURCE, { type, id })
    }
    const field = relationshipAt(type, rest.at(-1)!)
    if (!field) return undefined
    if (rest.length === 1)
      return hasRelatedRoutes ? route({ GET: 'related' }, { type, id, field }) : undefined
    if (!hasRelationshipRoutes || rest.length > 2 || rest[0] !== 'relationships') return undefined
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
