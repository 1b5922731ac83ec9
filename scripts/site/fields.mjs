// Puts a table of a function's options, and one of its result's fields, on the function's own page.
import { Comment, CommentTag, Converter, ReflectionKind, ReflectionSymbolId, TypeScript as ts } from 'typedoc';
import { link, onOneLine, text } from './parts.mjs';

const LITERALS = ts.TypeFlags.Literal | ts.TypeFlags.Undefined;

/** The properties of a plain object that dsplib declares. Arrays, classes and unions have pages of their own. */
function propertiesOf(type, checker) {
  if (type.isUnion() || checker.isTupleType(type) || type.symbol?.flags & ts.SymbolFlags.Class) return [];
  const properties = checker.getPropertiesOfType(type);
  const isOurs = ({ declarations }) =>
    declarations?.every((node) => !node.getSourceFile().fileName.includes('node_modules'));
  return properties.every(isOurs) ? properties : [];
}

function describe(property, context) {
  const { checker } = context;
  const whole = checker.getTypeOfSymbol(property);
  const isOptional = Boolean(property.flags & ts.SymbolFlags.Optional);
  const type = isOptional ? checker.getNonNullableType(whole) : whole;
  // A choice of words is spelt out, even where it has a name.
  const isChoice = type.isUnion() && type.types.every(({ flags }) => flags & LITERALS);
  const format = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;
  const alias = type.aliasSymbol ?? whole.aliasSymbol;
  const isMethod = Boolean(property.flags & ts.SymbolFlags.Method);
  const own = isMethod
    ? context.getSignatureComment(property.declarations[0])
    : context.getComment(property, ReflectionKind.Property);
  const comment = own ?? (alias && context.getComment(alias, ReflectionKind.TypeAlias));
  return {
    name: property.name,
    isOptional,
    isMethod,
    type: checker
      .typeToString(type, undefined, format | (isChoice ? ts.TypeFormatFlags.InTypeAlias : 0))
      .replaceAll('<ArrayBufferLike>', ''),
    meaning: comment?.summary ?? [],
  };
}

/** TypeDoc resolves its own comments' links while it converts, which is before these are added. */
const resolved = (part, project) =>
  part.target instanceof ReflectionSymbolId
    ? { ...part, target: project.getReflectionFromSymbolId(part.target) }
    : part;

function table(heading, fields, project) {
  const types = project.getReflectionsByKind(ReflectionKind.Interface | ReflectionKind.TypeAlias);
  const findType = (name) => types.find((type) => type.name === name);
  const rows = fields.flatMap(({ name, isOptional, isMethod, type, meaning }) => {
    const cells = [
      [text(`\`${name}${isOptional ? '?' : ''}\``)],
      [isMethod ? text('method') : findType(type) ? link(findType(type)) : text(`\`${type}\``)],
      onOneLine(meaning),
    ];
    const inCell = (part) => ({ ...resolved(part, project), text: part.text.replaceAll('|', '\\|') });
    return [...cells.flatMap((cell) => [text('| '), ...cell.map(inCell)]), text(' |\n')];
  });
  return [text(`\n\n| ${heading} | Type | Meaning |\n| --- | --- | --- |\n`), ...rows];
}

/** Call this before converting. Call what it returns afterwards, with the project. */
export function collectFields(converter) {
  const found = [];
  converter.on(Converter.EVENT_CREATE_SIGNATURE, (context, reflection, _, signature) => {
    if (!signature || !reflection.kindOf([ReflectionKind.CallSignature, ReflectionKind.ConstructorSignature])) return;
    const { checker } = context;
    const fieldsOf = (type) =>
      propertiesOf(checker.getNonNullableType(type), checker).map((property) => describe(property, context));
    const result = signature.getReturnType();
    found.push({
      reflection,
      parameters: signature.parameters.map((parameter) => fieldsOf(checker.getTypeOfSymbol(parameter))),
      result: fieldsOf(checker.getAwaitedType(result) ?? result),
    });
  });

  return (project) => {
    for (const { reflection, parameters, result } of found) {
      for (const [i, parameter] of (reflection.parameters ?? []).entries()) {
        if (!parameters[i]?.length) continue;
        parameter.comment ??= new Comment();
        parameter.comment.summary.push(
          ...table(parameter.name === 'options' ? 'Option' : 'Field', parameters[i], project),
        );
      }
      // Fields without comments of their own are explained by the text of `@returns`.
      const isExplained = reflection.comment?.getTag('@returns') && result.every(({ meaning }) => meaning.length === 0);
      if (result.length === 0 || isExplained) continue;
      reflection.comment ??= new Comment();
      if (!reflection.comment.getTag('@returns')) reflection.comment.blockTags.push(new CommentTag('@returns', []));
      // TypeDoc styles a table only inside this class, which it does not put around a result's text.
      const styled = [text('\n\n<div class="tsd-typography">'), ...table('Field', result, project), text('\n</div>')];
      reflection.comment.getTag('@returns').content.push(...styled);
    }
  };
}
