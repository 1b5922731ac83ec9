"""The other end of scipy.ts. Each message is a JSON header, then the bytes of the arrays that it describes."""
import json
import sys
import timeit

# These come first, so that the benchmark sees the pipes close if an import fails.
requests = open(sys.argv[1], "rb")
replies = open(sys.argv[2], "wb")

import numpy
import scipy
from scipy import fft, signal

jobs = {}


def reply(message, arrays=()):
    header = json.dumps({**message, "lengths": [array.size for array in arrays]}).encode()
    replies.write(len(header).to_bytes(4, "little") + header)
    for array in arrays:
        replies.write(array.astype("float64").tobytes())
    replies.flush()


def read_array(dtype, shape, parts):
    size = numpy.dtype(dtype).itemsize * int(numpy.prod(shape))
    values = [numpy.frombuffer(requests.read(size), dtype).reshape(shape) for _ in range(parts)]
    return values[0].copy() if parts == 1 else values[0] + 1j * values[1]


def define(id, call, inputs):
    names = {name: read_array(**layout) for name, layout in inputs.items()}
    jobs[id] = eval(f"lambda: {call}", {"numpy": numpy, "fft": fft, "signal": signal, **names})
    reply({})


def result(id):
    values = numpy.asarray(jobs[id]())
    reply({}, [values.real, values.imag] if numpy.iscomplexobj(values) else [values])


def time(id, runs):
    reply({"ms": 1000 * timeit.timeit(jobs[id], number=runs)})


def forget(id):
    del jobs[id]
    reply({})


reply({"version": scipy.__version__})
for line in requests:
    request = json.loads(line)
    {"define": define, "result": result, "time": time, "forget": forget}[request.pop("do")](**request)
