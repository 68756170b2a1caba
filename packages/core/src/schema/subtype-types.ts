// Inheritance is worked out once for each schema, as the compiler caches these types by their arguments.
// A schema with no subtypes is passed through as it is.

type SubtypesIn<Declaration> = Declaration extends {
  readonly subtypes: readonly (infer Name extends string)[]
}
  ? Name
  : never

/** The base of each subtype. */
type Bases<Types> = { [Base in keyof Types as SubtypesIn<Types[Base]>]: Base }

/** Whether no type has subtypes. A loose schema, or `any`, has none. */
export type IsFlat<Types> = string extends keyof Types
  ? true
  : [SubtypesIn<Types[keyof Types]>] extends [never]
    ? true
    : false

type Descend<Types, Level, Found = never> = [Level] extends [never]
  ? Found
  : Descend<Types, Exclude<SubtypesIn<Types[Level & keyof Types]>, Found | Level>, Found | Level>

/** `T` and all its subtypes. */
export type FamilyIn<Types, T> = IsFlat<Types> extends true ? T : Descend<Types, T>

/** The members that `Own` has for `T`, over those that it has for the bases of `T`. `Seen` ends a circle. */
type Inherit<Own, BaseOf, T, Seen = T> = (T extends keyof Own ? Own[T] : unknown) extends infer Members
  ? T extends keyof BaseOf
    ? BaseOf[T] extends Seen
      ? Members
      : Omit<Inherit<Own, BaseOf, BaseOf[T], Seen | BaseOf[T]>, keyof Members> & Members
    : Members
  : never

type Each<Types, Member extends string> = {
  [T in keyof Types]: Types[T] extends { readonly [Key in Member]: infer Fields } ? Fields : unknown
}

type WithFamilies<Types, Relationships> = {
  readonly [Name in keyof Relationships]: Relationships[Name] extends {
    readonly targets: readonly (infer Target)[]
    readonly many: infer Many
    readonly options: infer Options
  }
    ? { readonly targets: readonly Descend<Types, Target>[]; readonly many: Many; readonly options: Options }
    : never
}

/** Declarations with what they inherit, and with the subtypes of each target among the targets. */
export type Inherited<Types> =
  IsFlat<Types> extends true
    ? Types
    : {
        readonly [T in keyof Types]: Omit<Inherit<Types, Bases<Types>, T>, 'attributes' | 'relationships'> & {
          readonly attributes: Inherit<Each<Types, 'attributes'>, Bases<Types>, T>
          readonly relationships: WithFamilies<Types, Inherit<Each<Types, 'relationships'>, Bases<Types>, T>>
        }
      }

/** Computed fields by type, with those that each type inherits. */
export type InheritedComputed<Types, Computed> =
  IsFlat<Types> extends true ? Computed : { readonly [T in keyof Types]: Inherit<Computed, Bases<Types>, T> }
