// Reads an editor as it is drawn: with the text that decorations add, and the pixel of each character.

/** Runs in the page. Returns each line from the top as { text, xs }, where xs has the left edge of each character. */
export function drawnLines(elements) {
  const canvas = document.createElement("canvas").getContext("2d");
  const byTop = new Map();
  function add(top, character, x) {
    const line = byTop.get(Math.round(top)) ?? [];
    byTop.set(Math.round(top), line);
    line.push({ character: character.replace(/[\u00a0\u200a]/, " "), x });
  }

  function addOwnText(node, top) {
    const range = document.createRange();
    for (let i = 0; i < node.length; i++) {
      range.setStart(node, i);
      range.setEnd(node, i + 1);
      add(top, node.data[i], range.getBoundingClientRect().left);
    }
  }

  function addDecoration(span, line) {
    const style = getComputedStyle(span, "::after");
    if (!style.content.startsWith('"')) {
      return;
    }
    const text = style.content.slice(1, -1).replace(/\\(.)/g, "$1");
    const hangs = style.position === "absolute";
    const left = hangs ? line.left + Number.parseFloat(style.left) : span.getClientRects()[0].left;
    const top = line.top + (hangs ? Number.parseFloat(style.top) : 0);
    canvas.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    for (let i = 0; i < text.length; i++) {
      add(top, text[i], left + canvas.measureText(text.slice(0, i)).width);
    }
  }

  for (const element of elements) {
    const line = element.getBoundingClientRect();
    byTop.set(Math.round(line.top), byTop.get(Math.round(line.top)) ?? []);
    for (const span of element.querySelectorAll("span > span")) {
      if (span.firstChild?.nodeType === Node.TEXT_NODE) {
        addOwnText(span.firstChild, line.top);
      }
      addDecoration(span, line);
    }
  }

  return [...byTop]
    .sort(([a], [b]) => a - b)
    .map(([, characters]) => {
      // Padding that other text is drawn over does not show.
      const shown = characters.filter(({ character }) => character !== " ");
      for (const space of characters.filter(({ character }) => character === " ")) {
        if (!shown.some(({ x }) => Math.abs(x - space.x) < 2)) {
          shown.push(space);
        }
      }
      shown.sort((a, b) => a.x - b.x);
      return { text: shown.map(({ character }) => character).join(""), xs: shown.map(({ x }) => x) };
    });
}
