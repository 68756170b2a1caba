export const count = (value) => value.toLocaleString('en')
export const cell = (value) =>
  typeof value === 'number' ? (value < 10 ? value.toPrecision(2) : count(Math.round(value))) : (value ?? '–')

export function printRow(row) {
  console.log(`| ${row.map(cell).join(' | ')} |`)
}

export function printHead(head) {
  printRow(head)
  printRow(head.map(() => '---'))
}

export function printTable(head, rows) {
  printHead(head)
  rows.forEach(printRow)
  console.log()
}
