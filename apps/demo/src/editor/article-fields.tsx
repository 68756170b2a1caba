import { Field } from '../ui/field'
import type { Unsaved } from '../unsaved/use-unsaved'
import './editor.css'
import { TEXT_FIELDS, type Text } from './values'

interface Props {
  text: Text
  errors: Unsaved['fieldErrors']
  onChange: (edit: Partial<Text>) => void
}

export function ArticleFields({ text, errors, onChange }: Props) {
  return TEXT_FIELDS.map((field) => (
    <Field
      key={field.name}
      {...field}
      value={text[field.name]}
      errors={errors?.[field.name]}
      onChange={(value) => onChange({ [field.name]: value })}
    />
  ))
}
