import type { ReactNode } from 'react'

interface Props {
  readonly name: string
  readonly columns: readonly string[]
  /** The button for further rows. */
  readonly more: ReactNode
  readonly children: ReactNode
}

/** A table of what has happened, newest first, that can be scrolled by keyboard. */
export function LogTable({ name, columns, more, children }: Props): ReactNode {
  return (
    <div className="scrolls log" role="region" aria-label={`${name}, newest first`} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
      {more}
    </div>
  )
}
