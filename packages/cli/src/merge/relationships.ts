import type { Notes } from '../findings/notes'
import { relatedRouteOf } from '../findings/paths'
import { unique } from '../findings/lists'
import { isSameKey } from '../findings/words'
import { accountsOf } from './accounts'
import type { Relationship } from './api'
import { isToMany } from './cardinality'
import { describesWrites, type Evidence } from './evidence'
import type { Survey } from './survey'
import { targetsOf } from './targets'

export function mergeRelationships(evidence: Evidence, survey: Survey, notes: Notes): Relationship[] {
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
    mergeRelationship(key, evidence, survey, notes),
  )
}

export function mergeRelationship(
  key: string,
  evidence: Evidence,
  survey: Survey,
  notes: Notes,
): Relationship {
  const accounts = accountsOf(key, evidence, survey)
  const { read, written, routes } = accounts

  const hasWriteRoute = routes.some(({ method }) => method !== 'get')
  const marks = written.length > 0 ? written : read
  const isMarked = marks.length > 0 && marks.every(({ isReadOnly }) => isReadOnly)
  const isUnwritten = read.length > 0 && written.length === 0 && describesWrites(evidence) && !hasWriteRoute
  if (isUnwritten && !isMarked) notes.guess('readOnly', accounts)

  const spellings = routes.map(({ path }) => relatedRouteOf(path)!.key)
  if (spellings.length > 0 && !spellings.includes(key) && !survey.server?.respellsRoutes)
    notes.guess('relationshipRoute', accounts, spellings[0])

  const targets = targetsOf(accounts, survey, notes).toSorted()
  return {
    key,
    targets,
    many: isToMany(accounts, targets, survey, notes),
    readOnly: isMarked || isUnwritten,
    description: [...read, ...written].find(({ description }) => description)?.description,
    isDeprecated: read.some(({ isDeprecated }) => isDeprecated),
  }
}
