import { isIdentifier, keyOf, toList } from './linkage'
import { getMember, isObject, type Members } from './members'
import type { Identifier } from './types'

// A relationship is written as links only. So when a form edits `order.items[0].quantity` and saves
// `changes(order, draft)`, the quantity is not sent, and the write still succeeds. This warns of that in development.

type Print = (warning: string) => void
type IsSame = (before: unknown, after: unknown) => boolean
type Target = Identifier & Members

/** By edited target. `null` once it is printed, as a form may call `changes` in every render. */
const warnings = new WeakMap<object, string | null>()

/** Warns of each relationship of `after` that holds a target whose fields differ from those in `before`. */
export function warnOfEditedTargets(before: Members, after: object, isSame: IsSame, print: Print): void {
  for (const [name, value] of Object.entries(after)) {
    for (const [old, target] of pairsOf(getMember(before, name), value)) {
      // A target may lead back to the resource itself, whose own edits are sent.
      const field = findEdit(old, target, isSame, new Set([keyOf(before as Target)]))
      if (field === undefined || warnings.get(target) === null) continue
      const place = typeof before.type === 'string' ? `${before.type}.${name}` : name
      warnings.set(
        target,
        `${place}: changes() sends only which resources are linked, so the edit of "${field}" in ${keyOf(target)} is not saved. ` +
          `Save it with useSave and owned: ['${name}'], with an update of the resource that has that field, or send both updates in one atomic request`,
      )
      // Between two plain copies, this may be a JSON attribute. `warnIfEdited` is called if the schema says otherwise.
      if ('$raw' in old || '$raw' in target) warnIfEdited(target, print)
      break
    }
  }
}

/** For a value that is known to be a relationship's: prints what `warnOfEditedTargets` found in it. */
export function warnIfEdited(value: unknown, print: Print): void {
  for (const target of toList(value).filter(isObject)) {
    const warning = warnings.get(target)
    if (!warning) continue
    warnings.set(target, null)
    print(warning)
  }
}

/** The targets that both values have. */
function pairsOf(before: unknown, after: unknown): [Target, Target][] {
  const targetsIn = (value: unknown): Target[] => toList(value).filter(isIdentifier) as Target[]
  const known = new Map(targetsIn(before).map((old) => [keyOf(old), old]))
  return targetsIn(after).flatMap((target): [Target, Target][] => {
    const old = known.get(keyOf(target))
    return old ? [[old, target]] : []
  })
}

/** The path of an edited field, such as `quantity` or `product.name`. */
function findEdit(before: Target, after: Target, isSame: IsSame, visited: Set<string>): string | undefined {
  const fieldsOf = (target: Target): string[] =>
    Object.keys(target).filter((name) => !/^(type|id|\$.*)$/.test(name) && target[name] !== undefined)
  const isLink = (target: Target): boolean =>
    !('$raw' in target) && fieldsOf(target).every((name) => name === 'meta')
  const pairs: [path: string, Target, Target][] = [['', before, after]]
  // The loop also meets the pairs that it adds, so no depth overflows the stack.
  for (const [path, old, target] of pairs) {
    // Two resources that were both read differ by what the server did, and not by an edit.
    const isRead = '$raw' in old && '$raw' in target
    if (old === target || isRead || isLink(old) || isLink(target) || visited.has(keyOf(target))) continue
    visited.add(keyOf(target))
    for (const name of fieldsOf(target)) {
      const [was, value] = [getMember(old, name), target[name]]
      // `{ ...image, meta }` gives the link's `meta`, which is sent.
      if (name === 'meta' && was === undefined) continue
      if (!isSame(comparable(was, value), comparable(value, was))) return path + name
      for (const pair of pairsOf(was, value)) pairs.push([`${path}${name}.`, ...pair])
    }
  }
  return undefined
}

/** A relationship as its ids, and a date as its text where `other` has been through JSON. */
function comparable(value: unknown, other: unknown): unknown {
  if (toList(value).some(isIdentifier))
    return toList(value).map((item) => (isIdentifier(item) ? item.id : item))
  if (toList(other).some(isIdentifier)) return toList(value)
  return typeof other === 'string' && value instanceof Date ? value.toJSON() : value
}
