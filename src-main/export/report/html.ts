/** Text that is already HTML. All other text is escaped on its way into a page. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type Content = Markup | string | Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(render).join('');
  return content.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template tag that escapes whatever is put into it. */
export function markup(pieces: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(pieces.reduce((page, piece, i) => page + render(contents[i - 1]) + piece));
}

/** Each row is headed by its first cell. */
export function table(rows: string[][], headings: string[] = []): Markup {
  const head = headings.map((heading) => markup`<th scope="col">${heading}</th>`);
  const body = rows.map(([name, ...cells]) => {
    const data = cells.map((cell) => markup`<td>${cell}</td>`);
    return markup`<tr><th scope="row">${name}</th>${data}</tr>\n`;
  });
  return markup`<table>${head.length > 0 ? markup`<tr>${head}</tr>` : ''}${body}</table>\n`;
}

const STYLE = new Markup(`
body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 960px;
  margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere; }
h1 { font-size: 1.6em; margin-bottom: 0; }
h2 { font-size: 1.15em; margin-top: 1.8em; border-bottom: 1px solid #ddd; }
svg { display: block; max-width: 100%; height: auto; margin: 1em 0; break-inside: avoid; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { text-align: left; padding: 0.15em 2em 0.15em 0; border-bottom: 1px solid #eee; }
th[scope='row'] { font-weight: normal; color: #555; }
pre { background: #f4f4f4; padding: 0.8em; white-space: pre-wrap; }
.verdict { padding: 0.7em 1em; border-left: 5px solid #d55e00; background: #fdf1e8; }
.verdict.converged { border-color: #0072b2; background: #eaf4fa; }
.checks th, .checks td { vertical-align: top; overflow-wrap: normal; padding-right: 1.2em; }
.both { position: relative; container-type: inline-size; margin: 1em 0; break-inside: avoid; }
.both svg { width: 100cqw; max-width: none; margin: 0; background: #fff; }
.left { position: absolute; top: 0; width: 49%; min-width: 2%; max-width: 100%; overflow: hidden;
  resize: horizontal; border-right: 2px solid #009e73; }
.wipe:has(:checked) .left { min-width: 100%; border: 0; animation: flicker 1.4s step-end infinite; }
@keyframes flicker { 50% { visibility: hidden; } }
`);

/** A whole page, whose policy lets it run no script and fetch nothing. */
export function page(title: string, body: Content): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body><main>
${body}
</main></body>
</html>
`.source;
}
