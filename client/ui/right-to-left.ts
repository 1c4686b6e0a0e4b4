// A name in Arabic or Hebrew draws the figures after it to its left. Names reach the page inside
// hundreds of sentences, the server's too, so they are isolated where all of those end up.

const LETTER = String.raw`[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]`;
const ANY = new RegExp(LETTER);
const NAME = new RegExp(String.raw`${LETTER}+(?:(?:[ '"’.-]|\u200c)+${LETTER}+)*`, 'g');
/** So many words in a row are prose, whose commas and figures belong to it. */
const PROSE = new RegExp(`${LETTER} (?:${LETTER}+ ){2}${LETTER}`);
const PASSAGE = new RegExp(String.raw`${LETTER}(?:[^a-z\n]*${LETTER})?`, 'gi');

function isolated(text: string): string {
  if (!ANY.test(text)) return text;
  const bare = text.replace(/[\u2068\u2069]/g, '');
  return bare.replace(PROSE.test(bare) ? PASSAGE : NAME, '\u2068$&\u2069');
}

function isolateIn(node: Node): void {
  // What people are typing stays as they typed it.
  if (node.parentNode instanceof HTMLTextAreaElement || !ANY.test(node.textContent ?? '')) return;
  if (!(node instanceof Text)) node.childNodes.forEach(isolateIn);
  else if (node.data !== isolated(node.data)) node.data = isolated(node.data);
}

export function isolateRightToLeft(root: Element): void {
  new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      if (type === 'characterData') isolateIn(target);
      else addedNodes.forEach(isolateIn);
    }
  }).observe(root, { childList: true, characterData: true, subtree: true });
}
