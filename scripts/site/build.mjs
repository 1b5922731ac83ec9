// Builds the docs site from the built type declarations, so each page says what an editor shows on hover.
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Application, Comment, CommentTag, Converter, ReflectionKind } from 'typedoc';
import { primaryEntryPoints } from '../packages.mjs';
import { root } from '../workspace.mjs';
import { collectFields } from './fields.mjs';
import { putInOrder } from './order.mjs';
import { commentsOf, text } from './parts.mjs';
import { addSeeAlso } from './see-also.mjs';

const entries = new Map(primaryEntryPoints.map((entry) => [join(entry.owner.folder, entry.types), entry]));

const app = await Application.bootstrap({
  options: join(root, 'typedoc.json'),
  entryPoints: [...entries.keys()].map((path) => path.replaceAll('\\', '/')),
  ...(process.argv[2] && { out: resolve(process.env.INIT_CWD ?? '.', process.argv[2]) }),
});

app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  if (!reflection.kindOf(ReflectionKind.Module)) return;
  const { fileName } = context.getSymbolFromReflection(reflection).declarations[0];
  const { specifier, inRoot, owner } = entries.get(resolve(fileName));
  const purpose = specifier === owner.manifest.name ? `${owner.manifest.description}. ` : '';
  reflection.name = specifier;
  reflection.comment = new Comment([text(`${purpose}\`${inRoot}\` exports these too.`)]);
});

// A page of the manual is listed under its heading, not its file name.
const guides = [];
app.converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, page) => {
  guides.push({ page, file: basename(page.name) });
  const heading = Comment.combineDisplayParts(page.content).match(/^# (.*)/)?.[1];
  if (heading) page.name = heading.replaceAll('`', '');
});

// A class whose constructor is internal would seem to have a public one without arguments.
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const method of project.getReflectionsByKind(ReflectionKind.Constructor)) {
    if (!method.signatures?.some(({ parameters }) => parameters?.length)) project.removeReflection(method);
  }
});

/** Examples import from the root package, so each page names the small one as well. */
function namePackages(project) {
  for (const { specifier, inRoot } of primaryEntryPoints) {
    for (const member of project.getChildByName([specifier]).children) {
      const where = text(`\`${inRoot}\`, or \`${specifier}\` if you install only the packages that you need.`);
      commentsOf(member)
        .at(-1)
        ?.blockTags.push(new CommentTag('@importFrom', [where]));
    }
  }
}

const addFields = collectFields(app.converter);
const project = await app.convert();
if (!project) process.exit(1);
addFields(project);
namePackages(project);
addSeeAlso(project, guides);
putInOrder(project, guides);
app.validate(project);
await app.generateOutputs(project);
console.log(`Open ${pathToFileURL(join(app.options.getValue('out'), 'index.html'))}`);
process.exitCode = app.logger.hasErrors() ? 1 : 0;
