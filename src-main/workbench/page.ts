import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

export const SECURITY_HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; " +
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

export interface PageFile {
  body: Buffer<ArrayBuffer>;
  headers: Record<string, string>;
}

/** The built renderer, by address. It is read whole, so no address ever becomes a path. */
export function loadPage(folder: string): Map<string, PageFile> {
  const files = new Map<string, PageFile>();
  for (const name of ['index.html', ...readdirSync(join(folder, 'assets')).map(inAssets)]) {
    const headers = { ...SECURITY_HEADERS, 'Content-Type': TYPES[extname(name)] };
    files.set(name === 'index.html' ? '' : name, {
      body: readFileSync(join(folder, name)),
      headers,
    });
  }
  return files;
}

function inAssets(name: string): string {
  return `assets/${name}`;
}
