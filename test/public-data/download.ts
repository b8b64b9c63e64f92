import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const ATTEMPTS = 3;
/** The largest file is 4 MB. */
const PATIENCE_MS = 120_000;

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

class Refusal extends Error {}

async function request(url) {
  const response = await fetch(url, { signal: AbortSignal.timeout(PATIENCE_MS) });
  const bytes = Buffer.from(await response.arrayBuffer());
  if (response.ok) return bytes;
  const mayPass = response.status >= 500 || response.status === 429;
  throw new (mayPass ? Error : Refusal)(`the server answered ${response.status}`);
}

async function requestPatiently(url, pauseMs) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await request(url);
    } catch (error) {
      if (error instanceof Refusal || attempt === ATTEMPTS) throw error;
      await setTimeout(attempt * pauseMs);
    }
  }
}

function termsOf(sources) {
  const sections = sources.map(
    ({ repository, commit, credit, licence, files }) =>
      `## ${repository}\n\nFrom <https://github.com/${repository}/tree/${commit}>.\n\n` +
      `Credit: ${credit}\n\nTerms: ${licence}\n\n${files.map(({ path }) => `- \`${path}\`\n`).join('')}`,
  );
  return ["# Licences\n\nThis data is its owners', and no part of Spikelet.\n", ...sections].join(
    '\n',
  );
}

/**
 * Brings `folder` up to date with `sources`, from a server with GitHub's layout of raw files, and
 * gives a line for each file that it could not. A file takes its name only once it is whole and
 * has its checksum. It stops at a server that cannot be reached, which the rest would wait for too.
 */
export async function download(sources, { folder, server, report, pauseMs = 1000 }) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'LICENCES.md'), termsOf(sources));
  const failures = [];
  for (const { repository, commit, files } of sources) {
    for (const file of files) {
      const path = join(folder, file.path);
      if (existsSync(path) && sha256(readFileSync(path)) === file.sha256) continue;
      const url = `${server.replace(/\/$/, '')}/${repository}/${commit}/${file.from}`;
      let bytes;
      try {
        bytes = await requestPatiently(url, pauseMs);
        if (sha256(bytes) !== file.sha256) throw new Refusal('its checksum is wrong');
      } catch (error) {
        failures.push(`${url}: ${error.cause?.message || error.message}`);
        if (error instanceof Refusal) continue;
        return failures;
      }
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(`${path}.part`, bytes);
      renameSync(`${path}.part`, path);
      report(file.path);
    }
  }
  return failures;
}
