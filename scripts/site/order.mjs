// The order of the site's lists, which TypeDoc would make alphabetical.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ReflectionKind } from 'typedoc';
import { root } from '../workspace.mjs';

const readme = readFileSync(join(root, 'README.md'), 'utf8');
const { compare } = new Intl.Collator('en', { numeric: true });

/** The manual is read in the order of the table that ends the README. A page that is not in it comes last. */
function placeOf(file) {
  const at = readme.lastIndexOf(`docs/${file}.md)`);
  return at < 0 ? readme.length : at;
}

/** Reorders the members of `list` that `chosen` accepts, and leaves the others where they are. */
function sortAmong(list, chosen, order) {
  const sorted = list.filter(chosen).sort(order);
  for (const [i, member] of list.entries()) if (chosen(member)) list[i] = sorted.shift();
}

function listsOf({ children, documents, childrenIncludingDocuments, groups = [], categories = [] }) {
  const sections = [...groups, ...groups.flatMap((group) => group.categories ?? []), ...categories];
  return [children, documents, childrenIncludingDocuments, ...sections.map((section) => section.children)].filter(
    Boolean,
  );
}

export function putInOrder(project, guides) {
  const places = new Map(guides.map(({ page, file }) => [page, placeOf(file)]));
  const inReadingOrder = (a, b) => places.get(a) - places.get(b);
  for (const list of listsOf(project)) sortAmong(list, (member) => places.has(member), inReadingOrder);

  // Numbers in names count as numbers, so a tapered FFT of 16 points follows one of 8.
  const isFunction = (member) => member.kindOf(ReflectionKind.Function);
  for (const list of project.getReflectionsByKind(ReflectionKind.Module).flatMap(listsOf)) {
    sortAmong(list, isFunction, (a, b) => compare(a.name, b.name));
  }
}
