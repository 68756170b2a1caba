import { subjectOf } from '../findings/guesses'
import type { Notes } from '../findings/notes'
import { relatedRouteOf } from '../findings/paths'
import { SERVERS } from '../findings/servers'
import { isPlural } from '../findings/words'
import type { Accounts } from './accounts'
import type { Survey } from './survey'

// Whether a relationship is to-many. Filled linkage in a sample settles it. A description does too, unless it
// describes all of its relationships alike, or its routes disagree. What is left goes by the name, as a guess.

const firstTold = (
  list: readonly ({ readonly many: boolean | undefined } | undefined)[],
): boolean | undefined => list.find((linkage) => linkage?.many !== undefined)?.many

export function isToMany(
  accounts: Accounts,
  targets: readonly string[],
  survey: Survey,
  notes: Notes,
): boolean {
  const { key, read, unread, answers, sampled, example } = accounts
  const declared = firstTold([...read, ...unread])
  const routed = firstTold(answers)

  if (sampled?.isFilled) {
    if (declared !== undefined && declared !== sampled.many)
      notes.add('corrected', 'Samples show the other of to-one and to-many', subjectOf(accounts))
    return sampled.many!
  }
  const isAlwaysSaid = declared ? !survey.hasToOne : !survey.hasToMany
  if (declared !== undefined && isAlwaysSaid) return checkDeclared(declared, accounts, targets, survey, notes)

  const described = declared ?? routed
  if (described !== undefined) {
    if (routed === !described) notes.guess('cardinalityInDoubt', accounts)
    return described
  }

  const shown = firstTold([sampled, example])
  // API Platform sends `[]` for an empty to-one. So may any server that we do not know.
  const mayMislead = survey.server === undefined || survey.server === SERVERS.apiPlatform
  if (shown === undefined) notes.guess('cardinalityFromName', accounts)
  else if (shown !== isPlural(key) && mayMislead) notes.guess('cardinalityInDoubt', accounts)
  return shown ?? isPlural(key)
}

/** For a description in which every relationship is a list, or none is. */
function checkDeclared(
  declared: boolean,
  accounts: Accounts,
  targets: readonly string[],
  survey: Survey,
  notes: Notes,
): boolean {
  const { key, routes, answers, sampled } = accounts
  // Elide describes every `related` route as a list, so the route of the linkage comes first.
  const linkages = routes
    .filter(({ path }) => relatedRouteOf(path)!.isLinkage)
    .flatMap(({ answer, request }) => [answer, request])
  const routed = firstTold([...linkages, ...answers])
  if (routed === !declared)
    notes.add('adjusted', 'To-one or to-many as its route says, against its description', subjectOf(accounts))
  if (routed !== undefined) return routed

  if (survey.misdescribesLinkage) {
    notes.guess('cardinalityFromName', accounts)
    return sampled?.many ?? isNamedAsMany(accounts, targets, survey)
  }
  if (!declared && (sampled?.many ?? (isPlural(key) && targets.length > 0 && !survey.describesLinkage))) {
    notes.guess('cardinalityAgainstDescription', accounts)
    return true
  }
  if (declared !== (sampled?.many ?? isPlural(key))) notes.guess('cardinalityInDoubt', accounts)
  return declared
}

/** Where a job's steps are named `step`, a name tells little. Then the other side of a to-one is most likely a to-many. */
function isNamedAsMany({ type, key }: Accounts, targets: readonly string[], survey: Survey): boolean {
  if (!survey.namesManyInSingular) return isPlural(key)
  const isOtherSideOfToOne = targets.some((target) => survey.toOneTargets.get(target)?.includes(type))
  return isOtherSideOfToOne || (isPlural(key) && !targets.includes(key))
}
