import { identifierOf, idOf, LINKS, linksOf, typeOf } from './world'

export const choose = (options, index) => options[index % options.length]

/** Reads a step's numbers as an operation on some of the resources that are there. */
export class Planner {
  #count = 0
  #last = {}

  /** `temporaryNames` tells when two names are one resource, which no operation names twice among its targets. */
  constructor(temporaryNames) {
    this.temporaryNames = temporaryNames
  }

  /** `shown` has a `[name, relationship?]` for each resource on screen, and each relationship that is read. */
  plan(pick, names, shown) {
    const { action, fields } = pick
    const { subject: lastSubject, link: lastLink } = this.#last
    const suits = (name) => LINKS[name].many || (action !== 'addRelated' && action !== 'removeRelated')
    const orElse = (preferred, all) => (preferred.length > 0 ? preferred : all)
    const sameLink = pick.sameLink
      ? [lastLink, LINKS[lastLink]?.inverse].filter((name) => name && suits(name))
      : []

    const holders = names.filter((key) => sameLink.some((name) => LINKS[name].on.includes(typeOf(key))))
    const isSame = pick.sameSubject && names.includes(lastSubject)
    const seen = shown.filter(
      ([key, name]) => pick.isOnScreen && names.includes(key) && (!name || suits(name)),
    )
    const read = seen.filter(([, name]) => name && action.endsWith('Related'))
    const [seenSubject, seenLink] = choose(orElse(read, seen), pick.subject) ?? []
    let subject = seenSubject ?? (isSame ? lastSubject : choose(orElse(holders, names), pick.subject))
    const own = linksOf(typeOf(subject)).filter(suits)
    const link =
      seenLink ??
      choose(
        orElse(
          own.filter((name) => sameLink.includes(name)),
          own,
        ),
        pick.link,
      )
    const candidates = names.filter((key) => LINKS[link].to.includes(typeOf(key)))
    const targets = new Set(pick.targets.flatMap((index) => choose(candidates, index) ?? []))
    for (const key of targets) targets.delete(this.temporaryNames.get(key))

    // No two writes have the same text. Its letter puts a new resource anywhere in a list.
    const text = `${choose('aceg', pick.subject)}${++this.#count}`
    const open = fields % 2 === 0
    const tag = fields % 3 === 0 ? text : null
    let attributes = {}
    if (action === 'update')
      attributes = choose([{ text, tag }, { open }, { text }, {}, { text, open, tag }], fields)
    if (action === 'create') [subject, attributes] = [`${typeOf(subject)}:${text}`, { text, open, tag }]
    const hasLink = action.endsWith('Related') || (action !== 'delete' && fields % 5 >= 2)
    const links = hasLink ? { [link]: [...targets].slice(0, LINKS[link].many ? 2 : 1) } : {}
    this.#last = { subject, link }
    return { action, subject, attributes, links }
  }

  create(type) {
    const text = `g${++this.#count}`
    return {
      action: 'create',
      subject: `${type}:${text}`,
      attributes: { text, open: true, tag: null },
      links: {},
    }
  }
}

/** What an app passes to `mutate` for an operation. */
export function inputOf({ action, subject, attributes, links }, { hasOwnId }) {
  const input = { ...attributes, id: action === 'create' && !hasOwnId ? undefined : idOf(subject) }
  for (const [name, targets] of Object.entries(links)) {
    const identifiers = targets.map(identifierOf)
    input[name] = LINKS[name].many ? identifiers : (identifiers[0] ?? null)
  }
  return input
}
