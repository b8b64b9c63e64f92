import assert from 'node:assert/strict';
import { test } from 'node:test';
import { measureBed } from '../../src-main/library/bed.ts';
import { coverage, rickerOn, scoreWedge, wedge } from '../support/wedge.ts';

for (const dt of [0.004, 0.002]) {
  for (const base of [-1, 1]) {
    for (const wavelet of [rickerOn(dt), undefined]) {
      test(`a wedge at ${dt} s with a base of ${base}, ${wavelet ? 'under its wavelet' : 'blind'}`, async () => {
        const { data, picks, truth } = wedge({ dt, base, count: 47, seed: 4 });
        const { columns } = await measureBed(data, picks, { seed: 1, wavelet });
        const { error, amplitudeWorst } = scoreWedge(columns, truth);
        assert.ok(error < 0.001 && amplitudeWorst < 0.08, `${error}, ${amplitudeWorst}`);
        for (const name of ['thickness', 'top', 'base']) {
          assert.ok(coverage(columns, `${name}_s`, truth[name]) >= 0.8, name);
        }
      });
    }
  }
}
