import { test } from 'node:test';
import { normalQuantile } from '../../../src-core/numerics/normal-quantile.ts';
import { assertClose } from '../../support/statistics.ts';
import fromR from '../diagnostics/fixtures/special.json' with { type: 'json' };

test("normalQuantile equals R's qnorm", () => {
  for (const { p, value } of fromR.normalQuantile) {
    assertClose(normalQuantile(p), value, 1e-14, `at ${p}`, 1);
  }
});
