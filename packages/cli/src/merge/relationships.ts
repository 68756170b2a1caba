import type { DescribedRelationship, Endpoint, Linkage, Shape } from '../findings/findings'
import { groupBy, unique } from '../findings/lists'
import type { Notes } from '../findings/notes'
import { relatedRouteOf } from '../findings/paths'
import { isAlike, isPlural, stemOf } from '../findings/words'
import type { Relationship } from './api'
import { describesWrites, type Evidence } from './evidence'

/** What is known of the API as a whole. */
export interface Surroundings {
  /** The types that have fields or a route. */
  readonly types: readonly string[]
  /** Whether any relationship is described as one object, and any as a list. */
  readonly hasToOne: boolean
  readonly hasToMany: boolean
  /** Whether the answer of any relationship's own route is described. */
  readonly describesLinkage: boolean
  /** The hinted types that stand on most relationships, and so are copies. */
  readonly copiedHints: ReadonlySet<string>
}

export function surveyRelationships(
  types: readonly string[],
  shapes: readonly Shape[],
  endpoints: readonly Endpoint[],
): Surroundings {
  const all = shapes.flatMap(({ relationships }) => [...relationships])
  const hints = all.flatMap(([key, { hintedTargets }]) =>
    hintedTargets.map((type) => ({ type, name: stemOf(key) })),
  )
  const countNames = (list: typeof hints): number => unique(list.map(({ name }) => name)).length
  const copied = [...groupBy(hints, ({ type }) => type)].filter(
    ([, group]) => countNames(group) > Math.max(1, countNames(hints) / 2),
  )
  return {
    types,
    hasToOne: all.some(([, { many }]) => many === false),
    hasToMany: all.some(([, { many }]) => many),
    describesLinkage: endpoints.some(
      ({ path, answer }) => relatedRouteOf(path)?.isLinkage && answer.many !== undefined,
    ),
    copiedHints: new Set(copied.map(([type]) => type)),
  }
}

export function mergeRelationships(evidence: Evidence, around: Surroundings, notes: Notes): Relationship[] {
  const { type, reads, creates, updates, related, sampled, example } = evidence
  const described = [...reads, ...creates, ...updates].flatMap(({ relationships }) => [
    ...relationships.keys(),
  ])
  const routed = related
    .map(({ path }) => relatedRouteOf(path)!)
    .filter(({ key, isLinkage }) => isLinkage && !described.some((other) => isSameKey(key, other)))
    .map(({ key }) => key)
  const shown = [...((sampled ?? (reads.length > 0 ? undefined : example))?.relationships.keys() ?? [])]
  for (const key of shown.filter((key) => reads.length > 0 && !described.includes(key)))
    notes.add('corrected', 'Samples have a field that the description lacks', `${type}.${key}`)
  const unshown = routed.filter((key) => !shown.some((other) => isSameKey(key, other)))
  return unique([...described, ...shown, ...unshown]).map((key) =>
    mergeRelationship(key, evidence, around, notes),
  )
}

/** A route may spell a relationship with other separators than a document does. */
function isSameKey(one: string, other: string): boolean {
  return isAlike(one, other) && isPlural(one) === isPlural(other)
}

/** What each kind of evidence says of one relationship. */
interface Accounts {
  readonly subject: string
  readonly key: string
  readonly read: readonly DescribedRelationship[]
  /** In creates and updates, and in the shapes that count for nothing else. */
  readonly unread: readonly DescribedRelationship[]
  readonly routes: readonly Endpoint[]
  readonly sampled: Linkage | undefined
  readonly example: Linkage | undefined
}

function mergeRelationship(
  key: string,
  evidence: Evidence,
  around: Surroundings,
  notes: Notes,
): Relationship {
  const within = (shapes: readonly Shape[]): DescribedRelationship[] =>
    shapes.flatMap(({ relationships }) => relationships.get(key) ?? [])
  const shownBy = (type: Evidence['sampled']): Linkage | undefined => {
    const shown = type?.relationships.get(key)
    return shown && { many: shown.many, targets: [...shown.targets] }
  }
  const read = within(evidence.reads)
  const written = within([...evidence.creates, ...evidence.updates])
  const accounts: Accounts = {
    subject: `${evidence.type}.${key}`,
    key,
    read,
    unread: [...written, ...within(evidence.others)],
    routes: evidence.related.filter(({ path }) => isSameKey(relatedRouteOf(path)!.key, key)),
    sampled: shownBy(evidence.sampled),
    example: shownBy(evidence.example),
  }

  const hasWriteRoute = accounts.routes.some(({ method }) => method !== 'get')
  const marks = written.length > 0 ? written : read
  const isMarked = marks.length > 0 && marks.every(({ isReadOnly }) => isReadOnly)
  const isUnwritten = read.length > 0 && written.length === 0 && describesWrites(evidence)
  if (isUnwritten && !isMarked && !hasWriteRoute)
    notes.add('guessed', 'Read-only, as no create or update takes it', accounts.subject)

  const targets = targetsOf(accounts, around, notes).toSorted()
  if (targets.length === 0)
    notes.add('guessed', 'Declared with no target, as no input names one', accounts.subject)
  return {
    key,
    targets,
    many: isToMany(accounts, targets, around, notes),
    readOnly: isMarked || (isUnwritten && !hasWriteRoute),
    description: [...read, ...written].find(({ description }) => description)?.description,
    isDeprecated: read.some(({ isDeprecated }) => isDeprecated),
  }
}

function targetsOf(accounts: Accounts, around: Surroundings, notes: Notes): string[] {
  const stated = statedTargets(accounts, around, notes)
  const sampled = accounts.sampled?.targets ?? []
  if (sampled.length === 0) return stated.length > 0 ? stated : hintedTargets(accounts, around, notes)
  if (stated.length > 0 && sampled.some((type) => !stated.includes(type)))
    notes.add('corrected', 'Samples point at a type that the description does not give', accounts.subject)
  return unique([...stated.filter((type) => around.types.includes(type)), ...sampled])
}

function statedTargets(accounts: Accounts, { types }: Surroundings, notes: Notes): string[] {
  const { subject, read, unread, routes } = accounts
  const targetsIn = (list: readonly Linkage[]): string[] => unique(list.flatMap(({ targets }) => targets))
  const answers = routes.filter(({ method }) => method === 'get').map(({ answer }) => answer)
  const requests = routes.filter(({ path }) => relatedRouteOf(path)!.isLinkage).map(({ request }) => request)
  const written = targetsIn([...unread, ...requests])
  const stated = [targetsIn(read), targetsIn(answers), written].filter((list) => list.length > 0)

  // One shape may give the relationship's name for its type, where another has the real one.
  const best = stated.find((list) => list.some((type) => types.includes(type))) ?? stated[0] ?? []
  if (best === written && read.length > 0)
    notes.add('guessed', 'Its target is taken from a request or another schema of the type', subject)

  const respelt = best.map((type) =>
    types.includes(type) ? type : (types.find((other) => isAlike(other, type)) ?? type),
  )
  if (respelt.some((type) => !best.includes(type)))
    notes.add('guessed', 'Its target is no type, and is read as the one spelt like it', subject)
  return unique(respelt)
}

function hintedTargets(accounts: Accounts, { types, copiedHints }: Surroundings, notes: Notes): string[] {
  const { subject, key, read, unread, example } = accounts
  const hints = [...read, ...unread]
    .flatMap((relationship) => relationship.hintedTargets)
    .filter((type) => !copiedHints.has(type) || isAlike(type, key))
  const targets = unique(example?.targets.length ? example.targets : hints).filter((type) =>
    types.includes(type),
  )
  if (targets.length > 0)
    notes.add('guessed', 'Its target is taken from an example or a description', subject)
  return targets
}

function isToMany(
  accounts: Accounts,
  targets: readonly string[],
  around: Surroundings,
  notes: Notes,
): boolean {
  const { subject, key, read, unread, routes, sampled, example } = accounts
  const first = (list: readonly (Linkage | undefined)[]): boolean | undefined =>
    list.find((linkage) => linkage?.many !== undefined)?.many
  const declared = first([...read, ...unread])
  const routed = first(routes.filter(({ method }) => method === 'get').map(({ answer }) => answer))

  if (sampled?.targets.length) {
    if (declared !== undefined && declared !== sampled.many)
      notes.add('corrected', 'Samples show the other of to-one and to-many', subject)
    return sampled.many!
  }
  const isNamedAsMany = isPlural(key) && targets.length > 0 && !around.describesLinkage
  // A description with no list anywhere has most likely declared its to-many relationships as objects.
  if (declared === false && !around.hasToMany && (routed ?? sampled?.many ?? isNamedAsMany)) {
    notes.add('guessed', 'To-many, as its name or route says, though it is described as one object', subject)
    return true
  }
  // The reverse: every relationship is declared as a list, and only the route of its linkage tells.
  const isRoutedAsOne = routes.some(({ method, answer }) => method === 'get' && answer.many === false)
  if (declared && !around.hasToOne && isRoutedAsOne) {
    notes.add('guessed', 'To-one, as its route says, though it is described as a list', subject)
    return false
  }
  const known = declared ?? routed ?? first([sampled, example])
  if (known === undefined)
    notes.add('guessed', 'To-one or to-many by its name, as no input shows its linkage', subject)
  return known ?? isPlural(key)
}
