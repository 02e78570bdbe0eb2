// Reads what a page tells its reader to do, from its code blocks:
// - A `sh` block holds commands. The last one before the first `curl` starts the server.
// - A `sh` block that starts with `curl` is a request, and the `json` block after it is its answer.
// - Any other block is a file. Its first line is a comment with the file's name, such as `// server.mjs`.
import assert from 'node:assert/strict';

function blocksOf(markdown) {
  const blocks = markdown.replaceAll('\r\n', '\n').matchAll(/^```(\w*)\n(.*?)^```$/gms);
  return [...blocks].map(([, language, text]) => ({ language, text }));
}

function stepsOf({ language, text }) {
  if (language === 'sh') {
    const lines = text.replaceAll('\\\n', '').trim().split(/\n+/);
    return lines.map((command) => ({ command }));
  }
  const [, file] = /^\/\/ ([\w/-]+\.\w+)\n/.exec(text) ?? [];
  assert.ok(file, `This block is not a command, a named file, or an answer after its request:\n${text}`);
  return [{ file, text }];
}

/** With `isFirstExampleOnly`, the page ends at its first answer. */
export function readPage(markdown, { isFirstExampleOnly = false } = {}) {
  const blocks = blocksOf(markdown);
  const [steps, requests] = [[], []];
  while (blocks.length > 0 && !(isFirstExampleOnly && requests.length > 0)) {
    const block = blocks.shift();
    if (block.language === 'sh' && block.text.startsWith('curl ')) {
      const answer = blocks.shift();
      assert.ok(answer?.language === 'json', `No answer follows this request:\n${block.text}`);
      requests.push({ command: block.text.trim(), answer: JSON.parse(answer.text) });
    } else {
      assert.ok(requests.length === 0, `Only requests may follow the first request:\n${block.text}`);
      steps.push(...stepsOf(block));
    }
  }
  assert.ok(requests.length > 0, 'The page has no request.');
  const start = steps.pop()?.command;
  assert.ok(start, 'No command starts the server before the first request.');
  return { steps, start, requests };
}
