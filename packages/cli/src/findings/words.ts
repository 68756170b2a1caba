import pluralize from 'pluralize'

/** The words of a name in any style: `coverURL`, `cover_url` and `CoverUrl` have two each. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/([\p{Ll}\p{N}])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean)
}

const capitalize = (word: string): string => word.replace(/^./u, (letter) => letter.toUpperCase())

/** A name that is all in capitals, such as `COVER_URL`, has none that are worth keeping. */
function casedWordsOf(name: string): string[] {
  return wordsOf(/\p{Ll}/u.test(name) ? name : name.toLowerCase())
}

export function pascalCase(name: string): string {
  return casedWordsOf(name).map(capitalize).join('')
}

export function camelCase(name: string): string {
  const [first = '', ...rest] = casedWordsOf(name)
  return first.toLowerCase() + rest.map(capitalize).join('')
}

/** `name` with its last word in the singular. */
export function singular(name: string): string {
  const last = wordsOf(name).at(-1)
  return last && name.endsWith(last) ? name.slice(0, -last.length) + pluralize.singular(last) : name
}

export function isPlural(name: string): boolean {
  return singular(name) !== name
}

const stems = new Map<string, string>()

/** What is left of a name without its case, separators and plural. */
export function stemOf(name: string): string {
  if (!stems.has(name)) stems.set(name, wordsOf(singular(name)).join('').toLowerCase())
  return stems.get(name)!
}

/** Whether two names are spellings of one thing, as `blog-posts` and `BlogPost` are. */
export function isAlike(one: string, other: string): boolean {
  return stemOf(one) === stemOf(other)
}

/** Whether two names are one field's. A route may spell it with other separators than a document does. */
export function isSameKey(one: string, other: string): boolean {
  return isAlike(one, other) && isPlural(one) === isPlural(other)
}

/** `name`, or else `name2`, `name3` and so on. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let free = name
  for (let count = 2; isTaken(free); count++) free = `${name}${count}`
  return free
}
