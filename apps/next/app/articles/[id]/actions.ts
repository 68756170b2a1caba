'use server'

import { JsonApiError } from '@sideload/core'
import { refresh } from 'next/cache'
import { client } from '@/lib/server'

/** Resolves to why the API refused, or to `null`. */
export async function retitle(_: string | null, form: FormData): Promise<string | null> {
  try {
    await client.update('articles', { id: String(form.get('id')), title: String(form.get('title')) })
  } catch (error) {
    // Next.js hides the message of a thrown error from the browser.
    if (error instanceof JsonApiError) return error.errors[0]?.detail ?? 'The title was not saved'
    throw error
  }
  refresh()
  return null
}
