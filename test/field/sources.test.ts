import assert from 'node:assert/strict';
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { dataPath } from '../public-data/location.ts';
import sources from '../public-data/sources.json' with { type: 'json' };

test('the data at hand is the data that the sources list', () => {
  for (const { path, sha256 } of sources.flatMap(({ files }) => files)) {
    assert.equal(hash('sha256', readFileSync(dataPath(path))), sha256, path);
  }
});
