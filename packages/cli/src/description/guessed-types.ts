import type { GuessKind } from '../findings/guesses'
import type { Notes } from '../findings/notes'
import { collectionOf, isNamedAfter, isNested, isParameter, segmentsOf } from '../findings/paths'
import { isAlike, isPlural, wordsOf } from '../findings/words'
import type { JsonSchema } from './json-schema'
import { exampleType, quotedTypes } from './stated-types'

/** The words that generators put around a type's name to name its schemas. */
const FILLER =
  /^(resources?|objects?|data|items?|in|json|api|jsonapi|response|request|read|write|create|update|patched|new|schema|model|dto|v\d+)$/i

export interface Clues {
  /** For each collection, the one type that other things show it to have: samples, examples, or stated schemas. */
  readonly typesByRoute: ReadonlyMap<string, string>
  /** Names that are certainly types, such as the targets of relationships and the `x` of `fields[x]`. */
  readonly spellings: ReadonlySet<string>
  /** Examples that stand on the schemas of several routes, and so are copies. */
  readonly copiedExamples: ReadonlySet<string>
}

export interface Unnamed {
  readonly schema: JsonSchema
  readonly componentName: string | undefined
  /** Where it is the primary data, if anywhere. */
  readonly path: string | undefined
}

/** The type of a resource whose schema does not state one. */
export function guessType(resource: Unnamed, clues: Clues, notes: Notes): string | undefined {
  const [type, guess] = bestGuess(resource, clues) ?? []
  if (guess !== undefined) notes.guess(guess, { type })
  return type
}

function bestGuess(
  { schema, componentName, path }: Unnamed,
  { typesByRoute, spellings, copiedExamples }: Clues,
): [type: string, guess?: GuessKind] | undefined {
  const route = path === undefined ? undefined : collectionOf(path)
  const known = route === undefined ? undefined : typesByRoute.get(route)
  if (known !== undefined) return [known]

  // The schema `job` is that of the `job` in `fields[job]`, and `Book.jsonapi` that of `Book`.
  const ownName = componentName?.replace(/\.jsonapi\b.*/, '')
  if (ownName !== undefined && spellings.has(ownName)) return [ownName]

  const title = withoutFiller(componentName ?? '')
  const agrees = (name: string): boolean =>
    (route !== undefined && isNamedAfter(route, name)) || (title !== '' && isAlike(title, name))

  const spelling =
    [...spellings].find((name) => title !== '' && isAlike(title, name)) ?? [...spellings].find(agrees)
  if (spelling !== undefined) return [spelling, 'nameFromMention']

  const example = exampleType(schema)
  if (example !== undefined && agrees(example)) return [example, 'nameFromText']
  const quoted = quotedTypes(schema)
  const described = quoted.find(agrees) ?? (quoted.length === 1 ? quoted[0] : undefined)
  if (described !== undefined) return [described, 'nameFromText']
  if (example !== undefined && !copiedExamples.has(example)) return [example, 'nameFromText']

  const segment = segmentsOf(route ?? '').findLast((each) => !isParameter(each))
  // Below a parent, a singular such as `author` names a role, and not a type.
  if (segment !== undefined && (!isNested(route!) || isPlural(segment))) return [segment, 'nameFromRoute']
  return title === '' ? undefined : [title, 'nameFromSchema']
}

function withoutFiller(name: string): string {
  const words = wordsOf(name)
  const kept = words.filter((word) => !FILLER.test(word))
  return kept.length === words.length ? name : kept.join('-').toLowerCase()
}
