// Finds the code that the docs show: in the doc comments, and in the Markdown pages.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { filesIn } from '../../scripts/files.mjs';
import { packages } from '../../scripts/packages.mjs';
import { root } from '../../scripts/workspace.mjs';

export interface Example {
  /** The file and line. */
  place: string;
  code: string;
  isTypeScript?: boolean;
}

const pathsIn = (folder: string, ending: string): string[] =>
  filesIn(folder)
    .filter((path) => path.endsWith(ending))
    .map((path) => join(folder, path));

function fences(file: string, text: string): Example[] {
  return [...text.matchAll(/^ *```(js|ts|javascript|typescript)\n(.*?)^ *```/gms)].map((match) => ({
    place: `${relative(root, file)}:${text.slice(0, match.index).split('\n').length}`,
    isTypeScript: match[1].startsWith('t'),
    code: match[2],
  }));
}

/** These are plain JavaScript, whatever their fences say. */
export function commentExamples(): Example[] {
  return packages
    .flatMap(({ folder }) => pathsIn(join(folder, 'src'), '.ts'))
    .flatMap((file) => fences(file, readFileSync(file, 'utf8').replace(/^ *\* ?/gm, '')))
    .map(({ place, code }) => ({ place, code }));
}

/** A fence that imports nothing from dsplib is a fragment, or another library's code. */
function pageExamples(pages: string[]): Example[] {
  return pages
    .flatMap((file) => fences(file, readFileSync(file, 'utf8')))
    .filter(({ code }) => /(from |import\()['"]@?dsplib\b/.test(code));
}

export const manualExamples = () => pageExamples([join(root, 'README.md'), ...pathsIn(join(root, 'docs'), '.md')]);

export const packageExamples = () => pageExamples(packages.map(({ folder }) => join(folder, 'README.md')));
