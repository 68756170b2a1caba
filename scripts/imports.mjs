import ts from 'typescript'

/** The names that an import or a re-export takes, or `undefined` where it takes the whole module. */
function namesOf({ importClause, exportClause }) {
  const elements = (importClause?.namedBindings ?? exportClause)?.elements
  if (!elements || importClause?.name) return undefined
  return elements.map(({ propertyName, name }) => (propertyName ?? name).text)
}

function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier
  if (ts.isImportTypeNode(node)) return node.argument.literal
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return node.arguments[0]
}

/**
 * Every import of a module, of values or of types: declarations, re-exports and `import()`.
 * `start` is where its specifier begins in `code`.
 */
export function importsOf(file, code) {
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest)
  const found = []
  function visit(node) {
    const specifier = specifierOf(node)
    if (specifier && ts.isStringLiteralLike(specifier)) {
      found.push({ specifier: specifier.text, names: namesOf(node), start: specifier.getStart(source) })
    }
    ts.forEachChild(node, visit)
  }
  visit(source)
  return found
}
