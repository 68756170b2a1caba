import type { SideloadError } from '@sideload/core'
import { Field } from '../ui/field'
import './editor.css'

export interface Draft {
  title: string
  summary: string
  body: string
}

interface Props {
  initial: Draft
  error: SideloadError | null | undefined
  onType?: (edit: Partial<Draft>) => void
}

export function ArticleFields({ initial, error, onType }: Props) {
  const propsOf = (name: keyof Draft) => ({
    name,
    error,
    defaultValue: initial[name],
    onType: (text: string) => onType?.({ [name]: text }),
  })

  return (
    <>
      <Field {...propsOf('title')} label="Title" autoFocus />
      <Field {...propsOf('summary')} label="Summary" rows={2} />
      <Field {...propsOf('body')} label="Text" rows={8} />
    </>
  )
}
