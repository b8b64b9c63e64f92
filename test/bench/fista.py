"""Prints the seconds that one FISTA solve takes on one core: the yardstick for a posterior's cost.

It solves the traces in the .npy file that is named, or else 200 x 1501 samples of noise.
"""

import sys
import time

import numpy as np
from scipy.ndimage import convolve1d, correlate1d

ITERATIONS = 300

if len(sys.argv) > 1:
    data = np.load(sys.argv[1]).astype(np.float64)
else:
    data = np.random.default_rng(1).standard_normal((200, 1501))

# Not symmetric, since scipy halves the work for a wavelet that is.
lags = np.arange(25) - 12
wavelet = np.exp(-((lags / 5) ** 2)) * np.cos(0.7 * lags + 0.6)

start = time.perf_counter()
step = 1 / np.abs(np.fft.rfft(wavelet, 4096)).max() ** 2
threshold = 0.05 * step * np.abs(correlate1d(data, wavelet, mode="constant")).max()
x = np.zeros_like(data)
ahead = x
momentum = 1.0
for _ in range(ITERATIONS):
    residual = data - convolve1d(ahead, wavelet, mode="constant")
    moved = ahead + step * correlate1d(residual, wavelet, mode="constant")
    shrunk = moved - np.clip(moved, -threshold, threshold)
    following = (1 + np.sqrt(1 + 4 * momentum**2)) / 2
    ahead = shrunk + (momentum - 1) / following * (shrunk - x)
    x, momentum = shrunk, following
print(time.perf_counter() - start)
