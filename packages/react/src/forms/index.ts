'use client'

export { createForms } from './create-forms'
export type { Forms, SaveResult, SaveValues, UseSave } from './forms-type'
