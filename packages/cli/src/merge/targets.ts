import type { Linkage } from '../findings/findings'
import { subjectOf, type GuessKind } from '../findings/guesses'
import { unique } from '../findings/lists'
import type { Notes } from '../findings/notes'
import { relatedRouteOf, segmentsOf } from '../findings/paths'
import { SERVERS } from '../findings/servers'
import { isAlike, singular, wordsOf } from '../findings/words'
import type { Accounts } from './accounts'
import type { Survey } from './survey'

// The targets of a relationship come from the hardest evidence that there is: linkage in a sample, then what the
// description states, and only then, as a guess, an example, the URL of a link, and the relationship's name.

const WITHIN_ONE_TYPE = /^(parents?|child|children|ancestors?|descendants?|siblings?)$/
const ROLES_OF_USERS = /^(author|owner|creator|editor|reporter|assignee|reviewer|sender|recipient|by|uid)s?$/

export function targetsOf(accounts: Accounts, survey: Survey, notes: Notes): string[] {
  const sampled = [...(accounts.sampled?.targets ?? [])]
  const { targets: stated, guesses } = statedTargets(accounts, survey)
  if (sampled.length > 0) {
    if (stated.length > 0 && sampled.some((type) => !stated.includes(type)))
      notes.add(
        'corrected',
        'Samples point at a type that the description does not give',
        subjectOf(accounts),
      )
    return unique([...stated.filter((type) => survey.types.includes(type)), ...sampled])
  }
  for (const guess of guesses) notes.guess(guess, accounts)
  if (stated.length > 0 || accounts.read.some(({ takesAnyType }) => takesAnyType)) return stated

  const guessers = [
    ['targetFromText', hintedTargets],
    ['targetFromLink', linkedTargets],
    ['targetFromName', namedTargets],
  ] as const
  for (const [kind, guessTargets] of guessers) {
    const targets = guessTargets(accounts, survey)
    if (targets.length === 0) continue
    notes.guess(kind, accounts)
    return targets
  }
  notes.guess('noTarget', accounts)
  return []
}

function statedTargets({ read, unread, routes, answers }: Accounts, { types }: Survey) {
  const targetsIn = (list: readonly Linkage[]): string[] => unique(list.flatMap(({ targets }) => targets))
  const requests = routes.filter(({ path }) => relatedRouteOf(path)!.isLinkage).map(({ request }) => request)
  const written = targetsIn([...unread, ...requests])
  const stated = [targetsIn(read), targetsIn(answers), written].filter((list) => list.length > 0)

  // One shape may give the relationship's name for its type, where another has the real one.
  const best = stated.find((list) => list.some((type) => types.includes(type))) ?? stated[0] ?? []
  const respelt = best.map((type) =>
    types.includes(type) ? type : (types.find((other) => isAlike(other, type)) ?? type),
  )
  const guesses: GuessKind[] = []
  if (best === written && read.length > 0) guesses.push('targetFromRequest')
  if (respelt.some((type) => !best.includes(type))) guesses.push('targetRespelt')
  return { targets: unique(respelt), guesses }
}

function hintedTargets({ key, read, unread, example }: Accounts, { types, copiedHints }: Survey): string[] {
  const hints = [...read, ...unread]
    .flatMap((relationship) => relationship.hintedTargets)
    .filter((type) => !copiedHints.has(type) || isAlike(type, key))
  return unique(example?.targets.size ? example.targets : hints).filter((type) => types.includes(type))
}

/** The type whose collection a link leads to or into: `clubs` for `/clubs/1` and for `/clubs?filter[city_id]=1`. */
function linkedTargets({ read, sampled, example }: Accounts, { typesBySegment }: Survey): string[] {
  const links = [sampled, example, ...read].flatMap((account) => account?.relatedPath ?? [])
  const segments = links.flatMap((link) => segmentsOf(link).slice(-2).reverse())
  return segments.flatMap((segment) => typesBySegment.get(segment) ?? []).slice(0, 1)
}

/** The type that the longest end of the name spells: `tags` for `hiddenTags`, or `order-lines` for an order's `lines`. */
function namedTargets({ type: owner, key, read }: Accounts, { allTypes, server }: Survey): string[] {
  // Drupal describes every target, unless there is no limit to them.
  if (server === SERVERS.drupal && read.length > 0) return []
  // Drupal's `asset--plant` is one bundle of the entity type `asset`, and a field may take any bundle.
  const kindOf = (type: string): string => (server === SERVERS.drupal ? type.split('--')[0]! : type)
  const typesLike = (name: string): string[] => allTypes.filter((type) => isAlike(kindOf(type), name))

  const words = wordsOf(key).map((word) => word.toLowerCase())
  for (const start of words.keys()) {
    const end = words.slice(start)
    const name = end.join('-')
    const longer = allTypes.filter((type) => isAlike(wordsOf(type).slice(-end.length).join('-'), name))
    const found = [
      typesLike(name),
      typesLike(`${singular(owner)}-${name}`),
      WITHIN_ONE_TYPE.test(name) ? typesLike(kindOf(owner)) : [],
      ROLES_OF_USERS.test(name) ? typesLike('user') : [],
      longer.length === 1 && !ROLES_OF_USERS.test(name) ? longer : [],
    ].find((types) => types.length > 0)
    if (found) return found
  }
  return []
}
