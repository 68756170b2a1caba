import type {
  DescribedRelationship,
  Endpoint,
  Linkage,
  SampledRelationship,
  Shape,
} from '../findings/findings'
import { relatedRouteOf } from '../findings/paths'
import { isSameKey } from '../findings/words'
import type { Evidence } from './evidence'
import type { Survey } from './survey'

/** What each kind of evidence says of one relationship. */
export interface Accounts {
  readonly type: string
  readonly key: string
  readonly read: readonly DescribedRelationship[]
  readonly written: readonly DescribedRelationship[]
  /** In creates and updates, and in the shapes that count for nothing else. */
  readonly unread: readonly DescribedRelationship[]
  /** Its `related` route and its own, with every method. */
  readonly routes: readonly Endpoint[]
  /** What a GET of those answers with. */
  readonly answers: readonly Linkage[]
  readonly sampled: SampledRelationship | undefined
  readonly example: SampledRelationship | undefined
}

const UNTOLD: Linkage = { many: undefined, targets: [] }

export function accountsOf(key: string, evidence: Evidence, survey: Survey): Accounts {
  const { type } = evidence
  const within = (shapes: readonly Shape[]): DescribedRelationship[] =>
    shapes.flatMap(({ relationships }) => relationships.get(key) ?? [])
  const written = within([...evidence.creates, ...evidence.updates])
  const routes = evidence.related
    .filter(({ path }) => isSameKey(relatedRouteOf(path)!.key, key))
    .map((route) => (survey.routesRepeatOwner ? { ...route, request: UNTOLD, answer: UNTOLD } : route))
  return {
    type,
    key,
    read: within(evidence.reads),
    written,
    unread: [...written, ...within(evidence.others)],
    routes,
    answers: routes.filter(({ method }) => method === 'get').map(({ answer }) => answer),
    sampled: evidence.sampled?.relationships.get(key),
    example: evidence.example?.relationships.get(key),
  }
}
