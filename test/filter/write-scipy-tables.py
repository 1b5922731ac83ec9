"""Writes scipy-tables.json, so that the tests need no Python. Run `npx biome format --write` on the file afterwards."""
import json
import pathlib

import numpy
import scipy
from scipy import signal

RATE = 48000

# The tests make the same signal.
x = numpy.array([(k * k * 7 + k * 3) % 23 - 9 for k in range(120)], float)

WINDOWS = {"kaiser": ("kaiser", 8), "tukey": ("tukey", 0.5), "flat-top": "flattop"}


def window_option(name):
    return {"name": name, "beta": 8} if name == "kaiser" else name


def iir(name, arguments, type):
    sos = getattr(signal, name)(*arguments, btype=type, fs=RATE, output="sos")
    return [name, arguments, {"type": type}, sos.ravel().tolist()]


def fir(taps, cutoff, type, window):
    values = signal.firwin(taps, cutoff, pass_zero=type, window=WINDOWS.get(window, window), fs=RATE)
    return ["firwin", [taps, cutoff], {"type": type, "window": window_option(window)}, values.tolist()]


designs = [
    iir("butter", [1, 1000], "lowpass"),
    iir("butter", [10, 20], "lowpass"),
    iir("butter", [5, 20000], "lowpass"),
    iir("butter", [3, 300], "highpass"),
    iir("butter", [4, [300, 3400]], "bandpass"),
    iir("butter", [3, [20, 20000]], "bandpass"),
    iir("butter", [3, [45, 55]], "bandstop"),
    iir("butter", [3, [100, 15000]], "bandstop"),
    iir("cheby1", [4, 1, 5000], "lowpass"),
    iir("cheby1", [5, 0.1, 5000], "highpass"),
    iir("cheby1", [3, 3, [15000, 20000]], "bandpass"),
    iir("cheby1", [2, 0.5, [1000, 2000]], "bandstop"),
    ["iirnotch", [60, 30], {}, numpy.concatenate(signal.iirnotch(60, 30, fs=RATE)).tolist()],
    ["iirnotch", [20000, 2], {}, numpy.concatenate(signal.iirnotch(20000, 2, fs=RATE)).tolist()],
    fir(1, 5000, "lowpass", "hamming"),
    fir(8, 5000, "lowpass", "hamming"),
    fir(9, 5000, "highpass", "kaiser"),
    fir(10, [4000, 12000], "bandpass", "nuttall"),
    fir(9, [4000, 12000], "bandstop", "tukey"),
    fir(9, [3000, 9000, 15000], "bandpass", "bartlett"),
    fir(10, [3000, 9000, 15000], "bandstop", "flat-top"),
]


def sampled(values):
    """The length, and about a dozen values that include both ends."""
    places = sorted({*numpy.linspace(0, len(values) - 1, 10).astype(int).tolist(), 1, len(values) - 2})
    return {"length": len(values), "places": places, "values": values[places].tolist()}


def filtered(name, index):
    sos = numpy.reshape(designs[index][3], (-1, 6))
    return [name, index, sampled(getattr(signal, name)(sos, x))]


def resampled(up, down, window=None):
    options = {} if window is None else {"window": WINDOWS.get(window, window) if isinstance(window, str) else window}
    ours = {} if window is None else {"window": window_option(window)}
    return [up, down, ours, sampled(signal.resample_poly(x, up, down, **options))]


tables = {
    "source": f"SciPy {scipy.__version__}, through write-scipy-tables.py",
    "designs": designs,
    "filtered": [filtered(name, index) for name in ["sosfilt", "sosfiltfilt"] for index in [0, 2, 3, 4, 8, 9, 11]],
    "resampled": [
        *(resampled(up, down) for up, down in [(16000, 44100), (160, 147), (3, 1), (1, 4), (2, 3)]),
        resampled(3, 2, "hann"),
        resampled(2, 5, "kaiser"),
        resampled(3, 2, [0.1, 0.4, 0.3, 0.2]),
        resampled(5, 7, [0.25, 0.5, 0.125]),
    ],
}
pathlib.Path(__file__).with_name("scipy-tables.json").write_text(json.dumps(tables) + "\n")
