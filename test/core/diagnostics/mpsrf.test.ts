import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { mpsrfCurve } from '../../../src-core/diagnostics/mpsrf-curve.ts';
import { mpsrf } from '../../../src-core/diagnostics/mpsrf.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { assertClose } from '../../support/statistics.ts';
import coda from './fixtures/coda.json' with { type: 'json' };

const toSpikes = (bits) => Int32Array.from([...bits].keys()).filter((site) => bits[site] === '1');
const toChains = (chains) => chains.map((chain) => chain.map(toSpikes));
const mpsrfOfBits = (chains) => mpsrf(toChains(chains), chains[0][0].length);
const flipped = (bit) => (bit === '1' ? '0' : '1');

/** coda reports √((n − 1)/n + (1 + 1/p) λ) for p variables; the paper has 1 + 1/m and no root. */
function fromCoda(reported, m, n, p) {
  const eigenvalue = (reported ** 2 - (n - 1) / n) / (1 + 1 / p);
  return (n - 1) / n + (1 + 1 / m) * eigenvalue;
}

function independentChains(seed, m, n, sites) {
  const random = Random.stream(seed);
  const draw = () => Array.from({ length: sites }, () => random.below(2)).join('');
  return Array.from({ length: m }, () => Array.from({ length: n }, draw));
}

describe(`the MPSRF equals that of ${coda.source}`, () => {
  for (const { name, chains, whole, batch, secondHalves } of coda.cases) {
    const [m, n, sites] = [chains.length, chains[0].length, chains[0][0].length];
    const expected = fromCoda(whole, m, n, sites);

    test(name, () => assertClose(mpsrfOfBits(chains), expected, 1e-12));

    test(`${name}, with constant, repeated and complementary sites added`, () => {
      const widen = (bits) => `0${flipped(bits[1])}${bits}1${bits[0]}`;
      assertClose(mpsrfOfBits(chains.map((chain) => chain.map(widen))), expected, 1e-12);
    });

    test(`${name}, on the second halves of growing lengths`, () => {
      const curve = mpsrfCurve(toChains(chains), sites, batch);
      assert.equal(curve.length, secondHalves.length);
      curve.forEach((point, k) => {
        assert.equal(point.iterations, (k + 1) * batch);
        assertClose(point.mpsrf, fromCoda(secondHalves[k], m, point.iterations / 2, sites), 1e-12);
      });
    });
  }
});

test('one site gives the value worked by hand', () => {
  // The means are 1/4 and 3/4, so V_intra = 1/4 and V_inter = 1/8.
  assertClose(mpsrfOfBits([[...'1000'], [...'1110']]), 3 / 4 + (3 / 2) * (1 / 2), 1e-15);
});

test('a spike that hops among three sites counts as two free sites', () => {
  const place = { '00': '100', '01': '010', 10: '001', 11: '001' };
  const chains = independentChains(1, 3, 50, 2).map((chain) => chain.map((bits) => place[bits]));
  const firstTwo = chains.map((chain) => chain.map((bits) => bits.slice(0, 2)));
  assertClose(mpsrfOfBits(chains), mpsrfOfBits(firstTwo), 1e-12);
});

describe('the MPSRF is infinite', () => {
  const mixing = independentChains(2, 4, 300, 60);
  const extended = (extra) =>
    mixing.map((chain, j) => chain.map((bits, t) => bits + extra(bits, j, t)));

  test('for chains stuck on different supports', () => {
    assert.equal(mpsrfOfBits([Array(20).fill('0110'), Array(20).fill('0100')]), Infinity);
  });

  test('for one stuck site among many that mix, until it moves once', () => {
    assert.equal(mpsrfOfBits(extended((bits, j) => (j === 0 ? '1' : '0'))), Infinity);
    const movedOnce = mpsrfOfBits(extended((bits, j, t) => (j === 0 && t > 0 ? '1' : '0')));
    assert.ok(movedOnce > 100 && movedOnce < Infinity, `${movedOnce}`);
  });

  test('when every site moves, but a sum of sites is stuck at different values', () => {
    // Three sites hold one hopping spike in chain 0, and two in the others.
    const one = ['100', '010', '001'];
    const two = ['011', '101', '110'];
    const chains = extended((bits, j, t) => (j === 0 ? one : two)[t % 3]);
    assert.equal(mpsrfOfBits(chains), Infinity);
  });

  test('with fewer degrees of freedom than sites, m (n − 1) < M, and only then', () => {
    assert.equal(mpsrfOfBits(independentChains(3, 4, 51, 201)), Infinity);
    assert.ok(Number.isFinite(mpsrfOfBits(independentChains(3, 4, 51, 200))));
  });
});

test('chains that are constant and equal give (n − 1)/n', () => {
  for (const bits of ['0110', '0000', '1111']) {
    assert.equal(mpsrfOfBits([Array(8).fill(bits), Array(8).fill(bits)]), 7 / 8);
  }
});

test('one chain, or one draw, has no MPSRF', () => {
  assert.equal(mpsrfOfBits([['01', '10', '11']]), null);
  assert.equal(mpsrfOfBits([['01'], ['10']]), null);
  assert.equal(mpsrf([], 2), null);
});

test('the curve leaves out the middle draw of an odd length, and an unfinished batch', () => {
  const chains = independentChains(4, 3, 50, 2);
  assert.deepEqual(mpsrfCurve(toChains(chains), 2, 31), [
    { iterations: 31, mpsrf: mpsrfOfBits(chains.map((chain) => chain.slice(16, 31))) },
  ]);
});

test('unequal lengths, a spike beyond the sites and an empty batch are refused', () => {
  const chain = ['01', '10', '11'];
  assert.throws(() => mpsrfOfBits([chain, chain.slice(1)]), /of one length/);
  assert.throws(() => mpsrf(toChains([chain, chain]), 1), /outside its 1 sites/);
  assert.throws(() => mpsrfCurve(toChains([chain, chain]), 2, 0), /whole number/);
});
