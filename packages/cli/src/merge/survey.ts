import type { Description } from '../findings/findings'
import { groupBy, unique } from '../findings/lists'
import { isNested, relatedRouteOf, segmentsOf } from '../findings/paths'
import { SERVERS, type Server } from '../findings/servers'
import { isAlike, isPlural, isSameKey, stemOf } from '../findings/words'
import type { Evidence } from './evidence'
import { typesOn, type Route } from './routes'

// Exporters make the same mistake on every relationship. One relationship cannot show that, but all of them can.

/** What is known of the API as a whole. */
export interface Survey {
  readonly server: Server | undefined
  /** The types that have fields or a route. */
  readonly types: readonly string[]
  /** Those, and every other name that is certainly a type. */
  readonly allTypes: readonly string[]
  /** The type that the last segment of a collection's URL stands for. */
  readonly typesBySegment: ReadonlyMap<string, string>
  /** Whether any relationship is described as one object, and any as a list. */
  readonly hasToOne: boolean
  readonly hasToMany: boolean
  /** Whether all are described alike though they are not: Elide has them all as lists, or in older versions as objects. */
  readonly misdescribesLinkage: boolean
  /** Whether most relationships that are routed as to-many have a name in the singular. */
  readonly namesManyInSingular: boolean
  /** For each type, the targets of its relationships that are routed as to-one. */
  readonly toOneTargets: ReadonlyMap<string, readonly string[]>
  /** Whether the answer of any relationship's own route is described. */
  readonly describesLinkage: boolean
  /** Whether `/articles/{id}/author` is described as answering with an article, as Drupal does. */
  readonly routesRepeatOwner: boolean
  /** The hinted types that stand on most relationships, and so are copies. */
  readonly copiedHints: ReadonlySet<string>
}

interface Sources {
  readonly server: Server | undefined
  readonly descriptions: readonly Description[]
  readonly routes: readonly Route[]
  readonly evidence: readonly Evidence[]
}

export function surveyApi({ server, descriptions, routes, evidence }: Sources): Survey {
  const types = evidence.map(({ type }) => type)
  const related = new Map(evidence.map((each) => [each.type, each.related]))
  const shapes = descriptions.flatMap(({ shapes }) => shapes)
  const all = shapes.flatMap(({ type, relationships }) =>
    [...relationships].map(([key, relationship]) => ({ type, key, ...relationship })),
  )
  const routed = [...related].flatMap(([type, endpoints]) =>
    endpoints
      .map(({ method, path, answer }) => ({ type, method, ...relatedRouteOf(path)!, ...answer }))
      .filter(({ method, isLinkage, many }) => method === 'get' && isLinkage && many !== undefined),
  )
  const routedAsOne = routed.filter(({ many }) => !many)
  const routedAsMany = routed.filter(({ many }) => many)
  const hasToOne = all.some(({ many }) => many === false)
  const hasToMany = all.some(({ many }) => many)
  const isContradicted = (!hasToOne && routedAsOne.length > 0) || (!hasToMany && routedAsMany.length > 0)
  const named = unique([...types, ...descriptions.flatMap(({ mentionedTypes }) => mentionedTypes)])
  const bare = unique(all.flatMap(({ targets }) => targets)).filter(
    (target) => !named.some((type) => isAlike(type, target)),
  )

  const repeatsOwner = ({ type, key, targets }: (typeof all)[number]): boolean =>
    targets.length > 0 &&
    !targets.includes(type) &&
    (related.get(type) ?? []).some(
      ({ method, path, answer }) =>
        method === 'get' && answer.targets.join() === type && isSameKey(relatedRouteOf(path)!.key, key),
    )

  return {
    server,
    types,
    typesBySegment: typesBySegment(evidence, routes),
    allTypes: [...named, ...bare],
    hasToOne,
    hasToMany,
    misdescribesLinkage: isContradicted || server === SERVERS.elide,
    namesManyInSingular: routedAsMany.filter(({ key }) => !isPlural(key)).length > routedAsMany.length / 2,
    toOneTargets: new Map(
      [...groupBy(routedAsOne, ({ type }) => type)].map(([type, group]) => [
        type,
        group.flatMap(({ targets }) => targets),
      ]),
    ),
    describesLinkage: routed.length > 0,
    routesRepeatOwner: all.some(repeatsOwner),
    copiedHints: copiedHintsIn(all),
  }
}

/** A collection stands for the type that has it as its route, or else for a type of its own name. */
function typesBySegment(evidence: readonly Evidence[], routes: readonly Route[]): Map<string, string> {
  const lastOf = (path: string): string => segmentsOf(path).at(-1) ?? ''
  const untyped = routes.filter((route) => !isNested(route.collection) && typesOn(route).length === 0)
  return new Map([
    ...untyped.map(({ collection }) => [lastOf(collection), lastOf(collection)] as const),
    ...evidence.map(({ type }) => [type, type] as const),
    ...evidence.flatMap(({ type, paths }) => paths.map((path) => [lastOf(path), type] as const)),
  ])
}

function copiedHintsIn(
  relationships: readonly { key: string; hintedTargets: readonly string[] }[],
): Set<string> {
  const hints = relationships.flatMap(({ key, hintedTargets }) =>
    hintedTargets.map((type) => ({ type, name: stemOf(key) })),
  )
  const countNames = (list: typeof hints): number => unique(list.map(({ name }) => name)).length
  const copied = [...groupBy(hints, ({ type }) => type)].filter(
    ([, group]) => countNames(group) > Math.max(1, countNames(hints) / 2),
  )
  return new Set(copied.map(([type]) => type))
}
