"""Times segyio on a SEG-Y file: for each line of input, prints the seconds that reading took."""

import sys
import time

import segyio

for _ in sys.stdin:
    start = time.perf_counter()
    with segyio.open(sys.argv[1], ignore_geometry=True) as line:
        samples = line.trace.raw[:]
    print(time.perf_counter() - start, flush=True)
    del samples
