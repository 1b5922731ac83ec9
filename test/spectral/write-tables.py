"""Writes tables.json, beside this file, from SciPy, PyTorch and librosa. The tests read it, and so need no Python."""

import json
import warnings
from pathlib import Path

import librosa
import numpy as np
import scipy
import torch
from scipy import signal

MOST_VALUES = 48


def made(length, seed, complex=False):
    """A signal that tables.test.ts makes in the same way."""
    if complex:
        return made(length, seed) + 1j * made(length, seed + 1)
    i = np.arange(length, dtype=np.int64)
    return ((i * i * (2 * seed + 37) + 613 * i + seed) % 1009 - 480) / 512


def thinned(values):
    """Every `step`th value. The step shares no factor with the rows' length, so all the columns are visited."""
    values = np.asarray(values)
    step = -(-values.size // MOST_VALUES)
    while np.gcd(step, values.shape[-1]) > 1:
        step += 1
    return {"length": values.size, "step": step, "values": values.ravel()[::step].tolist()}


cases = []


def case(function, inputs, options, **results):
    results = {name: thinned(values) for name, values in results.items()}
    cases.append({"function": function, "inputs": inputs, "options": options, "results": results})


def scipy_options(options):
    segment = options.get("segment", 256)
    given = {"fs": options.get("sampleRate", 1), "nperseg": segment, "nfft": options.get("fftLength")}
    given["noverlap"] = segment - options["hop"] if "hop" in options else options.get("overlap")
    given.update({key: options[key] for key in ("window", "scaling", "average", "detrend") if key in options})
    return given


def rising(values, two_sided):
    return np.fft.fftshift(values, axes=-1) if two_sided else values


warnings.filterwarnings("ignore", module="scipy|librosa|__main__")

for x, options in [
    ([700, 1], {"segment": 100, "fftLength": 256, "sampleRate": 8000}),
    ([700, 2], {"segment": 64, "fftLength": 99, "hop": 10, "scaling": "spectrum", "detrend": "linear"}),
    ([700, 3, True], {"segment": 30, "fftLength": 45, "window": "hamming"}),
    ([100, 4], {"fftLength": 300}),
    ([700, 5], {"segment": 32, "average": "median"}),
    ([720, 6, True], {"segment": 32, "average": "median", "fftLength": 40}),
]:
    f, power = signal.welch(made(*x), **scipy_options(options))
    case("welch", [x], options, frequencies=rising(f, len(x) > 2), power=rising(power, len(x) > 2))

options = {"segment": 50, "hop": 20, "fftLength": 128, "sampleRate": 100, "window": "hann"}
f, t, power = signal.spectrogram(made(400, 7), **scipy_options(options))
case("spectrogram", [[400, 7]], options, frequencies=f, times=t, power=power.T)

for x, y, options in [
    ([3000, 1], [3000, 2], {"sampleRate": 50}),
    ([900, 3], [700, 4], {"segment": 45, "fftLength": 64, "overlap": 30, "detrend": "linear"}),
    ([800, 5], [900, 6, True], {"segment": 33, "scaling": "spectrum"}),
    ([900, 7, True], [900, 9, True], {"segment": 40, "average": "median"}),
]:
    two_sided = len(x) > 2 or len(y) > 2
    both = signal.csd(made(*x), made(*y), return_onesided=not two_sided, **scipy_options(options))
    f, cross = (rising(values, two_sided) for values in both)
    case("csd", [x, y], options, frequencies=f, re=cross.real, im=cross.imag)
    if x[0] == y[0] and "average" not in options:
        case("coherence", [x, y], options, coherence=signal.coherence(made(*x), made(*y), **scipy_options(options))[1])

options = {"segment": 21, "fftLength": 32}
inputs = [[500, 1, True], [500, 4, True]]
coherence = signal.coherence(*(made(*x) for x in inputs), **scipy_options(options))[1]
case("coherence", inputs, options, coherence=rising(coherence, True))

for length, options in [(1, {}), (2, {}), (100, {}), (101, {}), (60, {"n": 75}), (60, {"n": 32})]:
    z = signal.hilbert(made(length, 1), options.get("n"))
    case("hilbert", [[length, 1]], options, re=z.real, im=z.imag)
z = signal.hilbert(made(60, 1).reshape(12, 5), axis=0)
case("hilbert", [[60, 1]], {"shape": [12, 5], "axis": 0}, re=z.real, im=z.imag)

options = {"segment": 25, "overlap": 15, "fftLength": 32}
z = signal.stft(made(203, 1), **scipy_options(options))[2].T * signal.get_window("hann", 25).sum()
case("stft", [[203, 1]], options, re=z.real, im=z.imag)

for edges in ["zeros", "reflect", "none"]:
    for x, segment, fft_length, hop in [([1000, 1], 400, 400, 160), ([203, 2], 25, 32, 10), ([200, 3, True], 20, 33, 25)]:
        window = torch.hann_window(segment, dtype=torch.float64)
        padding = "reflect" if edges == "reflect" else "constant"
        z = torch.stft(torch.tensor(made(*x)), fft_length, hop, segment, window, edges != "none", padding, return_complex=True)
        z = rising(z.numpy().T, len(x) > 2)
        case("stft", [x], {"segment": segment, "fftLength": fft_length, "hop": hop, "edges": edges}, re=z.real, im=z.imag)

# Rows that are the transform of no signal, as a model's may be.
for frames, options in [
    (7, {"segment": 400, "hop": 160, "edges": "reflect", "length": 1000}),
    (7, {"segment": 400, "hop": 160, "edges": "zeros"}),
    (9, {"segment": 20, "fftLength": 33, "hop": 7, "edges": "zeros"}),
    (9, {"segment": 32, "hop": 8, "edges": "zeros", "length": 41}),
    (9, {"segment": 32, "hop": 8, "edges": "none", "window": "hamming"}),
]:
    segment = options["segment"]
    fft_length = options.get("fftLength", segment)
    rows = [frames * (fft_length // 2 + 1), 1, True]
    window = torch.tensor(signal.get_window(options.get("window", "hann"), segment))
    z = torch.tensor(made(*rows).reshape(frames, -1).T)
    x = torch.istft(z, fft_length, options["hop"], segment, window, options["edges"] != "none", length=options.get("length"))
    case("istft", [rows], options, signal=x.numpy())


def band_options(options):
    names = {"sampleRate": "sr", "fftLength": "n_fft", "bands": "n_mels", "minFrequency": "fmin", "maxFrequency": "fmax"}
    given = {theirs: options[ours] for ours, theirs in names.items() if ours in options}
    return {**given, "htk": options.get("scale") == "htk", "dtype": np.float64}


def mel_options(options):
    given = {**band_options(options), "hop_length": options.get("hop", 512), "win_length": options.get("segment")}
    given.setdefault("n_fft", options.get("segment", 2048))
    edges = options.get("edges")
    return {**given, "center": edges != "none", "pad_mode": "reflect" if edges == "reflect" else "constant"}


def norm_of(options):
    return None if options.get("norm") == "none" else "slaney"


for options in [
    {"sampleRate": 8000, "fftLength": 32, "bands": 3},
    {"sampleRate": 8000, "fftLength": 31, "bands": 3, "scale": "htk", "norm": "none", "minFrequency": 300, "maxFrequency": 3400},
]:
    case("melFilters", [], options, weights=librosa.filters.mel(**band_options(options), norm=norm_of(options)))

for x, options in [
    ([5000, 1], {"sampleRate": 22050}),
    ([2000, 2], {"sampleRate": 16000, "segment": 400, "hop": 160, "bands": 80, "edges": "reflect"}),
    ([2000, 3], {"sampleRate": 16000, "fftLength": 400, "bands": 40}),
    ([2000, 4], {"sampleRate": 16000, "segment": 400, "fftLength": 512, "hop": 160, "bands": 23, "edges": "none",
                 "scale": "htk", "norm": "none", "minFrequency": 20, "maxFrequency": 7600}),
    ([10, 5], {"sampleRate": 8000, "segment": 63, "hop": 3, "bands": 6, "edges": "reflect"}),
]:
    power = librosa.feature.melspectrogram(y=made(*x), **mel_options(options), norm=norm_of(options))
    case("melSpectrogram", [x], options, power=power.T)

for x, options in [
    ([5000, 1], {"sampleRate": 22050}),
    ([2000, 2], {"sampleRate": 16000, "segment": 400, "hop": 160, "bands": 40, "coefficients": 13}),
]:
    values = librosa.feature.mfcc(y=made(*x), n_mfcc=options.get("coefficients", 20), **mel_options(options))
    case("mfcc", [x], options, values=values.T)

source = f"SciPy {scipy.__version__}, PyTorch {torch.__version__}, librosa {librosa.__version__}"
lines = ",\n".join(json.dumps(each, separators=(",", ":")) for each in cases)
Path(__file__).with_name("tables.json").write_text(f'{{"source":"{source}","cases":[\n{lines}\n]}}\n')
