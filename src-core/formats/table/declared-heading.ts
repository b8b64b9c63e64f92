/** Headings that list the columns one to a line, as Petrel and OpendTect write them. */

export interface DeclaredHeading {
  names: string[];
  /** The lines that stand above the rows, where the heading marks its own end. */
  rows?: number;
}

const LINES_SEARCHED = 1000;

function petrelHeading(texts: string[]): DeclaredHeading | undefined {
  const [begin, end] = [/^\W*BEGIN HEADER\W*$/i, /^\W*END HEADER\W*$/i].map((mark) =>
    texts.findIndex((text) => mark.test(text)),
  );
  if (begin < 0 || end < begin) return undefined;
  const names = texts
    .slice(begin + 1, end)
    // Attributes have their type in front: "FLOAT,Amplitude".
    .map((text) =>
      text
        .replace(/^\s*(?:FLOAT|DOUBLE|INT|STRING|BOOL|DATE\w*),/, '')
        .replace(/^[\s"]+|[\s",;]+$/g, ''),
    )
    .filter((name) => name !== '' && !name.startsWith('#'));
  return { names, rows: end + 1 };
}

/** "# 1: Inline", "# 2: Crossline" and so on. */
function numberedHeading(texts: string[]): DeclaredHeading | undefined {
  const names: string[] = [];
  for (const text of texts) {
    const match = /^#\s*(?:column\s*)?(\d+)\s*:\s*"?([^"]*)/i.exec(text);
    if (Number(match?.[1]) === names.length + 1) names.push(match?.[2].trim() ?? '');
  }
  return names.length > 1 ? { names } : undefined;
}

export function declaredHeading(texts: string[]): DeclaredHeading | undefined {
  const top = texts.slice(0, LINES_SEARCHED).map((text) => text.slice(0, 200));
  return petrelHeading(top) ?? numberedHeading(top);
}
