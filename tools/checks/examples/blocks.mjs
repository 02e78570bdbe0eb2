// Finds the ```ts blocks. Each keeps its lines and columns, so an error's position is that in the real file.
import ts from 'typescript';

/** The blocks in Markdown, whose first line is `firstLine` of its file, counted from 0. */
export function fencedBlocks(markdown, firstLine = 0) {
  const blocks = [];
  let open;
  for (const [index, line] of markdown.split(/\r?\n/).entries()) {
    const [, fence, language] = /^\s*(`{3,}|~{3,})\s*(\w*)/.exec(line) ?? [];
    if (!open) {
      if (!fence) continue;
      open = { fence, code: '\n'.repeat(firstLine + index + 1) };
      if (language === 'ts' || language === 'typescript') blocks.push(open);
    } else if (fence?.startsWith(open.fence) && !language) open = undefined;
    else open.code += `${line}\n`;
  }
  return blocks.map(({ code }) => code);
}

/** Every `@example` in a source file, with its line and its blocks. */
export function examplesIn(source) {
  const tags = new Set();
  const visit = (node) => {
    for (const comment of node.jsDoc ?? []) {
      for (const tag of comment.tags ?? []) if (tag.tagName.text === 'example') tags.add(tag);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);

  return [...tags].map((tag) => {
    const { line } = source.getLineAndCharacterOfPosition(tag.pos);
    // An example runs to the next one, or to the comment's end. TypeScript would end the tag early, at a decorator in
    // the code.
    const end = [...tags].find((next) => next.parent === tag.parent && next.pos > tag.pos)?.pos;
    const markdown = source.text
      .slice(tag.pos, end ?? tag.parent.end - '*/'.length)
      .replace(/^[ \t]*\*/gm, (margin) => ' '.repeat(margin.length));
    return { line, blocks: fencedBlocks(markdown, line) };
  });
}

/** The names that a block mentions and does not declare. */
export function freeNames(code) {
  const [mentioned, declared] = [new Set(), new Set()];
  const declarations = [
    ts.isVariableDeclaration,
    ts.isBindingElement,
    ts.isFunctionDeclaration,
    ts.isClassDeclaration,
    ts.isInterfaceDeclaration,
    ts.isTypeAliasDeclaration,
    ts.isImportClause,
    ts.isImportSpecifier,
    ts.isNamespaceImport,
  ];
  const visit = (node) => {
    if (ts.isIdentifier(node)) mentioned.add(node.text);
    if (declarations.some((is) => is(node))) declared.add(node.name?.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('block.ts', code, ts.ScriptTarget.Latest));
  return [...mentioned].filter((name) => !declared.has(name));
}
