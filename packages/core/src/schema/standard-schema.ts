import { catchIfThenable } from './thenable'

/** The part of the Standard Schema interface that `attr.from` uses. Zod, Valibot and ArkType all have it. */
export interface Validator<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Validation<Output> | Promise<Validation<Output>>
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}

type Validation<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] }

export const NO_VERDICT = 'the validator is asynchronous, or it threw'

/** The validator's output. It throws the validator's own words for a value that does not pass. */
export function validate(validator: Validator<unknown, unknown>, value: unknown): unknown {
  const result = validator['~standard'].validate(value)
  // Zod returns a promise for a transform that throws, too. Valibot puts that of a transform in `value`.
  if (catchIfThenable(result)) throw new Error(NO_VERDICT)
  catchIfThenable((result as { value?: unknown }).value)
  if (result.issues) throw new Error(result.issues.map(({ message }) => message).join('; '))
  return result.value
}
