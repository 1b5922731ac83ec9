// Ends each function's page with links to its relatives, and to the page of the manual that covers it.
import { CommentTag, ReflectionKind } from 'typedoc';
import { commentsOf, link, text } from './parts.mjs';

/**
 * The functions and classes that each page of the manual covers. A name's page is the first that lists it, and it links
 * to the other names on all its lines. A `*` stands for a routine's ending, such as its precision.
 */
const RELATED = {
  'plain-arrays': [
    'fft ifft rfft fftn fftfreq fftshift nextFastLength',
    'rfft irfft rfftfreq rfftn',
    'fftn ifftn rfftn irfftn',
    'fftshift ifftshift',
    'fftfreq rfftfreq',
    'dct idct dst idst',
    'dct dctn idctn',
    'dst dstn idstn',
  ],
  windows: ['WIN1_* IN_WIN1_* getWindow'],
  conversions: ['IQ_PWR_* PWR_IQ_* IQ_MAG_* MAG_IQ_*', 'magnitude phase decibels'],
  spectral: [
    'welch WelchStream spectrogram csd coherence findPeaks',
    'spectrogram SpectrogramStream stft melSpectrogram',
    'stft istft getWindow',
    'melFilters melSpectrogram mfcc',
    'hilbert magnitude phase',
    'convolve correlate',
  ],
  filters: [
    'butter cheby1 iirnotch firwin frequencyResponse sosfilt',
    'sosfilt sosfiltfilt FilterStream',
    'resamplePoly ResampleStream firwin',
  ],
  files: ['openSignal readSignal'],
  threads: ['startThreads stopThreads'],
  native: ['useNative startThreads'],
  dap: ['Dap MatrixArray defaultDap', 'DsplibError DapOverflowError describeIfail'],
  fft: [
    'CF_FFT1_* CI_FFT1_* RF_FFT1_* RI_FFT1_* IN_FFT1_*',
    'CF_FFT1_* fft',
    'CI_FFT1_* ifft',
    'RF_FFT1_* rfft',
    'RI_FFT1_* irfft',
  ],
  tapered: ['CF_FFT_T_* CI_FFT_T_* taperedFft'],
  generators: ['CSINE_* CHIRP_* EX_DECAY_*'],
  'porting-c06': [
    'C06FPF C06FQF C06GQF C06PPF',
    'C06FRF C06FXF C06GCF',
    'C06HAF C06HBF C06HCF C06HDF',
    'C06HBF C06RBF c06hb',
  ],
  laplace: ['C06LAF invertLaplace'],
  volterra: ['D05BDF solveAbel'],
};

const LINES = Object.entries(RELATED).flatMap(([file, lines]) =>
  lines.map((line) => ({ file, names: line.split(' ') })),
);

/** Splits `CF_FFT1_R4` into `CF_FFT1_*` and `R4`. A plain function has no ending, and links to single precision. */
function split(name) {
  const [, family, ending] = name.match(/^(C._FFT_T)_(.*)$/) ?? name.match(/^(.*)_([IR]\d)$/) ?? [];
  return family ? { pattern: `${family}_*`, ending } : { pattern: name, ending: 'R4' };
}

function firstSentence(reflection) {
  const summary = commentsOf(reflection)[0]?.summary ?? [];
  const plain = summary.map((part) => (part.kind === 'inline-tag' ? `\`${part.text}\`` : part.text)).join('');
  return `${plain.replace(/\s+/g, ' ').split(/[.:](?: |$)/)[0]}.`;
}

export function addSeeAlso(project, guides) {
  const exported = project.getReflectionsByKind(ReflectionKind.Function | ReflectionKind.Class);
  const named = new Map(exported.map((reflection) => [reflection.name, reflection]));
  for (const reflection of exported) {
    const { pattern, ending } = split(reflection.name);
    const lines = LINES.filter(({ names }) => names.includes(pattern));
    const relatives = [...new Set(lines.flatMap(({ names }) => names))]
      .map((other) => named.get(other.replace('*', ending)))
      .filter((other) => other && other !== reflection);
    const items = relatives.map((other) => [link(other), text(`: ${firstSentence(other)}`)]);
    const guide = guides.find(({ file }) => file === lines[0]?.file);
    if (guide) items.push([link(guide.page, '@link'), text(', in the manual.')]);
    if (items.length === 0) continue;
    const list = items.flatMap((item) => [text('- '), ...item, text('\n')]);
    commentsOf(reflection).at(-1)?.blockTags.push(new CommentTag('@see', list));
  }
}
