/**
 * Everything that the inputs may leave open, with the most harmful first. The report lists the places under `reason`,
 * and the file has `mark` in a comment at each of them.
 */
export const GUESSES = {
  updateByPut: {
    reason: 'Updates are PUT, not PATCH: set the `adapter` below. A PUT may need every field',
    mark: 'updates are PUT, so the client needs an `adapter`',
  },
  nameFromRoute: {
    reason: "The type's name is not declared, and is taken from its route",
    mark: 'name from its route',
  },
  nameFromSchema: {
    reason: "The type's name is not declared, and is taken from its schema's name",
    mark: "name from its schema's name",
  },
  nameFromText: {
    reason: "The type's name is not declared, and is taken from its example or description",
    mark: 'name from its example or description',
  },
  nameFromMention: {
    reason: "The type's name is not declared, and is taken from a mention elsewhere in the inputs",
    mark: 'name from a mention elsewhere',
  },
  typeFromExample: { reason: 'Only an example response shows this type', mark: 'only an example shows it' },
  subtype: {
    reason: "A subtype, as its schema takes in another type's, though no discriminator says so",
    mark: 'a subtype only by its `allOf`',
  },
  noRoute: {
    reason: "No route of its own was found, so the type's name is its route",
    mark: 'no route was found',
  },
  nestedRoute: {
    reason: 'Its route is below a parent: give calls a `path`, or the client a `router`',
    mark: 'fill in the parent with the `path` of a call, or a `router`',
  },
  otherRoute: {
    reason: 'Some actions were found only on another route: give those calls its `path`',
    mark: 'some calls need a `path`',
  },
  relationshipRoute: {
    reason: "Its route spells the relationship's name differently: give the client a `router`",
    mark: 'its route is spelt differently',
  },
  cardinalityFromName: {
    reason: 'To-one or to-many by its name, as no input shows its linkage',
    mark: 'to-one or to-many by its name',
  },
  cardinalityAgainstDescription: {
    reason: 'To-many, as its name or route says, though it is described as one object',
    mark: 'described as to-one',
  },
  cardinalityInDoubt: {
    reason: 'To-one or to-many is in doubt, as its name or its route says the other',
    mark: 'to-one or to-many is in doubt',
  },
  noTarget: { reason: 'Declared with no target, as no input names one', mark: 'no target was found' },
  targetFromName: { reason: 'Its target is taken from its name', mark: 'target by its name' },
  targetFromLink: { reason: 'Its target is taken from the URL of a link', mark: 'target by a link' },
  targetFromText: {
    reason: 'Its target is taken from an example or a description',
    mark: 'target by an example or description',
  },
  targetFromRequest: {
    reason: 'Its target is taken from a request or another schema of the type',
    mark: 'target by a request',
  },
  targetRespelt: {
    reason: 'Its target is no type, and is read as the one spelt like it',
    mark: 'target respelt',
  },
  onlyIncluded: {
    reason: 'Only the `include` parameter names this relationship',
    mark: 'named only by `include`',
  },
  bareType: {
    reason: 'Declared with no fields, as only a relationship names this type',
    mark: 'no fields or route were found',
  },
  onlySampled: {
    reason: 'Samples do not show what a create needs, or all that may be null',
    mark: 'samples do not show what a create needs, or all that may be null',
  },
  nothingNullable: {
    reason: 'No attribute is described as nullable, which is unlikely. Add samples',
    mark: 'no attribute is described as nullable',
  },
  unknownValue: { reason: 'Typed as unknown, as no input shows a value', mark: 'no input shows a value' },
  dateFromExample: {
    reason: 'A date, as its example is one, though it has no format',
    mark: 'a date by its example',
  },
  dateFromName: {
    reason: 'A date, as its name suggests, though it has no format',
    mark: 'a date by its name',
  },
  perhapsDate: {
    reason: 'Left as a string, though its name or example suggests a date',
    mark: 'perhaps a date',
  },
  drupalTimestamp: {
    reason: 'Described as epoch seconds, though Drupal may send ISO 8601. Add a sample',
    mark: 'Drupal may send ISO 8601',
  },
  readOnlyByName: {
    reason: 'Read-only, as servers usually set a timestamp of this name',
    mark: 'read-only by its name',
  },
  readOnly: { reason: 'Read-only, as no create or update takes it', mark: 'read-only, as no write takes it' },
  writeOnly: { reason: 'Write-only, as no response has it', mark: 'write-only, as no response has it' },
} as const

export type GuessKind = keyof typeof GUESSES

/** A type, or one of its fields by its wire name. With neither, it is the whole API. */
export interface Place {
  readonly type?: string
  readonly key?: string
}

export interface Guess extends Place {
  readonly kind: GuessKind
  /** What the user needs in order to act, such as the other route. */
  readonly detail?: string
}

export function subjectOf({ type, key }: Place): string {
  return [type, key].filter((part) => part !== undefined).join('.')
}
